import { after, pending, type Pending } from '../async';
import { guarded } from '../emitter';
import type { Sound } from '../types';
import { callBackend } from './controls';
import type { Mender } from './roles';

/** Mends an app's own connection in the only way that every one offers: `play()` again. */
export class Replay implements Mender {
  readonly isStandingBy = false;
  readonly #sound: Sound;
  #try: Pending<void> | undefined;
  error: string;

  constructor(sound: Sound, error: string) {
    this.#sound = sound;
    this.error = error;
  }

  retry(signal: AbortSignal, timeout: number): Promise<void> {
    const { promise, resolve } = (this.#try = pending());
    after(timeout, signal, resolve);
    guarded(() => callBackend(this.#sound, 'play'));
    return promise;
  }

  failed(error: string): void {
    this.error = error;
    this.#try?.resolve();
  }
}
