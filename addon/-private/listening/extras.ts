import { waitForPromise } from '@ember/test-waiters';
import type Stereo from '../../services/stereo';
import { ignore } from '../async';
import { inBrowser, isTouchDevice, isWebKit, testing } from '../platform';
import type { Playback } from '../playback/playback';
import { coreOf } from '../sound/core';
import type { AudioProcessCallback, StereoConfig } from '../types';
import { Casting } from './casting';
import { LockScreen } from './media-session';
import { Queue } from './queue';
import type { Spectrum } from './spectrum';

/** Starts each optional part when it is first needed, so that an app pays only for those it uses. */
export class Extras {
  readonly #stereo: Stereo;
  readonly #playback: Playback;
  readonly #callbacks = new Set<AudioProcessCallback>();
  #lockScreen: LockScreen | undefined;
  #started: StereoConfig = {};
  #queue: Queue | undefined;
  #casting: Casting | undefined;
  #spectrum: Promise<Spectrum> | undefined;

  constructor(stereo: Stereo, playback: Playback) {
    this.#stereo = stereo;
    this.#playback = playback;
  }

  configure(config: StereoConfig): void {
    if (!inBrowser) return;
    const [stereo, started] = [this.#stereo, this.#started];
    const { lifetime, loader, cache } = this.#playback;
    this.#started = config;
    if (config.mediaSession !== false && 'mediaSession' in navigator && !this.#lockScreen) {
      this.#lockScreen = new LockScreen(stereo);
      lifetime.addEventListener('abort', () => this.#lockScreen!.update(null));
    }
    if (config.exclusiveTabs && !started.exclusiveTabs) {
      waitForPromise(import('./tabs'))
        .then(({ keepTabsExclusive }) => keepTabsExclusive(stereo, lifetime))
        .catch(ignore);
    }
    if (config.rememberPositions && !started.rememberPositions) {
      loader.startup = waitForPromise(import('./positions'))
        .then(({ rememberPositions }) => rememberPositions(stereo, lifetime, cache.entries))
        .catch(ignore)
        .then(() => (loader.startup = undefined));
    }
  }

  get queue(): Queue {
    if (!this.#queue) {
      this.#queue = new Queue(this.#stereo, () =>
        queueMicrotask(() => this.#playback.lifetime.aborted || this.#lockScreen?.update()),
      );
      if (this.#lockScreen) this.#lockScreen.queue = this.#queue;
    }
    return this.#queue;
  }

  get casting(): Casting {
    return (this.#casting ??= new Casting(this.#stereo, this.#playback.lifetime));
  }

  analyse(given: AudioProcessCallback): () => void {
    // iOS suspends Web Audio when the screen locks, which would silence the programme.
    if (!inBrowser || testing.scripted || (isWebKit() && isTouchDevice())) return ignore;
    const { pool, current, lifetime } = this.#playback;
    const callbacks = this.#callbacks;
    const callback: AudioProcessCallback = (...data) => given(...data);
    callbacks.add(callback);
    pool.wantsReadable = true;
    this.#spectrum ??= import('./spectrum').then(
      ({ Spectrum }) =>
        new Spectrum({
          callbacks,
          lifetime,
          element: () => coreOf(current.untracked!).engine?.readable(),
          isPlaying: () => this.#stereo.isPlaying,
          routed: (element) => pool.routed.add(element),
          onStart: (wake) => this.#stereo.on('audio-played', wake),
        }),
    );
    this.#spectrum.then(
      (spectrum) => spectrum.wake(),
      () => (this.#spectrum = undefined),
    );
    return () => {
      callbacks.delete(callback);
      pool.wantsReadable = callbacks.size > 0;
    };
  }
}
