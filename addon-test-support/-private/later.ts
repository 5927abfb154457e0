import { buildWaiter } from '@ember/test-waiters';

const waiter = buildWaiter('ember-stereo:fake-media');
const tasks: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => tasks.shift()!();

/** Runs in a new task, like a media event. `settled()` waits for it, even under fake timers. */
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

// Captured at import, so that a test's fake timers do not delay a load.
const { setTimeout: realSetTimeout } = globalThis;

/** Like `later`, after this many milliseconds of real time. */
export function laterBy(ms: number, callback: () => void): void {
  const token = waiter.beginAsync();
  realSetTimeout(() => {
    later(callback);
    waiter.endAsync(token);
  }, ms);
}
