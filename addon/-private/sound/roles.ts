import type { IgnoredParams } from '../formats/url-key';
import type { ElementPool } from '../media/pool';
import type { ReconnectConfig, Sound } from '../types';

export type Payload = Record<string, unknown>;

/** What a Sound asks of the service that owns it. */
export interface SoundHost {
  readonly pool: ElementPool;
  readonly times: ReconnectConfig;
  readonly ignoredParams: IgnoredParams | undefined;
  debug(...message: unknown[]): void;
  /** Gives the sound the volume and the speed. */
  tune(sound: Sound): void;
  /** Hears each event before the sound's own listeners do. */
  report(sound: Sound, name: string, payload: Payload): void;
  willPlay(sound: Sound): void;
  willHalt(sound: Sound): void;
  /** The sound is wanted and its source has failed. True if a recovery now runs. */
  dropped(sound: Sound, mender: Mender): boolean;
  recovered(sound: Sound): void;
  isCurrent(sound: Sound): boolean;
}

/** How a dropped sound tries its own URL again. It reports success through `recovered`. */
export interface Mender {
  /** Resolves when this try has failed, or has had no data for `timeout`. */
  retry(signal: AbortSignal, timeout: number): Promise<void>;
  /** A replacement is ready, and waits for the buffered audio to run out. */
  readonly isStandingBy: boolean;
  /** Why the source failed, unless it may only be slow. */
  readonly error: string | undefined;
}

/** What the built-in connections can do beyond the methods that every connection has. */
export interface Engine {
  /** Starts, or holds back, audio that is still loading, so that it sounds the moment it can. */
  prime(): void;
  /** Loads a released file again. */
  warm(): void;
  /** Moves to an element whose audio the page may read. Returns the present one if it is such. */
  readable(): HTMLAudioElement | undefined;
}
