import type { Sound } from '../types';
import { coreOf } from './core';

export type Control = 'play' | 'pause' | 'stop';
export type OwnControls = Partial<Record<Control, (...args: unknown[]) => unknown>>;

/** The connection's own method, without the bookkeeping that `sound.play()` and the others add. */
export function callBackend(sound: Sound, name: Control, ...args: unknown[]): unknown {
  const method = coreOf(sound).ownControls?.[name];
  return (method ?? (Object.getPrototypeOf(sound) as Required<OwnControls>)[name]).apply(
    sound,
    args,
  );
}

function halting(name: Control) {
  return function (this: Sound, ...args: unknown[]): unknown {
    const core = coreOf(this);
    if (core.isDestroyed) return;
    core.unwant();
    const result = callBackend(this, name, ...args);
    core.halted(name === 'stop');
    return result;
  };
}

const CONTROLS: Record<Control, unknown> = {
  play(this: Sound, options?: { position?: unknown }): unknown {
    const core = coreOf(this);
    if (core.isDestroyed) return;
    if (options?.position !== undefined)
      core.playhead.seek(options.position, 'audio-position-will-change');
    return core.want() ? callBackend(this, 'play', options) : undefined;
  },
  pause: halting('pause'),
  stop: halting('stop'),
};

/**
 * A connection's `play`, `pause` and `stop` are also what apps call. Standing in front of them
 * is how the addon learns what the listener wants, whoever wrote the connection.
 */
export function interceptControls(sound: Sound): void {
  for (const name of Object.keys(CONTROLS) as Control[]) {
    const field = Object.getOwnPropertyDescriptor(sound, name)?.value as OwnControls[Control];
    if (field && field !== CONTROLS[name]) (coreOf(sound).ownControls ??= {})[name] = field;
    Object.defineProperty(sound, name, {
      value: CONTROLS[name],
      writable: true,
      configurable: true,
    });
  }
}
