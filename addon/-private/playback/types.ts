import type { StereoApi } from '../../api';
import type BaseSound from '../../stereo-connections/base';
import type { ReconnectConfig } from '../engine/types';
import type { IgnoredParams } from '../formats/url-key';
import type { Failure } from '../track/types';
import type { LastingSound } from './lasting-sound';

/** What `play` gives: a connection instance, or under `api: 6` one lasting object. */
export type Sound = StereoApi extends { version: 6 } ? LastingSound : BaseSound;

export type Connection = typeof BaseSound;

export interface LoadResult {
  /** Missing when there is an `error`, or the request was `cancelled`. */
  sound?: Sound;
  connection?: BaseSound;
  failures: Failure[];
  error?: string;
  /** The request was superseded or called off. */
  cancelled?: true;
}

export interface UrlErrors {
  url: string;
  errors: Record<string, string>;
}

export type ConnectionEntry = string | { name: string; config?: object };

/** `ENV.emberStereo` */
export interface StereoConfig {
  /** Which major version of the original addon to behave as, where the two conflict. */
  api?: 5 | 6;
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
  /** Sets `navigator.audioSession.type`. With `playback`, effects ignore an iPhone's ringer switch. */
  audioSession?: string;
  reconnect?: boolean | Partial<ReconnectConfig>;
}

/** `bins` runs from 0 Hz to half the sample rate, each 0 to 255. The array is reused every frame. */
export type AudioProcessCallback = (bins: Uint8Array, details: { sampleRate: number }) => void;
