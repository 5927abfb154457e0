/** `document.createElement` makes fakes for audio and video, until `restore()`. */
export declare function stubAudio(): {
    restore(): void;
};
