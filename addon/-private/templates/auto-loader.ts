import { isDestroying, registerDestructor } from '@ember/destroyable';
import type { FailureCode, Identifier, LoadOptions, SoundProxy, Stereo } from '../../index';
import { Controller, onAbort } from '../utils/async';
import { waitInTests } from '../utils/test-waiter';
import { loadOptions } from './options';

const NETWORK_CODES: (FailureCode | undefined)[] = ['offline', 'unreachable', 'timeout'];

/** Implements `load=true`: one load for each identifier, cancelled when `parent` is destroyed. */
export class AutoLoader {
  readonly #parent: object;
  readonly #stereo: Stereo;
  #proxy: SoundProxy | undefined;
  #load: AbortController | undefined;

  constructor(parent: object, stereo: Stereo) {
    this.#parent = parent;
    this.#stereo = stereo;
    registerDestructor(parent, () => this.#load?.abort());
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
      this.#load?.abort();
      const isEmpty = Array.isArray(identifier) && !identifier.length;
      if (isEmpty || isDestroying(this.#parent)) return;
      this.#start(identifier, options);
    });
    waitInTests(loading);
  }

  /** A load that the network fails is made again when the browser next comes online. */
  #start(identifier: Identifier, options: LoadOptions): void {
    const stereo = this.#stereo;
    const { signal } = (this.#load = new Controller());
    const wasOnline = stereo._isOnline;
    const loading = stereo.load(identifier, options);
    onAbort(signal, () => loading.cancel());

    const retry = async (): Promise<void> => {
      const { error, code } = await loading;
      const isOutage = !!error && (!wasOnline || NETWORK_CODES.includes(code));
      if (!isOutage || signal.aborted || !this.#proxy?.isErrored) return;
      this.#load?.abort();
      this.#start(identifier, options);
    };
    // Listen from the start, since the network may return before the failure is known.
    globalThis.addEventListener?.('online', () => waitInTests(retry()), { once: true, signal });
  }
}
