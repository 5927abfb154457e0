import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback, StereoConfig } from '../playback/types';
import { ignore } from '../utils/async';
import { lazy } from '../utils/lazy';
import { CastState } from './casting/cast-state';
import { LockScreen } from './lock-screen/lock-screen';
import { Queue } from './queue/queue';

/** Starts each feature when it is first needed, so that an app pays only for those it uses. */
export class Features {
  readonly queue: Queue;
  readonly cast = new CastState();
  readonly #playback: Playback;
  readonly lockScreen: LockScreen | undefined;
  readonly #spectrumCallbacks = new Set<AudioProcessCallback>();
  #started: StereoConfig = {};

  readonly withCasting = lazy(() =>
    import('./casting/casting').then((part) => new part.Casting(this.#playback, this.cast)),
  );

  readonly #withSpectrum = lazy(() =>
    import('./spectrum').then(
      (part) =>
        new part.Spectrum(
          this.#playback,
          environment.createAudioContext!(),
          this.#spectrumCallbacks,
        ),
    ),
  );

  constructor(playback: Playback) {
    this.#playback = playback;
    this.queue = new Queue(playback, {
      changed: () => this.lockScreen?.update(),
      waitsAtEnd: () => false,
    });
    if (!environment.isBrowser) return;
    if (navigator.mediaSession) this.lockScreen = new LockScreen(playback, this.queue);
    // It is fetched with a phone's first sound, since it is needed when the network has gone.
    const withKeepAwake = lazy(() =>
      import('./keep-awake').then((part) => new part.KeepAwake(playback)),
    );
    playback.on('requested', () => playback.settings.isMobile && withKeepAwake(ignore));
  }

  configure(config: StereoConfig): void {
    const [playback, started] = [this.#playback, this.#started];
    if (!environment.isBrowser) return;
    this.#started = config;

    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession && config.audioSession) audioSession.type = config.audioSession;
    if (config.exclusiveTabs && !started.exclusiveTabs)
      lazy(() => import('./tabs'))((part) => part.keepTabsExclusive(playback));
    if (config.rememberPositions && !started.rememberPositions) {
      playback.loader.startup = import('./positions')
        .then((part) => (playback.places = new part.RememberedPositions(playback)), ignore)
        .then(() => (playback.loader.startup = undefined));
    }
  }

  analyse(given: AudioProcessCallback): () => void {
    // iOS suspends Web Audio when the screen locks, which would silence the programme.
    const isIos = environment.isWebKit && environment.isTouch;
    if (!environment.isBrowser || !environment.createAudioContext || isIos) return ignore;
    const { pool } = this.#playback.settings;
    const callbacks = this.#spectrumCallbacks;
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
