import BaseSound from '../../stereo-connections/base';
/** Whether a connection is one of those that play on an element of the addon's, or extends one. */
export declare const isBuiltIn: (connection: typeof BaseSound) => boolean;
/** Whether a plain `<audio>` element should be given that type in this browser. */
export declare function canElementPlay(type: string): boolean;
/**
 * What the NativeAudio, HLS, Howler and Icecast connections share. They differ only in how audio
 * gets into the element, and all deal with faults in the audio itself:
 *
 * - At a damaged spot or a change of sample rate, a file goes on half a second later. The step
 *   doubles while it still fails, up to about 30 s in all.
 * - A file that stops just short of its stated length has ended. That is within 5% of the length,
 *   but at least 3 s and at most 15 s.
 * - A file that drops, and whose host serves no ranges, is given up unless the browser can read up
 *   to its place again. It is not started over, and a mirror without ranges is passed over.
 * - A station that fails at the same point of each connection is given up. An intro at another
 *   sample rate does this.
 * - A saved place that is past the end starts at 0, and one that has left a live playlist at the
 *   live edge.
 *
 * Ten elements at most hold audio, and four sockets a host stay open, beyond those of loads in
 * flight. The sound that was used longest ago is released first. It keeps its identity, position
 * and metadata, and loads again when it is played. Destroying the app releases everything.
 */
export declare abstract class ElementSound extends BaseSound {
    /** `true` for live audio that has a window, `false` if it cannot seek, or else `undefined`. */
    get _measuredSeekable(): boolean | undefined;
    /**
     * The positions between which it can seek, in milliseconds. For a station, that is its window.
     */
    get seekableRange(): readonly [start: number, end: number] | undefined;
    /** How many milliseconds a seekable station is behind its live edge, right to half a second. */
    get behindLive(): number | undefined;
    /** The date of the audio being heard, for HLS that has program dates. */
    get currentTime(): Date | undefined;
    set currentTime(currentTime: Date | undefined);
    /**
     * Its element at this moment. Do not keep it, since a reconnect changes it. A development build
     * warns once if its audio is from another origin, and the sound lacks `crossOrigin`.
     */
    get audioElement(): HTMLAudioElement | undefined;
    set audioElement(element: HTMLAudioElement | undefined);
    /** Starts loading its URL. */
    setup(): void;
    /** Starts or resumes the audio, and loads it again if its element was released. */
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    /** Pauses the audio. A station stops downloading, unless an option keeps it open. */
    pause(): void;
    /** Stops the audio. Only a plain file that is seekable keeps its element. */
    stop(): void;
    /** Returns a station that was rewound to its live edge. */
    goLive(): void;
    /** Releases its elements, sockets and timers. */
    teardown(): void;
    /** Sets the element's volume, from 0 to 100. */
    _setVolume(volume: number): void;
    /** Sets the speed. A station at its live edge stays at 1×. */
    _setPlaybackSpeed(speed: number): void;
    /** The measured length in milliseconds, which is `Infinity` for a plain stream. */
    _audioDuration(): number;
    /** The element's position, in milliseconds. */
    _currentPosition(): number;
    /** Seeks to that many milliseconds, and returns the new position. */
    _setPosition(position: number): number;
}
