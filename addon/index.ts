export type { ServiceEvents, SoundEvents } from './-private/event-map';
export type { Identifier } from './-private/formats/identifier';
export type { NowPlaying } from './-private/formats/now-playing';
export type { StereoUrl } from './-private/formats/stereo-url';
export type { Queue, QueueItem } from './-private/listening/queue';
export type { LoadError } from './-private/loading/failure';
export type { SoundProxy } from './-private/playback/sound-proxy';
export type {
  AudioProcessCallback,
  Connection,
  Failure,
  LoadOptions,
  LoadResult,
  Metadata,
  ReconnectConfig,
  Sound,
  StereoConfig,
  XhrOptions,
} from './-private/types';
export type { default as Stereo } from './services/stereo';
export type { default as StereoEffects } from './services/stereo-effects';
