import type { Settings } from '../settings/settings';
import type { Failure } from '../track/types';
import type { Connection } from '../versions/types';
import type { Attempt } from './attempt';
import { type Step, type Target } from './plan';
import type { Request } from './request';
export interface RaceRules {
    /** Orders, and may thin out, each batch of URLs that is found. */
    order?: (found: Target[]) => Target[];
    plan(targets: Target[]): Step[];
    /** Whether a track has this URL loaded already. */
    isLoaded?(target: Target): boolean;
    join(target: Target, connection: Connection, signal: AbortSignal, isHedge: boolean): Attempt;
    /** Whether the page is holding the request's loads back. */
    isDeferred(): boolean;
    /** Hears each failure, and again when its cause is known better. */
    failed(failure: Failure): void;
}
export interface Winner {
    target: Target;
    /** Missing when a loaded track won. */
    attempt?: Attempt;
}
/** Tries steps in order until one is ready. A slow one does not hold up the next URL. */
export declare class Race {
    #private;
    readonly targets: Target[];
    /** Each settles when the cause of a failure has been looked into. */
    readonly inquiries: Promise<void>[];
    lastFailed: Attempt | undefined;
    constructor(request: Request, settings: Settings, rules: RaceRules);
    /** Resolves with nothing if every step fails. */
    run(targets: Target[]): Promise<Winner | undefined>;
}
