import { type FailureCause } from 'ember-stereo/-private/formats/failure-reason';
/**
 * The fake `<audio>` of `setupStereoTest`, which its URL scripts. It has a real element's state and
 * order of events, and leaves out those that the network's timing decides, such as `stalled`. It is
 * the default export of `ember-stereo/test-support/utils/fake-media-element`.
 */
export default class FakeMediaElement extends HTMLElement {
    #private;
    /** 0 until it has loaded, and then 4. */
    readyState: number;
    /** 0 with no source, 1 for a loaded file, 2 while loading or streaming, and 3 after a failure. */
    networkState: number;
    /** The length in seconds: `NaN` until it has loaded, and `Infinity` for a stream. */
    duration: number;
    /** False from `play()` until a pause, the end or a new load. */
    paused: boolean;
    /** True from a seek until just after its `seeking` event. */
    seeking: boolean;
    /** With `true`, a file starts over at its end. */
    loop: boolean;
    /** Kept, with no effect: a fake always loads. */
    preload: string;
    /** Kept, with no effect: a fake makes no request. */
    crossOrigin: string | null;
    /** Kept, with no effect on `playbackRate`. */
    defaultPlaybackRate: number;
    /** The device that `setSinkId` was last given. */
    sinkId: string;
    /** The scripted failure, shaped like a `MediaError`, or `null`. */
    error: {
        /** 4 for a load that failed, and 2 for a file that was dropped. */
        code: number;
        /** The failure's English text. */
        message: string;
        /** The `code` and `status` that the addon reports for it. */
        cause?: FailureCause;
    } | null;
    /** The absolute URL. Setting it starts a load. */
    get src(): string;
    set src(src: string);
    /** Always the same as `src`. */
    get currentSrc(): string;
    /** Whether a file is at its end, or a stream has been dropped. */
    get ended(): boolean;
    /** All of a loaded file, or a stream up to 10 s past its position. */
    get buffered(): TimeRanges;
    /** All of a loaded file, and nothing of a stream. */
    get seekable(): TimeRanges;
    /** The position in seconds. A seek reads back at once, and a stream ignores it. */
    get currentTime(): number;
    set currentTime(seconds: number);
    /** From 0 to 1. Any other value throws, as a real element's does. */
    get volume(): number;
    set volume(volume: number);
    /** False at first. A change fires `volumechange`. */
    get muted(): boolean;
    set muted(muted: boolean);
    /** How fast its clock runs. A change fires `ratechange`. */
    get playbackRate(): number;
    set playbackRate(rate: number);
    /** Gives `maybe` for any audio, video, HLS or Ogg type, and else `''`. */
    canPlayType(type: string): CanPlayTypeResult;
    /** Drops the pending events and loads `src` again, which takes 30 ms. */
    load(): void;
    /** Resolves once it plays. It rejects under `blockAutoplay()`, or if the load fails. */
    play(): Promise<void>;
    /** Stops its clock, and rejects a `play()` that is still waiting for the load. */
    pause(): void;
    /** Sets `sinkId`, and accepts any device. */
    setSinkId(id: string): Promise<void>;
    /** Fires an event by hand and at once, with the fields of `event`. */
    trigger(name: string, event?: object): void;
}
