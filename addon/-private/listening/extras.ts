import type Stereo from '../../services/stereo';
import { ignore } from '../utils/async';
import { lazy } from '../lazy';
import { inBrowser, isTouchDevice, isWebKit, testing } from '../platform';
import type { Playback } from '../playback/playback';
import { Cell } from '../signal';
import type { AudioProcessCallback, StereoConfig } from '../types';
import type { CastState } from './casting';
import { showOnLockScreen } from './media-session';
import { Queue } from './queue';

/** Starts each optional part when it is first needed, so that an app pays only for those it uses. */
export class Extras {
  readonly queue: Queue;
  readonly #stereo: Stereo;
  readonly #playback: Playback;
  readonly #cast = new Cell<CastState>({});
  readonly #callbacks = new Set<AudioProcessCallback>();
  #started: StereoConfig = {};

  readonly withCasting = lazy(() =>
    import('./casting').then(
      (part) => new part.Casting(this.#stereo, this.#cast, this.#playback.lifetime),
    ),
  );

  readonly #withSpectrum = lazy(() =>
    import('./spectrum').then(
      (part) => new part.Spectrum(this.#stereo, this.#playback, this.#callbacks),
    ),
  );

  constructor(stereo: Stereo, playback: Playback) {
    this.#stereo = stereo;
    this.#playback = playback;
    let update = ignore;
    this.queue = new Queue(
      stereo,
      () => playback.unlock(),
      () => update(),
    );
    if (globalThis.navigator?.mediaSession) update = showOnLockScreen(stereo, this.queue, playback);
  }

  get cast(): CastState {
    if (inBrowser) this.withCasting(ignore);
    return this.#cast.value;
  }

  configure(config: StereoConfig): void {
    const [stereo, started] = [this.#stereo, this.#started];
    const { lifetime, loader, cache } = this.#playback;
    if (!inBrowser) return;
    this.#started = config;
    if (config.exclusiveTabs && !started.exclusiveTabs) {
      lazy(() => import('./tabs'))((tabs) => tabs.keepTabsExclusive(stereo, lifetime));
    }
    if (config.rememberPositions && !started.rememberPositions) {
      loader.startup = import('./positions')
        .then((positions) => positions.rememberPositions(stereo, lifetime, cache.entries))
        .catch(ignore)
        .then(() => (loader.startup = undefined));
    }
  }

  analyse(given: AudioProcessCallback): () => void {
    // iOS suspends Web Audio when the screen locks, which would silence the programme.
    if (!inBrowser || testing.scripted || (isWebKit() && isTouchDevice())) return ignore;
    const { pool } = this.#playback;
    const callbacks = this.#callbacks;
    const callback = given.bind(null);
    callbacks.add(callback);
    pool.wantsReadable = true;
    this.#withSpectrum((spectrum) => spectrum.wake());
    return () => {
      callbacks.delete(callback);
      pool.wantsReadable = callbacks.size > 0;
    };
  }
}
