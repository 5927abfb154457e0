import type BaseSound from '../stereo-connections/base';
import type { IgnoredParams } from './formats/url-key';

export type Sound = BaseSound;
export type Connection = typeof BaseSound;

export type Metadata = Record<string, unknown>;

export interface XhrOptions {
  headers?: Record<string, string>;
  withCredentials?: boolean;
  method?: string;
  /** For HLS: these options go to the given URL alone, and not to what its playlist names. */
  manifestOnly?: boolean;
}

export interface LoadOptions {
  /** Merged into what the sound has. */
  metadata?: object;
  /** Where to start, in milliseconds. */
  position?: number | string;
  /** Resolve with `{ error, failures }` in place of rejecting. */
  silenceErrors?: boolean;
  /** The connections to try, in order. */
  useConnections?: string | Connection | readonly (string | Connection)[];
  xhr?: XhrOptions;
  /** Whether a source of unknown length is a station. Without it, the way it arrives decides. */
  live?: boolean;
}

export interface Failure {
  url: string;
  error: string;
  /** `generic` when no connection applied. */
  connectionKey: string;
}

export interface LoadResult {
  /** Missing when there is an `error`, or the request was `cancelled`. */
  sound?: Sound;
  failures: Failure[];
  error?: string;
  /** The request was superseded or called off. */
  cancelled?: true;
}

export interface UrlErrors {
  url: string;
  errors: Record<string, string>;
}

export interface Id3TagMetadata {
  title?: string;
  programDateTime?: number;
  rawProgramDateTime?: string;
}

export type ConnectionEntry = string | { name: string; config?: object };

/** All in milliseconds. */
export interface ReconnectConfig {
  /** How long an attempt may go unanswered before the next URL starts beside it. */
  hedgeAfter: number;
  /** The shortest time without data that counts as a stall. */
  stallAfter: number;
  /** How long a dropped URL has to itself before its mirrors are tried. */
  mirrorAfter: number;
  /** How long one try may go without data. */
  tryTimeout: number;
  firstDelay: number;
  maxDelay: number;
  giveUpAfter: number;
  giveUpFileAfter: number;
}

/** `ENV.emberStereo` */
export interface StereoConfig {
  connections?: readonly ConnectionEntry[];
  initialVolume?: number | string;
  defaultPlaybackSpeed?: number | string;
  silenceErrors?: boolean;
  alwaysUseSingleAudioElement?: boolean;
  debug?: boolean;
  ignoreQueryParams?: IgnoredParams;
  rememberPositions?: boolean;
  exclusiveTabs?: boolean;
  mediaSession?: boolean;
  reconnect?: boolean | Partial<ReconnectConfig>;
}

/** `bins` runs from 0 Hz to half the sample rate, each 0 to 255. The array is reused every frame. */
export type AudioProcessCallback = (bins: Uint8Array, details: { sampleRate: number }) => void;
