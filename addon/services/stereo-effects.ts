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

/** Plays short named sounds over each other and the main audio. No name means all of them. */
export default class StereoEffects extends Service {
  readonly #loads = new Map<string, Promise<void>>();
  readonly #effects = new Map<string, Effect>();
  readonly #changes = new Revision();
  #isMuted = false;

  /** Resolves when every effect registered so far has loaded or failed. */
  get ready(): Promise<void> {
    return Promise.allSettled(this.#loads.values()).then(ignore);
  }

  /** The first URL that decodes wins. Registering a name again replaces its sound. */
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

  play(name: string, options: EffectOptions = {}): void {
    this.#each(String(name), (effect) => effect.play(options));
  }

  stop(name?: string): void {
    this.#each(name, (effect) => effect.stop());
  }

  mute(name?: string): void {
    this.#mute(name, true);
  }

  unmute(name?: string): void {
    this.#mute(name, false);
  }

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
