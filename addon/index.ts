export type { ReconnectConfig, XhrOptions } from './-private/engine/types';
export type { CastType } from './-private/features/casting/cast-state';
export type { MediaSessionActions } from './-private/features/lock-screen/own-actions';
export type { Queue } from './-private/features/queue/queue';
export type { QueueItem } from './-private/features/queue/queue-list';
export type { Identifier } from './-private/formats/identifier';
export type { NowPlaying } from './-private/formats/now-playing';
export type { StereoUrl } from './-private/formats/stereo-url';
export type { Chapter, ChapterInput, Cue } from './-private/formats/timed-text/types';
export type { ServiceEvents, SoundEvents } from './-private/playback/events';
export type { LoadError } from './-private/playback/failure';
export type { RequestPromise } from './-private/playback/request-promise';
export type {
  AudioProcessCallback,
  Connection,
  LoadResult,
  Sound,
  StereoConfig,
} from './-private/playback/types';
export type { SoundProxy } from './-private/playback/views/sound-proxy';
export type { Failure, LoadOptions, Metadata } from './-private/track/types';
export type { default as Stereo } from './services/stereo';
export type { default as StereoEffects } from './services/stereo-effects';
