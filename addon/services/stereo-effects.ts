import Service from '@ember/service';
import { environment } from '../-private/engine/environment';
import type { Effect } from '../-private/features/effects/effect';
import type { Identifier } from '../-private/formats/identifier';
import type { EffectOptions, RegisterOptions } from '../-private/types';
import { ignore } from '../-private/utils/async';
import { lazy } from '../-private/utils/lazy';
import { waitInTests } from '../-private/utils/test-waiter';
import { Revision } from '../-private/utils/tracking';

export type { EffectOptions, RegisterOptions };

const withEngine = lazy(() => import('../-private/features/effects/effect'));

/**
 * The service `stereo-effects`, which plays short named sounds through Web Audio. They sound over
 * each other and over the main audio, and leave its volume and the lock screen alone. They do not
 * follow `stereo.outputDevice`.
 *
 * One tap unlocks all that are registered, so register them at start-up. An iPhone's ringer switch
 * mutes them, unless the config has `audioSession: 'playback'`. An unknown name given to `play`,
 * `stop`, `mute` or `unmute` throws an error that lists the known ones.
 */
export default class StereoEffects extends Service {
  readonly #loads = new Map<string, Promise<void>>();
  readonly #effects = new Map<string, Effect>();
  readonly #changes = new Revision();
  #isMuted = false;

  /** Resolves when every effect registered so far has loaded or failed. */
  get ready(): Promise<void> {
    return Promise.allSettled(this.#loads.values()).then(ignore);
  }

  /**
   * Loads an effect under a name, in place of any that has it. The first of its URLs to decode
   * wins, and if one takes over 1.5 s, the next starts beside it. Another origin needs CORS. The
   * promise rejects with an `Error` that has `failures` if none decodes. It also rejects if the
   * code for effects, which the first call fetches, cannot be had.
   */
  register(name: string, identifier: Identifier, options: RegisterOptions = {}): Promise<void> {
    const isMuted = this.#isMuted;
    const loaded = new Promise<void>((resolve, reject) => {
      if (!environment.isBrowser) return resolve();
      withEngine(({ Effect }) => {
        const effect = new Effect(name, identifier, options, this.#changes);
        effect.replace(this.#effects.get(name), isMuted);
        this.#effects.set(name, effect);
        resolve(effect.loaded);
      }, reject);
    });
    this.#loads.set(name, loaded);
    waitInTests(loaded);
    return loaded;
  }

  /**
   * Plays an effect, once it has loaded. A play that the browser holds back for want of a tap is
   * dropped, unless it loops.
   */
  play(name: string, options: EffectOptions = {}): void {
    this.#each(String(name), (effect) => effect.play(options));
  }

  /** Stops an effect, or with no name all of them. */
  stop(name?: string): void {
    this.#each(name, (effect) => effect.stop());
  }

  /** Mutes an effect, or with no name all of them. A mute holds for later plays. */
  mute(name?: string): void {
    this.#mute(name, true);
  }

  /** Lets an effect be heard again, or with no name all of them. */
  unmute(name?: string): void {
    this.#mute(name, false);
  }

  /** Whether that effect is sounding. It is tracked, and false for an unknown name. */
  isPlaying(name: string): boolean {
    this.#changes.read();
    return !!this.#effects.get(name)?.isPlaying;
  }

  override willDestroy(): void {
    super.willDestroy();
    this.#each(undefined, (effect) => effect.destroy());
  }

  #mute(name: string | undefined, isMuted: boolean): void {
    if (typeof name !== 'string') this.#isMuted = isMuted;
    this.#each(name, (effect) => effect.mute(isMuted));
  }

  /** Used as a click handler, a method gets an event in place of a name. */
  #each(name: string | undefined, action: (effect: Effect) => void): void {
    const known = [...this.#loads.keys()];
    for (const one of typeof name === 'string' ? [name] : known) {
      if (!known.includes(one))
        throw new Error(
          `Unknown effect "${one}". The known ones are: ${known.join(', ') || 'none'}`,
        );
      if (environment.isBrowser) withEngine(() => action(this.#effects.get(one)!));
    }
  }
}

declare module '@ember/service' {
  interface Registry {
    'stereo-effects': StereoEffects;
  }
}
