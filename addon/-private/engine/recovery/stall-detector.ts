import { environment } from '../environment';
import { isCasting, UNDECODABLE } from '../media-element';
import type { Pipeline } from '../pipeline';
import type { ReconnectConfig } from '../types';

/** A gap between checks of this many milliseconds means that the page was busy or asleep. */
const LATE = 600;
/** `progress` fires every 350 ms, so after a busy page, wait this long for it. */
const PROGRESS_DELAY = 800;
const STOPPED_CLOCK = 180;
const STUCK = 2000;
/** Milliseconds that a decoder gets to catch up, on a busy machine. */
const DECODER_TIMEOUT = 2000;
/** Seconds of buffer above which a silence is not for want of data. */
const AMPLE_BUFFER = 5;

/** Firefox and GStreamer decode a download in blocks, and never play an unfinished one. */
export function playableAhead({ gauge, source, isEndless }: Pipeline): number {
  if (source.isScripted) return gauge.ahead;
  const block = environment.isGecko ? 2 : environment.usesGStreamer && !isEndless ? 4 : 0;
  return gauge.ahead - block;
}

/** No data comes, and the audio is running out. A slow link still delivers, and so is not stalled. */
export function isStalled(pipeline: Pipeline, times: ReconnectConfig): boolean {
  const { progress, gauge, source } = pipeline;
  const now = environment.now();
  if (!pipeline.isReady && !progress.count) return progress.idleFor(now) > times.hedgeAfter;
  if (isCasting(pipeline.element) || pipeline.gstreamer?.isLate) return false;
  if (progress.idleFor(now) > Math.max(source.idleTimeout ?? Infinity, times.stallAfter))
    return true;
  if (!progress.isIdle(now, times.stallAfter)) return false;
  // A busy machine can starve the decoder even of a fully buffered file.
  if (pipeline.isSilent) return !pipeline.hasWholeFile || !!source.isSegmented;

  const isLive = pipeline.isEndless || !!source.window?.();
  // GStreamer says that it is idle while it downloads.
  const isLoading = !!source.isScripted || gauge.isDownloading || environment.usesGStreamer;
  const wantsMore = isLive || (!gauge.reachesEnd && isLoading);
  // Chromium claims up to two seconds more of a file than it can play.
  const lowWater = source.isScripted || source.isSegmented ? 3 : isLive ? 1.5 : 5;
  return wantsMore && playableAhead(pipeline) < lowWater;
}

/** A browser only estimates its own buffer, so that counts only once it has stopped downloading. */
function hasAmpleBuffer(pipeline: Pipeline): boolean {
  const { source, gauge, isReady } = pipeline;
  // WebKit can claim audio that is still coming, and says that it is idle meanwhile.
  const isReliable = source.isScripted || (!environment.isWebKit && !gauge.isDownloading);
  return isReady && isReliable && playableAhead(pipeline) > AMPLE_BUFFER;
}

/** Detects what no event reports: a busy page, a late decoder, and a clock that has stopped. */
export class StallDetector {
  #checkedAt = environment.now();
  #wasLate = false;
  #unsureUntil = 0;
  #audibleAt = -Infinity;
  #time = NaN;
  #movedAt = 0;
  #unstuckAt = 0;

  /** False while a source may only seem stalled: the page was busy, or the decoder is behind. */
  get isSure(): boolean {
    return this.#checkedAt >= this.#unsureUntil;
  }

  observe(pipeline: Pipeline): void {
    const now = environment.now();
    // In a hidden page every check may be late, and some have to count.
    this.#wasLate = now - this.#checkedAt > LATE && !(this.#wasLate && environment.isHidden());
    if (this.#wasLate) this.#unsureUntil = now + PROGRESS_DELAY;
    this.#checkedAt = now;
    if (environment.isGecko || environment.isWebKit) this.#watchClock(pipeline, now);
    if (!pipeline.isSilent) this.#audibleAt = now;
    else if (hasAmpleBuffer(pipeline))
      this.#unsureUntil = Math.max(this.#unsureUntil, this.#audibleAt + DECODER_TIMEOUT);
  }

  /** Firefox and WebKit can run out of audio without firing `waiting`. */
  #watchClock(pipeline: Pipeline, now: number): void {
    const { status, element } = pipeline;
    const isRunning = (status === 'playing' || status === 'waiting') && !element.seeking;
    const time = isRunning ? element.currentTime : NaN;
    const hasMoved = time !== this.#time;
    // A clock takes a moment to start.
    if (hasMoved) this.#movedAt = Number.isNaN(this.#time) ? now + 500 : now;
    this.#time = time;
    if (hasMoved || !isRunning) this.#unstuckAt = now;
    if (!isRunning) return;

    const stoppedFor = now - this.#movedAt;
    if (status === 'waiting' ? hasMoved : stoppedFor > STOPPED_CLOCK)
      pipeline.setWaiting(!hasMoved);
    // When a station changes its sample rate, Firefox stops, with audio buffered and no error.
    const isPlain = environment.isGecko && pipeline.isEndless && !pipeline.source.isScripted;
    if (!isPlain || pipeline.gauge.ahead < 5) this.#unstuckAt = now;
    if (now - this.#unstuckAt > STUCK) pipeline.fail(UNDECODABLE, 'damage');
  }
}
