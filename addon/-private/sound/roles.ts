import type { IgnoredParams } from '../formats/url-key';
import type { Lazy } from '../lazy';
import type { Deck } from '../media/deck';
import type { Player } from '../media/player';
import type { ElementPool } from '../media/pool';
import type { Sound } from '../types';
import type { SoundCore } from './core';

export type Payload = Record<string, unknown>;

/** What a Sound asks of the service that owns it. */
export interface SoundHost {
  readonly pool: ElementPool;
  readonly ignoredParams: IgnoredParams | undefined;
  /** Recovery, which is downloaded when a sound first depends on the network to go on. */
  readonly withGuard: Lazy<Guard>;
  debug(...message: unknown[]): void;
  /** Gives the sound the volume and the speed. */
  tune(sound: Sound): void;
  /** Hears each event before the sound's own listeners do. */
  report(sound: Sound, name: string, payload: Payload): void;
  willPlay(sound: Sound): void;
  willHalt(sound: Sound): void;
  isCurrent(sound: Sound): boolean;
}

export interface Guard {
  watch(core: SoundCore, player?: Player): Watch;
  rest(player: Player, deck: Deck, isIdle: () => boolean): void;
}

/** Keeps one wanted sound on the air. */
export interface Watch {
  /** An app's own connection has triggered an event. True keeps it from listeners. */
  swallows?(name: string, payload: Payload): boolean;
  /** Something about a player's deck has changed. */
  inspect?(): void;
  /** The player's element, once the page may read its audio. */
  readable?(): HTMLAudioElement | undefined;
  stop(): void;
}
