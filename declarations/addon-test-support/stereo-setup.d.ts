export { advanceClock, allowAutoplay, blockAutoplay, dropStream, restoreStream, } from './-private/controls';
export { script, type ScriptOptions } from './-private/script';
export { stubAudio } from './-private/stub-audio';
export { stubConnectionCreateWithFailure, stubConnectionCreateWithSuccess, } from './-private/stub-connection';
/** The hooks that QUnit gives a module. */
interface Hooks {
    /** Adds a step before each test. */
    beforeEach(callback: () => void): void;
    /** Adds a step after each test. */
    afterEach(callback: () => void): void;
}
/** The second argument of `setupStereoTest`. */
export interface StereoTestOptions {
    /**
     * With `manual`, a sound moves only through `advanceClock`. With `real`, the default, it also
     * advances in real time.
     */
    clock?: 'real' | 'manual';
}
/**
 * Runs the real service on fake media elements, for each test of a module. There is no network and
 * no sound, and nothing is left for the next test. That holds for every built-in connection, and
 * for effects.
 *
 * - `settled()` waits for a load, a start or a download, and never for a sound that is playing or
 *   blocked. A load lasts 30 ms, so that `waitUntil` can see it. A seek reads back at once.
 * - The keys of `localStorage` that begin with `ember-stereo:` are set aside, and put back after
 *   the test. The storage is real, so a test can store a record before it looks the service up, or
 *   read what was saved. `clearListenerData` reaches no other tab.
 * - Each test has an empty list of downloads. A URL's script decides whether it is stored.
 * - Chapters and transcripts are fetched only from the page's own origin, and from `data:` and
 *   `blob:` URLs. `chapters: true` finds none.
 * - Station lists are not read, `onAudioProcess` gives no data, and the Cast SDK is never fetched.
 */
export declare function setupStereoTest(hooks: Hooks, { clock }?: StereoTestOptions): void;
