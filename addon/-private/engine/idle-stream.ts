import { toNumber } from '../formats/numbers';
import { ignore } from '../utils/async';
import { isArriving } from './live';
import type { Pipeline } from './pipeline';
import { isCasting } from './stall-detector';
import { schedule } from './timers';

/** How long an idle stream stays open to be played, or to show that it is a file that has all come. */
const GRACE = 1000;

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
    if ((isStation || isArriving(pipeline)) && !isCasting(pipeline)) release();
  };
  if (asked > 0) import('./held-stream').then((part) => part.catchUpOnPlay(pipeline), ignore);
  if (grace) schedule(grace, signal, expire);
  else expire();
}
