export { advanceClock, allowAutoplay, blockAutoplay, dropStream, restoreStream, } from './-private/controls';
export { script, type ScriptOptions } from './-private/script';
export { stubAudio } from './-private/stub-audio';
export { stubConnectionCreateWithFailure, stubConnectionCreateWithSuccess, } from './-private/stub-connection';
interface Hooks {
    beforeEach(callback: () => void): void;
    afterEach(callback: () => void): void;
}
export interface StereoTestOptions {
    /** With `manual`, a sound that plays moves only through `advanceClock`. */
    clock?: 'real' | 'manual';
}
/** Runs the real service on fake media elements: no network, no sound, and nothing left over. */
export declare function setupStereoTest(hooks: Hooks, { clock }?: StereoTestOptions): void;
