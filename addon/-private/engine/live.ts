import { environment } from './environment';
import type { Pipeline } from './pipeline';

/** Closer than this many seconds to the newest audio, a faster speed would only run dry. */
const EDGE = 3;
/** No station sends this many seconds ahead. */
const LONGEST_BURST = 60;

export function liveEdge({ source }: Pipeline): number | undefined {
  return source.liveEdge?.() ?? source.window?.()?.[1];
}

export function isAtLiveEdge(pipeline: Pipeline): boolean {
  const edge = pipeline.isReady ? liveEdge(pipeline) : undefined;
  return (
    pipeline.source.isAtLiveEdge?.() ??
    (edge === undefined ? pipeline.isEndless : pipeline.seconds > edge - EDGE)
  );
}

export function isArriving({ gauge, arrivals }: Pipeline): boolean {
  return gauge.isBlind
    ? !gauge.hasFoundEnd
    : gauge.isDownloading || arrivals.quietFor(environment.now()) < 700;
}

/**
 * A station arrives for about as long as it plays, and a file of unknown length arrives sooner.
 * Ask only when its audio has run low or is still coming: until then its length is not known.
 */
export function looksLikeStation(pipeline: Pipeline): boolean {
  const { source, gauge, arrivals } = pipeline;
  if (source.isLive || environment.endlessIsLive) return true;
  const ahead = pipeline.isSilent || (gauge.isBlind && !gauge.hasFoundEnd) ? 0 : gauge.ahead;
  const length = pipeline.element.currentTime + ahead;
  const arriving = arrivals.span / 1000;
  // Where the buffer is not shown, neither are the rests that a browser takes in a long file.
  return arriving > length / 2 && !(gauge.isBlind && length - arriving > LONGEST_BURST);
}
