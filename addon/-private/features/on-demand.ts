import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import type { AudioProcessCallback, StereoConfig } from '../playback/types';
import { pending } from '../utils/async';
import { lazy } from '../utils/lazy';
import type { CastState } from './casting/cast-state';
import type { Casting } from './casting/casting';
import { fade } from './fade';
import { KeepAwake } from './keep-awake';
import { OutputDevice, type OutputState } from './output-device';
import { RememberedPositions } from './positions';
import { SleepTimer, type SleepState } from './sleep/sleep-timer';
import { Spectrum } from './spectrum';
import { keepTabsExclusive } from './tabs';

/** What the service shows or has been told, whether or not this code has come. */
export interface FeatureState extends OutputState, SleepState {
  readonly cast: CastState;
  readonly spectrumCallbacks: Set<AudioProcessCallback>;
  /** Counts the times that the app has set the volume, each of which ends a fade. */
  readonly volumeWrites: number;
}

export type UseCasting = (casting: Casting) => void | Promise<void>;

/**
 * The features that playing one file does not need. The small ones are one download, since each
 * `import()` in the eager code costs about as much as it would save.
 */
export class OnDemand {
  readonly outputDevice: OutputDevice;
  readonly #playback: Playback;
  readonly #state: FeatureState;
  #sleepTimer: SleepTimer | undefined;
  #spectrum: Spectrum | undefined;
  #hasExclusiveTabs = false;
  #keepsAwake = false;

  readonly withText = lazy(() =>
    import('./timed-text/timed-text').then((part) => new part.TimedText(this.#playback)),
  );

  readonly #withCasting = lazy(() =>
    import('./casting/casting').then((part) => new part.Casting(this.#playback, this.#state.cast)),
  );

  constructor(playback: Playback, state: FeatureState) {
    this.#playback = playback;
    this.#state = state;
    this.outputDevice = new OutputDevice(playback, state);
  }

  configure({ exclusiveTabs, rememberPositions }: StereoConfig): void {
    if (rememberPositions) this.#playback.places ??= new RememberedPositions(this.#playback);
    if (!exclusiveTabs || this.#hasExclusiveTabs) return;
    this.#hasExclusiveTabs = true;
    keepTabsExclusive(this.#playback);
  }

  keepAwake(): void {
    if (!this.#keepsAwake) new KeepAwake(this.#playback);
    this.#keepsAwake = true;
  }

  updateSleepTimer(): void {
    this.#sleepTimer ??= new SleepTimer(this.#playback, this.#state);
    this.#sleepTimer.update();
  }

  /** `volumeWrites` is their count when the fade was asked for. */
  fade(volume: unknown, ms: unknown, volumeWrites: number): Promise<void> {
    return fade(this.#playback, volume, ms, () => this.#state.volumeWrites !== volumeWrites);
  }

  analyse(): void {
    const { spectrumCallbacks } = this.#state;
    this.#spectrum ??= new Spectrum(
      this.#playback,
      environment.createAudioContext!(),
      spectrumCallbacks,
    );
    this.#spectrum.wake();
  }

  withCasting(use: UseCasting): Promise<void> {
    const { promise, resolve, reject } = pending();
    this.#withCasting((casting) => resolve(use(casting)), reject);
    return promise;
  }
}
