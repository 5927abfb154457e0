/** Stands in for `<audio>`: its URL scripts it, and it fires events in the order that a real one does. */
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
    /** Fires that event at once, with the fields of `event`. */
    trigger(name: string, event?: object): void;
    /** The milliseconds of real time after which it will have ended, if it plays on. */
    get endsIn(): number;
    /** Moves a playing element's clock on by this many milliseconds of real time. */
    advance(ms: number): void;
    /** Does what a real element does when its server has gone and its buffer has run out: a stream ends, and a file fails. */
    drop(): void;
}
