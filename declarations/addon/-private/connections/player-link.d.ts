import type BaseSound from '../../stereo-connections/base';
import { ElementPool } from '../engine/element-pool';
import { Player, type PlayerHost } from '../engine/player';
import { RetryPolicy } from '../engine/retry';
import type { OpenSource } from '../engine/source';
import type { MediaInfo, PlayerEvent, SourceOptions } from '../engine/types';
/** Joins a built-in connection to its player: commands go down, and news comes up as the connection's events. */
export declare class PlayerLink implements PlayerHost {
    #private;
    window: MediaInfo['window'];
    behindLive: number | undefined;
    epoch: number | undefined;
    isSeekable: boolean;
    isBuffering: boolean;
    /** Data has begun to come. */
    hasAnswered: boolean;
    readonly pool: ElementPool;
    readonly openSource: OpenSource;
    readonly player: Player;
    constructor(sound: BaseSound, openSource: OpenSource);
    get url(): string;
    get mimeType(): string | undefined;
    get options(): SourceOptions;
    get retry(): RetryPolicy;
    get wantsCors(): boolean;
    get isCurrent(): boolean;
    get hasRecording(): boolean;
    load(): void;
    /** Loads a released file again, so that it is ready to start. */
    preload(): void;
    prime(isPrimed: boolean): void;
    play(): void;
    pause(): void;
    stop(): void;
    seek(position: number): number;
    goLive(): void;
    destroy(): void;
    notify(event: PlayerEvent, error?: string): void;
}
