import BaseSound from '../../../stereo-connections/base';
/** Whether this connection controls a receiver now. */
export declare const isAttached: (sound: object | undefined) => boolean;
/**
 * What the two casting connections share. They differ only in the receiver that they drive.
 *
 * - When someone else drives the receiver, the Sound follows. Its position runs on between reports.
 * - Audio for which the receiver gives no duration is a stream. A pause stops it there, and a play
 *   loads it afresh.
 * - A receiver that goes idle within 1.5 s of the end fires `audio-ended`, and otherwise
 *   `audio-paused`. A play then loads it again at its place.
 */
export declare abstract class ReceiverSound extends BaseSound {
    /** Gives the receiver its audio. It fails unless a cast is on. */
    setup(): void;
    /** Starts or resumes the receiver. */
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    /** Pauses the receiver, or stops a stream there. */
    pause(): void;
    /** Pauses the receiver, and the Sound then goes back to 0. The cast stays on. */
    stop(): void;
    /** Sets the receiver's volume, from 0 to 100. */
    _setVolume(volume: number): void;
    /** Sets the receiver's speed. A station stays at 1×. */
    _setPlaybackSpeed(speed: number): void;
    /** The length that the receiver reports, in milliseconds. */
    _audioDuration(): number;
    /** The receiver's position in milliseconds, as estimated from its last report. */
    _currentPosition(): number;
    /** Seeks the receiver to that many milliseconds, and returns the new position. */
    _setPosition(position: number): number;
}
