import { settled } from '@ember/test-helpers';
import { absolute, namesOf } from './script';
import { world } from './world';

const GESTURES = ['click', 'keyup', 'touchstart', 'touchend'];

/**
 * Moves everything that plays on by this many milliseconds. Await it. When a queue's item ends, the
 * next gets the rest of the time, except after a `skipEnd`.
 */
export async function advanceClock(ms: number): Promise<void> {
  if (!(ms >= 0)) throw new RangeError(`advanceClock takes milliseconds from 0 up, and got ${ms}`);
  await settled();
  // Step to the end of each sound, so that the next sound gets the remaining time.
  let left = ms;
  do {
    const elements = [...world.elements];
    const step = Math.min(left, ...elements.map(({ endsIn }) => Math.max(1, endsIn)));
    for (const element of elements) element.advance(step);
    await settled();
    left -= step;
  } while (left > 0);
}

/** Ends `blockAutoplay()`, so that a start needs no gesture. */
export function allowAutoplay(): void {
  world.isAutoplayBlocked = false;
  for (const name of GESTURES) removeEventListener(name, allowAutoplay, true);
}

/** Refuses every start, as a browser may, until the next click, key or touch. */
export function blockAutoplay(): void {
  world.isAutoplayBlocked = true;
  for (const name of GESTURES) addEventListener(name, allowAutoplay, true);
}

/**
 * Takes a stream off the air until `restoreStream`. It then reconnects, or its mirror takes over.
 * With no URL it drops the one that plays, and rejects if there is none. Await it.
 */
export async function dropStream(url?: string): Promise<void> {
  await settled();
  const streams = [...world.elements].filter(({ src, duration, paused }) =>
    url ? namesOf(src).includes(absolute(url)) : duration === Infinity && !paused,
  );
  if (!url && !streams.length) throw new Error('dropStream found no stream playing');
  if (url) world.down.add(absolute(url));
  for (const element of streams) {
    if (!url) world.down.add(namesOf(element.src).at(-1)!);
    element.drop();
  }
  await settled();
}

/**
 * Puts a stream back on the air, or with no URL all of them. It fires `online` on the window, so
 * that a reconnecting sound tries at once. Await it.
 */
export async function restoreStream(url?: string): Promise<void> {
  if (url) world.down.delete(absolute(url));
  else world.down.clear();
  dispatchEvent(new Event('online'));
  await settled();
}
