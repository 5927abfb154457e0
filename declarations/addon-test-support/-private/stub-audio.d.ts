/**
 * Makes `document.createElement` give fakes for audio and video, until the result's `restore()` is
 * called. `setupStereoTest` does this for each test.
 */
export declare function stubAudio(): {
    /** Brings real elements back, once every caller of `stubAudio` has called it. */
    restore(): void;
};
