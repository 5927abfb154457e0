import { environment } from './environment';
import type { Pipeline } from './pipeline';
import type { MediaRequest } from './source';

/** Within this many seconds of the live edge, a faster speed would drain the buffer. */
const EDGE = 3;
/** The edge moves a chunk at a time, and the speed should not flip with each. */
const EDGE_SLACK = 2;
/** No station sends this many seconds at once. */
const MAX_BURST = 60;
/** Seconds of playing after which a source that still downloads can be classified. */
const MIN_EVIDENCE = 5;
/** Milliseconds in which a browser reports progress twice. */
const PROGRESS_TIMEOUT = 700;

export function liveEdge({ source }: Pipeline): number | undefined {
  return source.liveEdge?.() ?? source.window?.()?.[1];
}

export function isArriving({ gauge, progress }: Pipeline): boolean {
  return gauge.isBufferHidden
    ? !gauge.hasFoundEnd
    : gauge.isDownloading || progress.idleFor(environment.now()) < PROGRESS_TIMEOUT;
}

/**
 * A station downloads for about as long as it plays, and a file finishes sooner. Call this only
 * when the buffer is low or still filling: otherwise the length is not known. Only a second request
 * could tell an early drop from a short piece of speech, and would have that speech made again.
 */
function looksLikeStation(pipeline: Pipeline): boolean {
  const { source, gauge, progress } = pipeline;
  if (source.isLive || environment.endlessIsLive) return true;
  const ahead = pipeline.isSilent || (gauge.isBufferHidden && !gauge.hasFoundEnd) ? 0 : gauge.ahead;
  const length = pipeline.element.currentTime + ahead;
  const arriving = progress.span / 1000;
  // Where the buffer is hidden, so are the browser's pauses in downloading a long file.
  return arriving > length / 2 && !(gauge.isBufferHidden && length - arriving > MAX_BURST);
}

/** The download has finished or been suspended. A station never gets so far ahead. */
function looksLikeFile(pipeline: Pipeline): boolean {
  const { gauge, progress } = pipeline;
  const isFarAhead = !gauge.isBufferHidden && (progress.hasSuspended || gauge.ahead > MAX_BURST);
  return (isFarAhead || !isArriving(pipeline)) && !looksLikeStation(pipeline);
}

/** Detects whether a URL of unknown length is a station, and if it is at its live edge. */
export class Liveness {
  readonly #request: MediaRequest;
  #hasProvedStation = false;
  #wasAtEdge = false;

  constructor(request: MediaRequest) {
    this.#request = request;
  }

  /** `undefined` until a source of unknown length has proved to be a station. */
  get isStation(): boolean | undefined {
    return this.#request.options.live ?? (this.#hasProvedStation || undefined);
  }

  /** Classifies a source that has played for a while and is still downloading. */
  detectStationIfProven(pipeline: Pipeline | undefined): void {
    if (!pipeline?.isReady) return;
    const hasPlayedLong = pipeline.seconds > MIN_EVIDENCE && isArriving(pipeline);
    if (hasPlayedLong || pipeline.source.isLive) this.detectStation(pipeline);
  }

  /** Classifies on the evidence so far, for a source that has dropped. */
  detectStation(pipeline: Pipeline): void {
    if (pipeline.isEndless) this.#hasProvedStation ||= looksLikeStation(pipeline);
  }

  /** Whether the audio arrives only in real time, and so has to play at 1×. */
  checkAtLiveEdge(pipeline: Pipeline): boolean {
    if (this.isStation === false) return false;
    if (pipeline.source.isAtLiveEdge) return pipeline.source.isAtLiveEdge();
    if (!pipeline.isReady) return pipeline.isEndless;
    const edge = liveEdge(pipeline);
    if (edge === undefined)
      return pipeline.isEndless && (this.isStation ?? !looksLikeFile(pipeline));
    this.#wasAtEdge = edge - pipeline.seconds < EDGE + (this.#wasAtEdge ? EDGE_SLACK : 0);
    return this.#wasAtEdge;
  }
}
