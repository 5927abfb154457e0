import type { Core } from '../core';
import { environment } from '../engine/environment';
import { setBackgroundTimer } from '../engine/timers';
import { clamp, toNumber } from '../formats/numbers';
import { childController, onAbort } from '../utils/async';
import { untracked } from '../utils/tracking';

type Collaborators = Pick<Core, 'mixer' | 'settings'>;

const STEP = 25;

/** Fades the volume linearly. */
export class Fader {
  readonly #core: Collaborators;
  #running: AbortController | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** Resolves when the fade ends, is cancelled or is replaced. */
  async fade(volume: unknown, ms: unknown): Promise<void> {
    const { mixer, settings } = this.#core;
    const asked = toNumber(volume);
    if (asked === undefined || !environment.isBrowser) return;
    this.cancel();
    const controller = (this.#running = childController(settings.lifetime));

    const [from, to] = [untracked(() => mixer.volume), clamp(asked, 0, 100)];
    // Unmuting goes back to where a fade to silence began, and not to one of its steps.
    const unmuted = to ? undefined : mixer.unmutedVolume;
    const length = toNumber(ms) ?? 0;
    const began = environment.now();
    const step = (): void => {
      const done = environment.now() - began;
      if (done < length) {
        setBackgroundTimer(Math.min(STEP, length - done), controller.signal, step);
        return mixer.moveVolume(from + ((to - from) * done) / length, unmuted);
      }
      controller.abort();
      mixer.moveVolume(to, unmuted);
    };
    step();
    await new Promise<void>((resolve) => onAbort(controller.signal, resolve));
  }

  cancel(): void {
    this.#running?.abort();
  }
}
