import { warn } from '@ember/debug';
import BaseSound from '../../stereo-connections/base';
import { environment } from '../engine/environment';
import type { OpenSource } from '../engine/source';
import { isHls } from '../formats/mime-types';
import { clamp, toNumber } from '../formats/numbers';
import type { Capabilities } from '../track/capabilities';
import type { Levels } from '../track/connection';
import { makeGettersObservable } from '../utils/tracking';
import { PlayerLink } from './player-link';

const OPAQUE =
  'Web Audio hears only silence from this audioElement, since its audio is from another origin. Set `crossOrigin: true`, in the config or as an option.';
/** The element pools of the services that have warned. Each warns once. */
const warned = new WeakSet<object>();

const links = new WeakMap<object, PlayerLink>();

/** Made on first use, since `setup` runs before any field exists and a test may stub it. */
function linkOf(sound: ElementSound): PlayerLink {
  if (!links.has(sound)) links.set(sound, new PlayerLink(sound, sound._openSource));
  return links.get(sound)!;
}

export const isBuiltIn = (connection: typeof BaseSound): boolean =>
  connection.prototype instanceof ElementSound;

export function canElementPlay(type: string): boolean {
  // A recent Chrome claims HLS, and then fails on streams that hls.js plays.
  if (isHls(type) && !environment.playsHlsNatively) return false;
  // Chromium plays an AAC station, yet refuses the name that stations give it.
  return environment.canPlayType(type.replace(/^\s*audio\/aacp/i, 'audio/aac'));
}

/** What the built-in connections share. They differ only in how audio gets into the element. */
export abstract class ElementSound extends BaseSound {
  /** @internal */
  static override _fetchesByContext = true;

  /** @internal */
  abstract get _openSource(): OpenSource;

  override get _measuredSeekable(): boolean | undefined {
    if (!this.isReady) return undefined;
    const { window, isSeekable } = linkOf(this);
    return window || !isSeekable ? !!window : undefined;
  }

  /** @internal */
  get _capabilities(): Capabilities {
    return linkOf(this).capabilities;
  }

  /** @internal */
  get _backend(): object | undefined {
    return linkOf(this).player.source?.backend;
  }

  override get seekableRange(): readonly [start: number, end: number] | undefined {
    return (this.isSeekable ? linkOf(this).window : undefined) ?? super.seekableRange;
  }

  override get behindLive(): number | undefined {
    return linkOf(this).behindLive;
  }

  override get currentTime(): Date | undefined {
    const { epoch } = linkOf(this);
    return super.currentTime ?? (epoch === undefined ? epoch : new Date(epoch + this.position));
  }

  override set currentTime(currentTime: Date | undefined) {
    super.currentTime = currentTime;
  }

  override get audioElement(): HTMLAudioElement | undefined {
    const { player, pool, wantsCors } = linkOf(this);
    if (!warned.has(pool) && !wantsCors && player.pipeline?.isOpaque) {
      warned.add(pool);
      warn(OPAQUE, false, { id: 'ember-stereo.cross-origin' });
    }
    return super.audioElement;
  }

  override set audioElement(element: HTMLAudioElement | undefined) {
    super.audioElement = element;
  }

  override setup(): void {
    linkOf(this).load();
  }

  override play(_options?: { position?: number | string }): void | Promise<void> {
    linkOf(this).play();
  }

  override pause(): void {
    linkOf(this).pause();
  }

  override stop(): void {
    linkOf(this).stop();
  }

  override goLive(): void {
    linkOf(this).goLive();
  }

  override teardown(): void {
    linkOf(this).destroy();
  }

  override _setVolume(volume: number): void {
    linkOf(this).player.deck.setLevels({ volume: clamp(toNumber(volume) ?? 100, 0, 100) });
  }

  /** @internal */
  _setLevels({ volume, gain }: Levels): void {
    linkOf(this).player.deck.setLevels({ gain });
    this._setVolume(volume);
  }

  override _setPlaybackSpeed(speed: number): void {
    linkOf(this).player.deck.setLevels({ speed });
  }

  override _audioDuration(): number {
    return linkOf(this).player.info.duration;
  }

  override _currentPosition(): number {
    return linkOf(this).player.position;
  }

  override _setPosition(position: number): number {
    return linkOf(this).seek(position);
  }
}

makeGettersObservable(ElementSound.prototype);
