import Service from '@ember/service';
import { waitForPromise } from '@ember/test-waiters';
import { ignore } from '../-private/async';
import { Effect, type EffectOptions, type RegisterOptions } from '../-private/effects/effect';
import type { Identifier } from '../-private/formats/identifier';
import { inBrowser } from '../-private/platform';
import { Signal } from '../-private/signal';

export type { EffectOptions, RegisterOptions };

/** Plays short named sounds over each other and over the programme. With no name, a method acts on all. */
export default class StereoEffects extends Service {
  readonly #effects = new Map<string, Effect>();
  readonly #names = new Signal();
  #isMuted = false;

  /** Resolves when every effect registered so far has loaded or failed. */
  get ready(): Promise<void> {
    return Promise.allSettled([...this.#effects.values()].map(({ loaded }) => loaded)).then(ignore);
  }

  /** The first URL that decodes wins. Registering a name again replaces its sound. */
  register(name: string, identifier: Identifier, options: RegisterOptions = {}): Promise<void> {
    if (!inBrowser) return Promise.resolve();
    const effect = new Effect(name, identifier, options);
    effect.mute(this.#effects.get(name)?.isMuted ?? this.#isMuted);
    this.#effects.get(name)?.destroy();
    this.#effects.set(name, effect);
    this.#names.notify();
    return waitForPromise(effect.loaded);
  }

  play(name: string, options: EffectOptions = {}): void {
    this.#named(String(name)).forEach((effect) => effect.play(options));
  }

  stop(name?: string): void {
    this.#named(name).forEach((effect) => effect.stop());
  }

  mute(name?: string): void {
    this.#mute(name, true);
  }

  unmute(name?: string): void {
    this.#mute(name, false);
  }

  isPlaying(name?: string): boolean {
    this.#names.watch();
    return this.#named(name).some(({ isPlaying }) => isPlaying.value);
  }

  override willDestroy(): void {
    super.willDestroy();
    this.#effects.forEach((effect) => effect.destroy());
  }

  #mute(name: string | undefined, isMuted: boolean): void {
    if (typeof name !== 'string') this.#isMuted = isMuted;
    this.#named(name).forEach((effect) => effect.mute(isMuted));
  }

  /** As a click handler, a method gets an event, which is no name. */
  #named(name: string | undefined): Effect[] {
    if (typeof name !== 'string' || !inBrowser) return [...this.#effects.values()];
    const effect = this.#effects.get(name);
    if (effect) return [effect];
    throw new Error(
      `Unknown effect "${name}". The known ones are: ${[...this.#effects.keys()].join(', ') || 'none'}`,
    );
  }
}

declare module '@ember/service' {
  interface Registry {
    'stereo-effects': StereoEffects;
  }
}
