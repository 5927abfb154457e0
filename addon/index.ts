export type { ReconnectConfig, XhrOptions } from './-private/engine/types';
export type { ServiceEvents, SoundEvents } from './-private/events';
export type { CastType } from './-private/features/casting/cast-state';
export type { Downloads } from './-private/features/downloads/downloads';
export type {
  DownloadItem,
  DownloadOptions,
  DownloadStatus,
} from './-private/features/downloads/types';
export type { MediaSessionActions } from './-private/features/lock-screen/own-actions';
export type { Queue } from './-private/features/queue/queue';
export type { QueueItem, Repeat } from './-private/features/queue/queue-list';
export type { AudioProcessCallback } from './-private/features/spectrum';
export type { Identifier } from './-private/formats/identifier';
export type { NowPlaying } from './-private/formats/now-playing';
export type { Progress } from './-private/formats/places-record';
export type { StereoUrl } from './-private/formats/stereo-url';
export type { Chapter, ChapterInput, Cue } from './-private/formats/timed-text/types';
export type { Selection } from './-private/playback/selector';
export type { RequestPromise } from './-private/service/request-promise';
export type { StereoConfig } from './-private/settings/config';
export type { LoadError } from './-private/track/failure';
export type { Failure, LoadOptions, Metadata } from './-private/track/types';
export type { Connection, LoadResult, Sound } from './-private/versions/types';
export type { SoundProxy } from './-private/views/sound-proxy';
export type { default as Stereo } from './services/stereo';
export type { default as StereoEffects } from './services/stereo-effects';
