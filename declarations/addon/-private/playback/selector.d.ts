import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import type { LoadOptions } from '../track/types';
import type { Api } from '../versions/api';
import type { LoadResult } from '../versions/types';
import type { Playback } from './playback';
import type { ServiceCalls } from './service-calls';
import type { UpNext } from './up-next/up-next';
/** What the listener last asked to hear, whether it is loading, playing or has failed. */
export interface Selection {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
    /** Goes on with it, or asks for it again in the way that it was asked for. It never rejects. */
    play(): Promise<LoadResult>;
}
interface Collaborators {
    api: Api;
    events: Events;
    playback: Playback;
    service: ServiceCalls;
    upNext: UpNext;
}
/** Owns the selection, and knows what Play means when it names no sound. */
export declare class Selector {
    #private;
    selection: Selection | undefined;
    constructor(core: Collaborators);
    /** `ask` is how to ask for it again while it is not the current sound. */
    select(identifier: Identifier, options: LoadOptions, ask?: () => Promise<LoadResult>): void;
    /** Goes on with the current sound, or with what follows if that has ended. */
    resume(): Promise<LoadResult>;
}
export {};
