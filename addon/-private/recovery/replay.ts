import { after, pending, type Pending } from '../utils/async';
import { guarded } from '../emitter';
import { ENDED, errorText } from '../formats/error-text';
import { callBackend } from '../sound/controls';
import type { SoundCore } from '../sound/core';
import type { Payload, Watch } from '../sound/roles';
import type { Guardian } from './guard';
import type { Mender, Recovery } from './recovery';

/** Mends an app's own connection in the only way that every one offers: `play()` again. */
export class Replay implements Watch, Mender {
  readonly isStandingBy = false;
  error: string | undefined;
  readonly #core: SoundCore;
  readonly #guardian: Guardian;
  #recovery: Recovery | undefined;
  #try: Pending<void> | undefined;

  constructor(core: SoundCore, guardian: Guardian) {
    this.#core = core;
    this.#guardian = guardian;
  }

  swallows(name: string, { error }: Payload): boolean {
    const { sound, state } = this.#core;
    const recovery = this.#recovery;
    const hasStationEnded = name === 'audio-ended' && (sound.options.live ?? sound.isStream);
    if (state.isPlaying && (hasStationEnded || name === 'audio-load-error')) {
      this.error = errorText(error, ENDED);
      this.#try?.resolve();
      this.#recovery ??= this.#guardian.dropped(this.#core, this);
      this.#recovery?.announce();
      return !!this.#recovery;
    }
    if (name === 'audio-played') {
      this.#recovery = undefined;
      recovery?.succeed();
    }
    return !!recovery && (name === 'audio-played' || name === 'audio-paused');
  }

  retry(signal: AbortSignal, timeout: number): Promise<void> {
    const { promise, resolve } = (this.#try = pending());
    after(timeout, signal, resolve);
    guarded(() => callBackend(this.#core.sound, 'play'));
    return promise;
  }

  stop(): void {
    this.#recovery?.end();
  }
}
