import { percentage } from '../formats/numbers';
import { liveEdge } from './liveness';
import type { Pipeline } from './pipeline';
import type { MediaInfo } from './player-types';
import { BOTH, NEITHER } from './speech/types';

export const NO_INFO: MediaInfo = {
  duration: 0,
  percentLoaded: 0,
  isLive: false,
  isSeekable: false,
  isBuffering: false,
  speechSupport: BOTH,
};

/** Each change makes an app render, so moving values change in steps of this many ms. */
const STEP = 500;

/** The media info of a ready pipeline. `origin` is the position at its time 0. */
export function readInfo(
  pipeline: Pipeline,
  origin: number,
  isStation: boolean | undefined,
): MediaInfo {
  const { element, gauge, source } = pipeline;
  const toPosition = (time: number): number => origin + time * 1000;
  const window = source.window?.();
  const hasLength =
    !isStation && pipeline.fault && element.duration < Infinity && !gauge.isBufferHidden;
  const isEndless = pipeline.isEndless && !hasLength;
  const duration = isEndless ? Infinity : (element.duration || window?.[1] || 0) * 1000;
  const loaded = Math.min(99, Math.ceil(percentage(gauge.bufferedUntil * 1000, duration)));
  const isWhole = gauge.bufferedUntil * 1000 > duration - 300;

  return {
    ...pipeline.details,
    element,
    duration,
    percentLoaded: isWhole ? 100 : loaded,
    isLive: !!window || (isEndless && isStation !== false),
    isSeekable: source.isSeekable ?? (!!window || (!isEndless && gauge.isSeekable)),
    isRecording: source.recordedAhead !== undefined,
    speechSupport: (!isEndless && source.speechSupport) || NEITHER,
    window: window && [toPosition(window[0]), toPosition(window[1])],
    behindLive: window && Math.max(0, liveEdge(pipeline)! - pipeline.seconds) * 1000,
  };
}

/** The info that remains with no audio loaded. The title and the recording are gone. */
export function withoutSource(info: MediaInfo, element?: HTMLAudioElement): MediaInfo {
  const lostRecording = info.isRecording && {
    isRecording: false,
    isSeekable: false,
    window: undefined,
    behindLive: undefined,
  };
  return { ...info, ...lostRecording, element, nowPlaying: undefined, id3TagMetadata: undefined };
}

export function isSameInfo(one: MediaInfo, other: MediaInfo): boolean {
  const names = Object.keys({ ...one, ...other }) as (keyof MediaInfo)[];
  return names.every((name) => {
    if (name === 'element') return one.element === other.element;
    if (name === 'behindLive') return isNear(one.behindLive, other.behindLive);
    if (name === 'window') return [0, 1].every((n) => isNear(one.window?.[n], other.window?.[n]));
    return isEqual(one[name], other[name]);
  });
}

function isNear(one: number | undefined, other: number | undefined): boolean {
  return one === undefined || other === undefined ? one === other : Math.abs(one - other) < STEP;
}

/** For plain values, dates and flat records. */
export function isEqual(one: unknown, other: unknown): boolean {
  if (!(one instanceof Object && other instanceof Object)) return Object.is(one, other);
  if (one instanceof Date) return Object.is(Number(one), Number(other));
  const names = Object.keys({ ...one, ...other });
  return names.every((name) => Reflect.get(one, name) === Reflect.get(other, name));
}
