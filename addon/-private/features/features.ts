import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback, StereoConfig } from '../playback/types';
import { ignore, pending } from '../utils/async';
import { lazy } from '../utils/lazy';
import { tracked } from '../utils/tracking';
import { CastState } from './casting/cast-state';
import { LockScreen } from './lock-screen/lock-screen';
import type { FeatureState, OnDemand, UseCasting } from './on-demand';
import { Queue } from './queue/queue';
import type { SleepGoal } from './sleep/sleep-timer';

/** Starts each feature when it is first needed, so that an app pays only for those it uses. */
export class Features implements FeatureState {
  @tracked outputDevice = '';
  @tracked sleepsIn: number | undefined;
  sleepGoal: SleepGoal | undefined;
  volumeWrites = 0;
  readonly queue: Queue;
  readonly cast = new CastState();
  readonly lockScreen: LockScreen | undefined;
  readonly spectrumCallbacks = new Set<AudioProcessCallback>();
  readonly #playback: Playback;

  readonly #withOnDemand = lazy(() =>
    import('./on-demand').then((part) => new part.OnDemand(this.#playback, this)),
  );

  constructor(playback: Playback) {
    this.#playback = playback;
    this.queue = new Queue(playback, {
      changed: () => this.lockScreen?.update(),
      waitsAtEnd: () => typeof this.sleepGoal?.after === 'string',
    });
    if (!environment.isBrowser) return;
    if (navigator.mediaSession) this.lockScreen = new LockScreen(playback, this.queue);

    playback.on('requested', ({ options }) => {
      // It comes with a phone's first sound, since it is needed when the network has gone.
      if (playback.settings.isMobile) void this.#use((part) => part.keepAwake());
      if (options.chapters) void this.#use((part) => part.withText(ignore));
    });
    playback.on('loaded', ({ track, options }) => {
      if (track.text || options.chapters || options.transcript)
        void this.#use((part) => part.withText((text) => text.update(track, options)));
    });
  }

  configure(config: StereoConfig): void {
    if (!environment.isBrowser) return;
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession && config.audioSession) audioSession.type = config.audioSession;
    if (!config.exclusiveTabs && !config.rememberPositions) return;

    const { loader } = this.#playback;
    const configured = this.#use((part) => part.configure(config));
    if (config.rememberPositions)
      loader.startup = configured.catch(ignore).then(() => (loader.startup = undefined));
  }

  setSleep(after?: SleepGoal['after'], toEnd?: number): void {
    this.sleepGoal = after === undefined ? after : { after, setAt: environment.now() };
    // Until the timer's code has come, the time to an end is taken as that to the sound's.
    this.sleepsIn = typeof after === 'string' ? toEnd : after;
    void this.#use((part) => part.updateSleepTimer());
  }

  fade(volume: unknown, ms: unknown): Promise<void> {
    const { volumeWrites } = this;
    return this.#use((part) => part.fade(volume, ms, volumeWrites));
  }

  setOutputDevice(id: string): void {
    this.outputDevice = this.#playback.settings.pool.outputDevice = id;
    void this.#use((part) => part.outputDevice.moveTo(id));
  }

  withCasting(use: UseCasting = ignore): Promise<void> {
    return this.#use((part) => part.withCasting(use));
  }

  analyse(given: AudioProcessCallback): () => void {
    // iOS suspends Web Audio when the screen locks, which would silence the programme.
    if (!environment.createAudioContext || (environment.isWebKit && environment.isTouch))
      return ignore;
    const { pool } = this.#playback.settings;
    const callbacks = this.spectrumCallbacks;
    const callback = given.bind(null);
    callbacks.add(callback);
    pool.wantsReadable = true;
    void this.#use((part) => part.analyse());
    return () => {
      callbacks.delete(callback);
      pool.wantsReadable = callbacks.size > 0;
    };
  }

  /** `use` runs at once if the code is there, so that it keeps its caller's gesture. */
  #use(use: (part: OnDemand) => void | Promise<void>): Promise<void> {
    const { promise, resolve, reject } = pending();
    if (environment.isBrowser) this.#withOnDemand((part) => resolve(use(part)), reject);
    else resolve();
    return promise;
  }
}
