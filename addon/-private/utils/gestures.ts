import { ignore } from './async';

/** Calls back in each gesture that lets a page start audio. */
export function onGesture(signal: AbortSignal, callback: () => void): void {
  for (const name of ['click', 'keyup', 'touchend'])
    addEventListener(name, callback, { capture: true, signal });
}

/** A context that was made before any gesture stays suspended until it is resumed inside one. */
export function resumeOnGesture(context: AudioContext, signal: AbortSignal): void {
  onGesture(signal, () => void context.resume().catch(ignore));
}
