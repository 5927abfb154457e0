export type { ReconnectConfig, XhrOptions } from './-private/engine/types';
export type { Downloads } from './-private/features/downloads/downloads';
export type { Queue } from './-private/features/queue/queue';
export type { BookPart } from './-private/formats/book-parts';
export type { FailureCause, FailureCode } from './-private/formats/failure-reason';
export type { GivenProgress } from './-private/formats/given-progress';
export type { Identifier } from './-private/formats/identifier';
export type { NowPlaying } from './-private/formats/now-playing';
export type { FileProgress, Progress } from './-private/formats/places-record';
export type { StereoUrl } from './-private/formats/stereo-url';
export type { Chapter, ChapterInput, Cue } from './-private/formats/timed-text/types';
export type { RequestPromise } from './-private/service/request-promise';
export type { StereoConfig } from './-private/settings/config';
export type { Failure, LoadError, LoadOptions, Metadata } from './-private/track/types';
export type {
  AudioProcessCallback,
  CastType,
  DownloadItem,
  DownloadOptions,
  DownloadStatus,
  GivenQueueItem,
  MediaSessionActions,
  QueueItem,
  Repeat,
  ResolveContext,
  ResolvedAudio,
  Selection,
  ServiceEvents,
  SoundEvents,
} from './-private/types';
export type { ResolveReason } from './-private/engine/types';
export type { Connection, LoadResult, Sound } from './-private/versions/types';
export type { SoundProxy } from './-private/views/sound-proxy';
export type { default as Stereo } from './services/stereo';
export type { default as StereoEffects } from './services/stereo-effects';
