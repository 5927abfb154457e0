import { percentage } from '../formats/numbers';
import { liveEdge } from './live';
import type { Pipeline } from './pipeline';
import type { MediaInfo } from './types';

export const NO_INFO: MediaInfo = {
  duration: 0,
  percentLoaded: 0,
  isLive: false,
  isSeekable: false,
};

/** What a ready pipeline shows. `origin` is the position at its time 0. */
export function readInfo(
  pipeline: Pipeline,
  origin: number,
  isStation: boolean | undefined,
): MediaInfo {
  const { element, gauge, source, status } = pipeline;
  const toPosition = (time: number): number => origin + time * 1000;
  const window = source.window?.();
  const hasLength = !isStation && pipeline.fault && element.duration < Infinity && !gauge.isBlind;
  const isEndless = pipeline.isEndless && !hasLength;
  const duration = isEndless ? Infinity : (element.duration || window?.[1] || 0) * 1000;
  const loaded = gauge.bufferedUntil * 1000;

  return {
    ...pipeline.details,
    element,
    duration,
    percentLoaded: loaded > duration - 300 ? 100 : percentage(loaded, duration),
    isLive: !!window || (isEndless && isStation !== false),
    isSeekable: source.isSeekable ?? (!!window || (!isEndless && gauge.isSeekable)),
    window: window && [toPosition(window[0]), toPosition(window[1])],
    behindLive: window && Math.max(0, liveEdge(pipeline)! - pipeline.seconds) * 1000,
    isBuffering: status === 'starved' || (status === 'sounding' && element.readyState < 3),
  };
}

/** What stays true with no audio loaded. A title goes when its source does. */
export function withoutSource(info: MediaInfo, element?: HTMLAudioElement): MediaInfo {
  return { ...info, element, isBuffering: false, nowPlaying: undefined, id3TagMetadata: undefined };
}

export function isSameInfo(one: MediaInfo, other: MediaInfo): boolean {
  const asText = (info: MediaInfo): string => JSON.stringify({ ...info, element: 0 });
  return one.element === other.element && asText(one) === asText(other);
}
