import { isDestroying, registerDestructor } from '@ember/destroyable';
import type { Identifier, SoundProxy, Stereo } from '../../index';
import { waitInTests } from '../utils/test-waiter';
import { loadOptions } from './options';

/** Implements `load=true`: one load for each identifier, cancelled when `parent` is destroyed. */
export class AutoLoader {
  readonly #parent: object;
  readonly #stereo: Stereo;
  #proxy: SoundProxy | undefined;
  #load: { cancel(): unknown } | undefined;

  constructor(parent: object, stereo: Stereo) {
    this.#parent = parent;
    this.#stereo = stereo;
    registerDestructor(parent, () => this.#load?.cancel());
  }

  /** `ownNames` are the named arguments that are not options of the load. */
  load(identifier: Identifier, named: object, ownNames: readonly string[]): void {
    const proxy = this.#stereo.soundProxy(identifier);
    if (proxy === this.#proxy) return;
    this.#proxy = proxy;
    // Omit `position`, or a mere render would seek a playing sound.
    const options = { ...loadOptions(named, [...ownNames, 'position']), silenceErrors: true };
    // Loading writes tracked state, so wait until after this render.
    const loading = Promise.resolve().then(() => {
      this.#load?.cancel();
      const isEmpty = Array.isArray(identifier) && !identifier.length;
      if (isEmpty || isDestroying(this.#parent)) return;
      this.#load = this.#stereo.load(identifier, options);
    });
    waitInTests(loading);
  }
}
