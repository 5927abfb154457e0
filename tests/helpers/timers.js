import { settled } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { onAbort } from 'ember-stereo/-private/utils/async';

/** Resolves once all that waits on promises alone has run, however long that takes. */
export const idle = () => new Promise((resolve) => setTimeout(resolve));

/**
 * Runs `action` with the addon's timers and clock stopped. It is given `pass(ms)`, which moves them
 * on, and waits for `settle` after each timer.
 */
export async function withFakeTimers(action, settle = settled) {
  let now = environment.now();
  const timers = new Set();
  const restore = useEnvironment({
    now: () => now,
    setTimer(ms, signal, callback) {
      const timer = { at: now + ms, callback };
      timers.add(timer);
      onAbort(signal, () => timers.delete(timer));
    },
  });

  async function pass(ms) {
    const end = now + ms;
    for (let next; (next = [...timers].sort((a, b) => a.at - b.at)[0])?.at <= end; await settle()) {
      timers.delete(next);
      now = next.at;
      next.callback();
    }
    now = end;
  }

  try {
    return await action(pass);
  } finally {
    restore();
  }
}
