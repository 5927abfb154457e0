import { buildWaiter } from '@ember/test-waiters';
import type FakeMediaElement from '../utils/fake-media-element';

const waiter = buildWaiter('ember-stereo:fake-media');

/** What all the fakes share, and a test controls. */
export const world = {
  /** Those that have a source. */
  elements: new Set<FakeMediaElement>(),
  down: new Set<string>(),
  isAutoplayBlocked: false,
  isClockManual: false,
};

export function resetWorld(): void {
  for (const element of world.elements) {
    element.removeAttribute('src');
    element.load();
  }
  world.down.clear();
  world.isAutoplayBlocked = world.isClockManual = false;
}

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
