import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { allowAutoplay } from './-private/controls';
import { stubAudio } from './-private/stub-audio';
import { restoreStubs } from './-private/stub-connection';
import { world } from './-private/world';

export {
  advanceClock,
  allowAutoplay,
  blockAutoplay,
  dropStream,
  restoreStream,
} from './-private/controls';
export { stubAudio } from './-private/stub-audio';
export {
  stubConnectionCreateWithFailure,
  stubConnectionCreateWithSuccess,
} from './-private/stub-connection';

interface Hooks {
  beforeEach(callback: () => void): void;
  afterEach(callback: () => void): void;
}

export interface StereoTestOptions {
  /** With `manual`, a sound that plays moves only through `advanceClock`. */
  clock?: 'real' | 'manual';
}

/** Runs the real service on fake media elements: no network, no sound, and nothing left over. */
export function setupStereoTest(hooks: Hooks, { clock }: StereoTestOptions = {}): void {
  let audio: { restore(): void };
  let test: AbortController;
  let restoreEnvironment: () => void;

  hooks.beforeEach(() => {
    audio = stubAudio();
    test = new AbortController();
    restoreEnvironment = useEnvironment({ signal: test.signal });
    world.isClockManual = clock === 'manual';
  });

  hooks.afterEach(() => {
    // The app outlives this hook for a moment, and must not go on to load anything for real.
    test.abort();
    restoreEnvironment();
    allowAutoplay();
    restoreStubs();
    audio.restore();
  });
}
