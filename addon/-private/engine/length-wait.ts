// Two browsers announce their metadata before its length can be trusted.
import { childController } from '../utils/async';
import { environment } from './environment';
import { setBackgroundTimer } from './timers';

/** Milliseconds between polls of a duration that is still 0. */
const LENGTH_POLL = 5;
const LENGTH_POLLS = 100;

/** A file's `suspend` came within 70 ms on a busy machine. A station is ready this much later. */
const SUSPEND_TIMEOUT = 150;
/** A start position would be lost to a wrong guess, and a station seldom has one. */
const SUSPEND_TIMEOUT_WITH_START = 2000;

/**
 * WebKitGTK announces the metadata of an MP3 with no header before it has estimated a length, and
 * fires nothing once it has. A seek until then is lost, and can leave the length at 0 for good.
 */
export function whenLengthIsKnown(
  element: HTMLAudioElement,
  signal: AbortSignal,
  callback: () => void,
  pollsLeft = LENGTH_POLLS,
): void {
  if (element.duration !== 0 || !pollsLeft) return callback();
  environment.setTimer(LENGTH_POLL, signal, () =>
    whenLengthIsKnown(element, signal, callback, pollsLeft - 1),
  );
}

/**
 * In Firefox a station looks the same as a file that has just arrived whole. The file then fires
 * `suspend`, and the station's duration grows. `start` is the position to start at, in seconds.
 */
export function whenFileOrStationIsKnown(
  element: HTMLAudioElement,
  start: number,
  signal: AbortSignal,
  callback: () => void,
): void {
  const waiting = childController(signal);
  const finish = (): void => {
    waiting.abort();
    callback();
  };
  for (const name of ['suspend', 'durationchange'])
    element.addEventListener(name, finish, { signal: waiting.signal });
  const hasStart = start > 0 && start < element.duration;
  const timeout = hasStart ? SUSPEND_TIMEOUT_WITH_START : SUSPEND_TIMEOUT;
  setBackgroundTimer(timeout, waiting.signal, finish);
}
