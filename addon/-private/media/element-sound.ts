import BaseSound from '../../stereo-connections/base';
import { clamp, toNumber } from '../formats/numbers';
import { testing } from '../platform';
import { coreOf } from '../sound/core';
import type { Deck } from './deck';
import type { Feed } from './feed';
import { openPlain } from './feeds/plain';
import { Player } from './player';

/** The player comes on first use, because a test may have replaced `setup`. */
function playerOf(sound: ElementSound): Player {
  const core = coreOf(sound);
  const open = (deck: Deck): Feed | Promise<Feed> =>
    testing.scripted ? openPlain(deck) : sound._openFeed(deck);
  return (core.player ??= new Player(core, open));
}

export const isBuiltIn = (connection: typeof BaseSound): boolean =>
  connection.prototype instanceof ElementSound;

export function canElementPlay(type: string): boolean {
  return !!document.createElement('audio').canPlayType(type);
}

/** What the built-in connections share. They differ only in how audio gets into the element. */
export abstract class ElementSound extends BaseSound {
  /** @internal */
  abstract _openFeed(deck: Deck): Feed | Promise<Feed>;

  override setup(): void {
    playerOf(this).prime();
  }

  override play(_options?: { position?: number | string }): void {
    playerOf(this).play();
  }

  override pause(): void {
    playerOf(this).pause();
  }

  override stop(): void {
    playerOf(this).stop();
  }

  override teardown(): void {
    coreOf(this).player?.release();
  }

  override _setVolume(volume: number): void {
    playerOf(this).tune(clamp(toNumber(volume) ?? 100, 0, 100));
  }

  override _setPlaybackSpeed(speed: number): void {
    playerOf(this).tune(undefined, speed);
  }

  override _audioDuration(): number {
    return coreOf(this).state.duration ?? 0;
  }

  override _currentPosition(): number {
    return playerOf(this).position;
  }

  override _setPosition(position: number): number {
    return playerOf(this).seek(position);
  }
}
