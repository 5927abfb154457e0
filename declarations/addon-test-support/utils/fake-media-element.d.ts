import { type FailureCause } from 'ember-stereo/-private/formats/failure-reason';
/** A fake `<audio>`, scripted by its URL, that fires events in a real element's order. */
export default class FakeMediaElement extends HTMLElement {
    #private;
    readyState: number;
    networkState: number;
    duration: number;
    paused: boolean;
    seeking: boolean;
    loop: boolean;
    preload: string;
    crossOrigin: string | null;
    defaultPlaybackRate: number;
    sinkId: string;
    error: {
        code: number;
        message: string;
        cause?: FailureCause;
    } | null;
    get src(): string;
    set src(src: string);
    get currentSrc(): string;
    get ended(): boolean;
    get buffered(): TimeRanges;
    get seekable(): TimeRanges;
    get currentTime(): number;
    set currentTime(seconds: number);
    get volume(): number;
    set volume(volume: number);
    get muted(): boolean;
    set muted(muted: boolean);
    get playbackRate(): number;
    set playbackRate(rate: number);
    canPlayType(type: string): CanPlayTypeResult;
    load(): void;
    play(): Promise<void>;
    pause(): void;
    setSinkId(id: string): Promise<void>;
    /** Fires an event at once, with the fields of `event`. */
    trigger(name: string, event?: object): void;
}
