import { buildWaiter } from '@ember/test-waiters';

const waiter = buildWaiter('ember-stereo:fake-media');
const tasks: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => tasks.shift()!();

/** Runs in a task of its own, as a browser's events do. `settled()` waits for it, and fake timers do not hold it up. */
export function later(callback: () => void): void {
  const token = waiter.beginAsync();
  tasks.push(() => {
    try {
      callback();
    } finally {
      waiter.endAsync(token);
    }
  });
  channel.port2.postMessage(null);
}

// Taken now, so that a test's fake timers do not hold a load up.
const { setTimeout: realSetTimeout } = globalThis;

/** The same, after this many milliseconds of real time. */
export function laterBy(ms: number, callback: () => void): void {
  const token = waiter.beginAsync();
  realSetTimeout(() => {
    later(callback);
    waiter.endAsync(token);
  }, ms);
}
