import { registerDestructor } from '@ember/destroyable';
import { coreOf } from '../sound/core';
import type { Sound } from '../types';

const stops = new WeakMap<object, () => unknown>();

/** Shows a sound's position now, and at each tick. A tracked read would make Ember walk the page each time. */
export function followPosition(
  modifier: object,
  sound: Sound | undefined,
  show: (position: number) => void,
): void {
  const update = (): void => show(sound ? coreOf(sound).playhead.untracked : 0);
  if (stops.has(modifier)) stops.get(modifier)!();
  else registerDestructor(modifier, () => stops.get(modifier)!());
  stops.set(modifier, () => sound?.off('audio-position-changed', update));
  sound?.on('audio-position-changed', update);
  update();
}

/** Each write makes the browser paint, which on a long page costs far more than a move under a pixel is worth. */
export function isVisibleMove(shown: string, percent: number): boolean {
  return !(percent && Math.abs(parseFloat(shown) - percent) < 0.15);
}
