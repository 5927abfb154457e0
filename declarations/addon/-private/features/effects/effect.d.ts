import type { XhrOptions } from '../../engine/types';
import type { Identifier } from '../../formats/identifier';
import type { Revision } from '../../utils/tracking';
export interface RegisterOptions {
    /** A second play sounds over the first, and does not restart it. */
    overlap?: boolean;
    xhr?: XhrOptions;
}
export interface EffectOptions {
    loop?: boolean;
    /** Called when the sound has run to its end: not when it is stopped, and never for a loop. */
    onEnded?: () => unknown;
}
/** One named effect, and its voices. */
export declare class Effect {
    #private;
    readonly loaded: Promise<void>;
    constructor(name: string, identifier: Identifier, { overlap, xhr }: RegisterOptions, changes: Revision);
    get isPlaying(): boolean;
    /** Takes the place of the effect that had its name, if any, and keeps that one's mute. */
    replace(other: Effect | undefined, isMuted: boolean): void;
    play({ loop, onEnded }: EffectOptions): void;
    stop(): void;
    mute(isMuted: boolean): void;
    destroy(): void;
}
