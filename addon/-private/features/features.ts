import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback, StereoConfig } from '../playback/types';
import { ignore, pending } from '../utils/async';
import { emit } from '../utils/emitter';
import { lazy } from '../utils/lazy';
import { tracked } from '../utils/tracking';
import { CastState } from './casting/cast-state';
import type { Casting } from './casting/casting';
import { LockScreen } from './lock-screen/lock-screen';
import { Queue } from './queue/queue';
import type { SleepGoal, SleepState } from './sleep/sleep-timer';

const withFade = lazy(() => import('./fade'));

/** Starts each feature when it is first needed, so that an app pays only for those it uses. */
export class Features implements SleepState {
  @tracked outputDevice = '';
  @tracked sleepsIn: number | undefined;
  sleepGoal: SleepGoal | undefined;
  /** Counts the times that the app has set the volume, each of which ends a fade. */
  volumeWrites = 0;
  readonly queue: Queue;
  readonly cast = new CastState();
  readonly #playback: Playback;
  readonly lockScreen: LockScreen | undefined;
  readonly #spectrumCallbacks = new Set<AudioProcessCallback>();
  #started: StereoConfig = {};

  readonly #withCasting = lazy(() =>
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

  readonly #withSleepTimer = lazy(() =>
    import('./sleep/sleep-timer').then((part) => new part.SleepTimer(this.#playback, this)),
  );

  constructor(playback: Playback) {
    this.#playback = playback;
    this.queue = new Queue(playback, {
      changed: () => this.lockScreen?.update(),
      waitsAtEnd: () => typeof this.sleepGoal?.after === 'string',
    });
    if (!environment.isBrowser) return;
    if (navigator.mediaSession) this.lockScreen = new LockScreen(playback, this.queue);
    // It is fetched with a phone's first sound, since it is needed when the network has gone.
    const withKeepAwake = lazy(() =>
      import('./keep-awake').then((part) => new part.KeepAwake(playback)),
    );
    playback.on('requested', () => playback.settings.isMobile && withKeepAwake(ignore));

    const withText = lazy(() =>
      import('./timed-text/timed-text').then((part) => new part.TimedText(playback)),
    );
    playback.on('requested', ({ options }) => options.chapters && withText(ignore));
    playback.on('loaded', ({ track, options }) => {
      if (track.text || options.chapters || options.transcript)
        withText((text) => text.update(track, options));
    });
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

  setSleep(after?: SleepGoal['after'], toEnd?: number): void {
    this.sleepGoal = after === undefined ? after : { after, setAt: environment.now() };
    // Until the timer's code has come, the time to an end is taken as that to the sound's.
    this.sleepsIn = typeof after === 'string' ? toEnd : after;
    this.#withSleepTimer((timer) => timer.update());
  }

  fade(volume: unknown, ms: unknown): Promise<void> {
    const { volumeWrites } = this;
    const isOverruled = (): boolean => this.volumeWrites !== volumeWrites;
    return new Promise((resolve, reject) =>
      withFade((part) => resolve(part.fade(this.#playback, volume, ms, isOverruled)), reject),
    );
  }

  /** A device that the browser refuses changes nothing. */
  async setOutputDevice(id: string): Promise<void> {
    const { pool } = this.#playback.settings;
    this.outputDevice = id;
    await pool.setOutputDevice(id).catch((error) => console.error(`outputDevice "${id}":`, error));
    this.outputDevice = pool.outputDevice;
    emit(this.#playback, 'output-changed');
  }

  /** `use` runs at once if the code is there, so that it keeps its caller's gesture. */
  withCasting(use: (casting: Casting) => void | Promise<void> = ignore): Promise<void> {
    const { promise, resolve, reject } = pending();
    if (environment.isBrowser) this.#withCasting((casting) => resolve(use(casting)), reject);
    else resolve();
    return promise;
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
