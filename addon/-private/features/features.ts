import { environment } from '../engine/environment';
import type { Identifier } from '../formats/identifier';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback, StereoConfig } from '../playback/types';
import { ignore } from '../utils/async';
import { lazy } from '../utils/lazy';
import { untracked } from '../utils/tracking';
import { CastState } from './casting/cast-state';
import { KeepAwake } from './keep-awake';
import { LockScreen } from './lock-screen/lock-screen';
import { OwnActions, type MediaSessionActions } from './lock-screen/own-actions';
import { Queue } from './queue/queue';

/** Starts each feature when it is first needed, so that an app pays only for those it uses. */
export class Features {
  readonly queue: Queue;
  readonly cast = new CastState();
  readonly #playback: Playback;
  readonly #ownActions: OwnActions;
  readonly #lockScreen: LockScreen | undefined;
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
    this.#ownActions = new OwnActions(playback);
    this.queue = new Queue(playback, {
      changed: () => this.#lockScreen?.update(),
      waitsAtEnd: () => false,
    });
    if (!environment.isBrowser) return;
    if (navigator.mediaSession)
      this.#lockScreen = new LockScreen(playback, this.queue, this.#ownActions);
    new KeepAwake(playback);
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

  setLockScreenActions(identifier: Identifier, actions?: MediaSessionActions): void {
    untracked(() => this.#ownActions.set(identifier, actions));
    this.#lockScreen?.update();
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
