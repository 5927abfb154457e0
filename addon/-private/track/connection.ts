import type Owner from '@ember/owner';
import type { ElementPool } from '../engine/element-pool';
import type { RetryPolicy } from '../engine/retry';
import type { SpeechSettings } from '../engine/speech/types';
import type { ResolveReason } from '../engine/types';
import type { Capabilities } from './capabilities';
import type { Fields, LoadOptions } from './types';

export interface Levels {
  /** From 0 to 100. */
  volume: number;
  /** The last volume that the app set. Muting and fading do not change it. */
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
  /** Whether the connection has its own start position, as a cast receiver may. */
  _ignoresCue?(position: number): boolean;
}

/** What a service gives to each connection that it builds. */
export interface ConnectionContext {
  readonly pool: ElementPool;
  readonly retry: RetryPolicy;
  readonly speech?: SpeechSettings;
  readonly owner: Owner | undefined;
  /** The default for the option of that name. */
  readonly crossOrigin?: boolean;
  /** The track that the connection is built for, if there is one already. */
  readonly track?: { shouldPlay: boolean; adapter?: { sound: { isLive: boolean } } };
  /** The connection that plays this one as a part of itself. */
  readonly outer?: object;
  /** A stored copy of its audio, to be read in place of its URL. */
  readonly copyUrl?: string;
  /** Set if `resolveAudio` gave the address to fetch. */
  readonly resolved?: { name: string; url: string };
  /** Asks `resolveAudio` again. Gives whether the connection's address or headers have changed. */
  renew(connection: object, reason: ResolveReason): boolean | Promise<boolean>;
  /** Whether the browser is deferring the load, so that its timeout must not count. */
  isDeferred?(): boolean;
  isCurrent(connection: object): boolean;
  /** Gets the connection's events while it races, before the service has its track. */
  onEvent?(name: string, fields: Fields): void;
  /** Whether a play is waiting for the connection. */
  isPrimed?(): boolean;
  keyOf(url: string): string;
  debug(...message: unknown[]): void;
}
