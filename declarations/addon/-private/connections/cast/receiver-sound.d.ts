import BaseSound from '../../../stereo-connections/base';
/** Whether this connection controls a receiver now. */
export declare const isAttached: (sound: object | undefined) => boolean;
/** What the two casting connections share. They differ only in the receiver that they drive. */
export declare abstract class ReceiverSound extends BaseSound {
    setup(): void;
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    pause(): void;
    stop(): void;
    _setVolume(volume: number): void;
    _setPlaybackSpeed(speed: number): void;
    _audioDuration(): number;
    _currentPosition(): number;
    _setPosition(position: number): number;
}
