import { environment } from '../engine/environment';
import { schedule } from '../engine/timers';
import { clamp, toNumber } from '../formats/numbers';
import type { Playback } from '../playback/playback';
import { childOf, onAbort } from '../utils/async';
import { untracked } from '../utils/tracking';

type Host = Pick<Playback, 'lifetime' | 'setVolume' | 'volume'>;

const STEP = 25;

const running = new WeakMap<Host, AbortController>();

/** Moves the volume in a straight line, until it is there, or `isOverruled`, or another fade begins. */
export async function fade(
  host: Host,
  volume: unknown,
  ms: unknown,
  isOverruled: () => boolean,
): Promise<void> {
  const to = clamp(toNumber(volume) ?? NaN, 0, 100);
  if (Number.isNaN(to)) return;
  const life = childOf(host.lifetime);
  running.get(host)?.abort();
  running.set(host, life);

  const from = untracked(() => host.volume.value);
  const { audible } = host.volume;
  const length = toNumber(ms) ?? 0;
  const began = environment.now();
  const step = (): void => {
    if (life.signal.aborted || isOverruled()) return life.abort();
    const done = environment.now() - began;
    if (done < length) {
      schedule(Math.min(STEP, length - done), life.signal, step);
      return host.setVolume(from + ((to - from) * done) / length);
    }
    life.abort();
    // Unmuting goes back to where a fade to silence began, and not to its last step.
    if (!to) host.volume.audible = audible;
    host.setVolume(to);
  };
  step();
  await new Promise<void>((resolve) => onAbort(life.signal, resolve));
}
