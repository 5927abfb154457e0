import { environment } from '../engine/environment';
import { childOf } from '../utils/async';

/** A touch's click comes this much later at most, and its handlers must have the first word. */
const CLICK_DELAY = 350;

/** `unlock` runs inside each gesture, and `retry` after the page's own handlers have had it. */
export function onNextGestures(signal: AbortSignal, unlock: () => void, retry: () => void): void {
  let delay: AbortController | undefined;
  const onGesture = ({ type }: Event): void => {
    unlock();
    delay?.abort();
    delay = childOf(signal);
    environment.after(type.startsWith('touch') ? CLICK_DELAY : 0, delay.signal, retry);
  };
  for (const name of ['click', 'keyup', 'touchstart', 'touchend'])
    addEventListener(name, onGesture, { capture: true, passive: true, signal });
}
