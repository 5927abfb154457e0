/**
 * Reads how much audio an element has, in seconds. Nothing here may be read before the metadata,
 * nor `seekable` before there is a length: WebKitGTK would then keep a duration of 0 for good.
 */
export declare class BufferGauge {
    #private;
    /** The source stated no length. This stays true when the browser later finds its end. */
    isEndless: boolean;
    /** A source that had an infinite duration has stopped coming. */
    hasFoundEnd: boolean;
    constructor(element: HTMLAudioElement);
    /** WebKitGTK shows no buffer for an endless source, and fires no `progress` while it is well. */
    get isBlind(): boolean;
    /** The end of the buffered run that holds the playhead. */
    get bufferedUntil(): number;
    /** Where the buffer is not shown, this is a guess. */
    get ahead(): number;
    /** After a seek, WebKitGTK can say for good that it has only one frame, while it plays the rest. */
    get canPlay(): boolean;
    get reachesEnd(): boolean;
    get isDownloading(): boolean;
    /** A host without ranges gives a length, but the browser can seek in little or none of it. */
    get isSeekable(): boolean;
    update(isScripted?: boolean): void;
}
