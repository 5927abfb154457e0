import BaseSound from '../../stereo-connections/base';
import type { OpenSource } from '../engine/source';
import type { Levels } from '../track/adapter';
import type { Track } from '../track/track';
import { PlayerLink } from './player-link';
/** The link to the player behind a built-in connection. An app's own has none. */
export declare function playerLinkOf(sound: unknown): PlayerLink | undefined;
/** The element that a track's player holds now. Unlike `audioElement`, it is untracked and never warns. */
export declare function elementOf(track: Track | undefined): HTMLAudioElement | undefined;
export declare const isBuiltIn: (connection: typeof BaseSound) => boolean;
export declare function canElementPlay(type: string): boolean;
/** What the built-in connections share. They differ only in how audio gets into the element. */
export declare abstract class ElementSound extends BaseSound {
    /** @internal */
    abstract get _openSource(): OpenSource;
    get _measuredSeekable(): boolean | undefined;
    /** @internal */
    get _isStarved(): boolean;
    get seekableRange(): readonly [start: number, end: number] | undefined;
    get behindLive(): number | undefined;
    get currentTime(): Date | undefined;
    set currentTime(currentTime: Date | undefined);
    get audioElement(): HTMLAudioElement | undefined;
    set audioElement(element: HTMLAudioElement | undefined);
    /** @internal The same, for the addon's own use. */
    get _element(): HTMLAudioElement | undefined;
    setup(): void;
    play(_options?: {
        position?: number | string;
    }): void | Promise<void>;
    pause(): void;
    stop(): void;
    goLive(): void;
    teardown(): void;
    _setVolume(volume: number): void;
    /** @internal */
    _setLevels({ volume, gain }: Levels): void;
    _setPlaybackSpeed(speed: number): void;
    _audioDuration(): number;
    _currentPosition(): number;
    _setPosition(position: number): number;
}
