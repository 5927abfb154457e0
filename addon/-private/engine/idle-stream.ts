import { toNumber } from '../formats/numbers';
import { environment } from './environment';
import { isArriving } from './liveness';
import { isCasting } from './media-element';
import type { Pipeline } from './pipeline';
import { setBackgroundTimer } from './timers';

/** Milliseconds that a paused stream stays open, to be played or to prove a finished file. */
const GRACE = 1000;
/** A shorter pause is not worth a seek. */
const MIN_SECONDS = 0.5;

/** Whether a paused pipeline can be closed without losing audio. */
export function isDisposable(pipeline: Pipeline, isStation: boolean | undefined): boolean {
  if (!pipeline.isReady || pipeline.isDead || pipeline.element.error) return true;
  const holdsOnlyCopy = pipeline.hasRecording || (pipeline.isEndless && !isStation);
  return !!pipeline.fault && !holdsOnlyCopy;
}

/**
 * Calls `release` when a paused source of unknown length should stop downloading.
 * A station then resumes at its live edge.
 */
export function releaseWhenIdle(
  pipeline: Pipeline,
  isStation: boolean | undefined,
  signal: AbortSignal,
  release: () => void,
): void {
  const asked = toNumber(pipeline.request.options.streamPauseGraceMs) ?? 0;
  const grace = Math.max(asked, isStation && pipeline.seconds ? 0 : GRACE);
  const expire = (): void => {
    if ((isStation || isArriving(pipeline)) && !isCasting(pipeline.element)) release();
  };
  if (asked > 0) {
    const options = { once: true, signal: pipeline.signal };
    pipeline.element.addEventListener('play', () => catchUp(pipeline), options);
  }
  if (grace) setBackgroundTimer(grace, signal, expire);
  else expire();
}

/** Seeks a station that stayed open while paused as near to live as possible. */
function catchUp(pipeline: Pipeline): void {
  const { element, gauge, source } = pipeline;
  // WebKitGTK shows no buffer, and cannot seek.
  if (pipeline.fault || gauge.isBufferHidden) return;
  const live = environment.now() / 1000 - pipeline.onAirAt;
  // Chromium reports only the next two seconds as buffered, though it has more.
  const hasItAll = element.duration === Infinity && !source.isScripted;
  const target = hasItAll ? live : Math.min(live, gauge.bufferedUntil - MIN_SECONDS);
  if (target > pipeline.seconds + MIN_SECONDS) pipeline.seek(target);
}
