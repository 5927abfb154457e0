import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { allowAutoplay } from './-private/controls';
import { isolateDownloads } from './-private/fake-downloads';
import { forgetScripts } from './-private/script';
import { isolateStorage } from './-private/storage';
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
export { script, type ScriptOptions } from './-private/script';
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
  let restoreStorage: () => void;
  let restoreDownloads: () => void;

  hooks.beforeEach(() => {
    audio = stubAudio();
    restoreStorage = isolateStorage();
    restoreDownloads = isolateDownloads();
    test = new AbortController();
    restoreEnvironment = useEnvironment({ signal: test.signal });
    world.isClockManual = clock === 'manual';
  });

  hooks.afterEach(() => {
    // The app outlives this hook briefly, and must not start a real load.
    test.abort();
    restoreEnvironment();
    restoreDownloads();
    restoreStorage();
    allowAutoplay();
    restoreStubs();
    forgetScripts();
    audio.restore();
  });
}
