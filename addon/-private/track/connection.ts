import type Owner from '@ember/owner';
import type { ElementPool } from '../engine/element-pool';
import type { RetryPolicy } from '../engine/retry';
import type { Capabilities } from './capabilities';
import type { Fields, LoadOptions } from './types';

/** How a track should sound. */
export interface Levels {
  /** From 0 to 100. */
  volume: number;
  /** The last that the app set, which muting and fading leave as it was. */
  chosenVolume: number;
  /** From 0 to 1, on top of the volume. */
  gain: number;
  speed: number;
}

/** What a track needs of a connection. `BaseSound` documents each member. */
export interface Backend {
  url: string;
  mimeType: string | undefined;
  connectionKey: string;
  connectionName: string;
  options: LoadOptions;
  isReady: boolean;
  isLoaded: boolean;
  duration: number;
  percentLoaded: number;
  readonly isStream: boolean;
  readonly isLive: boolean;
  readonly isSeekable: boolean;
  goLive(): void;
  teardown(): void;
  _setVolume(volume: number): void;
  _setPlaybackSpeed(speed: number): void;
  _audioDuration(): number;
  _currentPosition(): number;
  _setPosition(position: number): number;
  readonly _capabilities?: Capabilities;
  /** In place of `_setVolume`, for a connection that keeps the gain apart. */
  _setLevels?(levels: Levels): void;
  /** Whether it has a start of its own, as a cast receiver may. */
  _ignoresCue?(position: number): boolean;
}

/** What a service lends to each connection that it builds. */
export interface ConnectionContext {
  readonly pool: ElementPool;
  readonly retry: RetryPolicy;
  readonly owner: Owner | undefined;
  /** The default for the option of that name. */
  readonly crossOrigin?: boolean;
  /** The track that it is built for, if there is one already. */
  readonly track?: { shouldPlay: boolean; adapter?: { sound: { isLive: boolean } } };
  /** A stored copy of its audio, to be read in place of its URL. */
  readonly copyUrl?: string;
  /** Whether the time that its load is taking says nothing about its host. */
  isDeferred?(): boolean;
  isCurrent(connection: object): boolean;
  /** Gets the connection's events while it races, before the service has its track. */
  onEvent?(name: string, fields: Fields): void;
  /** Whether a play is waiting for it to be ready. */
  isPrimed?(): boolean;
  /** Two URLs name the same sound when their keys are equal. */
  keyOf(url: string): string;
  debug(...message: unknown[]): void;
}
