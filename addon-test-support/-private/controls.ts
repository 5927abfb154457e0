import { settled } from '@ember/test-helpers';
import { absolute, namesOf } from './script';
import { world } from './world';

const GESTURES = ['click', 'keyup', 'touchstart', 'touchend'];

/** Moves everything that plays on by this many milliseconds. */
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

export function allowAutoplay(): void {
  world.isAutoplayBlocked = false;
  for (const name of GESTURES) removeEventListener(name, allowAutoplay, true);
}

/** Every start is refused until the next click, key or touch. */
export function blockAutoplay(): void {
  world.isAutoplayBlocked = true;
  for (const name of GESTURES) addEventListener(name, allowAutoplay, true);
}

/** Takes a stream off the air, by default the one that plays, until `restoreStream`. */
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

/** Puts a stream, by default all of them, back on the air. A reconnecting sound tries at once. */
export async function restoreStream(url?: string): Promise<void> {
  if (url) world.down.delete(absolute(url));
  else world.down.clear();
  dispatchEvent(new Event('online'));
  await settled();
}
