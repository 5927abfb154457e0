import BaseSound from '../../stereo-connections/base';
export declare const isBuiltIn: (connection: typeof BaseSound) => boolean;
export declare function canElementPlay(type: string): boolean;
/** What the built-in connections share. They differ only in how audio gets into the element. */
export declare abstract class ElementSound extends BaseSound {
    get _measuredSeekable(): boolean | undefined;
    get seekableRange(): readonly [start: number, end: number] | undefined;
    get behindLive(): number | undefined;
    get currentTime(): Date | undefined;
    set currentTime(currentTime: Date | undefined);
    get audioElement(): HTMLAudioElement | undefined;
    set audioElement(element: HTMLAudioElement | undefined);
    setup(): void;
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    pause(): void;
    stop(): void;
    goLive(): void;
    teardown(): void;
    _setVolume(volume: number): void;
    _setPlaybackSpeed(speed: number): void;
    _audioDuration(): number;
    _currentPosition(): number;
    _setPosition(position: number): number;
}
