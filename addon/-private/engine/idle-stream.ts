import { toNumber } from '../formats/numbers';
import { isArriving } from './live';
import type { Pipeline } from './pipeline';
import { isCasting } from './stall-detector';
import { schedule } from './timers';

/** How long an idle stream stays open to be played, or to show that it is a file that has all come. */
const GRACE = 1000;
/** Seconds behind the newest audio at which a stream that was held open goes on. */
const MARGIN = 3;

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
  if (isStation === false || pipeline.source.window?.()) return;
  const asked = toNumber(pipeline.request.options.streamPauseGraceMs) ?? 0;
  const grace = Math.max(asked, isStation && pipeline.seconds ? 0 : GRACE);
  const expire = (): void => {
    if ((isStation || isArriving(pipeline)) && !isCasting(pipeline)) release();
  };
  if (grace) schedule(grace, signal, expire);
  else expire();
}

/** Takes a stream that was held open as near to live as its element can seek. */
export function catchUp(pipeline: Pipeline): void {
  const { gauge, element, source, request } = pipeline;
  if (!toNumber(request.options.streamPauseGraceMs) || source.window?.()) return;
  // Chromium calls all of a station seekable, but has only what it shows as buffered.
  const isTrulySeekable = source.isScripted || (element.duration < Infinity && gauge.isSeekable);
  if (isTrulySeekable && gauge.ahead > MARGIN + 1) pipeline.seek(gauge.bufferedUntil - MARGIN);
}
