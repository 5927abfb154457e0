import { buildWaiter } from '@ember/test-waiters';
import type FakeMediaElement from '../utils/fake-media-element';

const waiter = buildWaiter('ember-stereo:fake-media');

/** Taken now, so that a test's fake timers do not stall `settled()`. */
const realTimeout = setTimeout.bind(globalThis);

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

/** Runs in a later task, as a browser's events do, and `settled()` waits for it. */
export function later(callback: () => void): void {
  const token = waiter.beginAsync();
  realTimeout(() => {
    try {
      callback();
    } finally {
      waiter.endAsync(token);
    }
  });
}
