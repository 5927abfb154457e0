/** An app's `reconnect` setting: whether anything is tried again, and at what pace. */
export declare class RetryPolicy {
    readonly isEnabled: boolean;
    readonly times: {
        hedgeAfter: number;
        stallAfter: number;
        mirrorAfter: number;
        tryTimeout: number;
        firstDelay: number;
        maxDelay: number;
        giveUpAfter: number;
        giveUpFileAfter: number;
    };
    constructor(setting?: unknown);
    /** How long to leave between the start of try number `tries`, from 0, and the next. */
    backoff(tries: number, chance?: number): number;
}
/** The tries for one source, over all of its outages. Everything that retries has one. */
export declare class Retries {
    #private;
    count: number;
    /** A URL that has played with the browser offline needs no network, whatever that claims. */
    constructor(policy: RetryPolicy, needsNetwork?: () => boolean);
    get isOffline(): boolean;
    /** The milliseconds that the backoff still holds the next try back. */
    get dueIn(): number;
    /** An outage begins. After a relapse, the earlier tries still count. */
    dropped(): void;
    tried(): void;
    recovered(): void;
    /** What made the earlier tries fail has gone, so the next is due at once. */
    reset(): void;
    whenOnline(signal: AbortSignal): Promise<void>;
    /** Makes one try after another until the signal aborts: with backoff, and none while offline. */
    repeat(signal: AbortSignal, attempt: () => Promise<unknown>): Promise<void>;
    /** Calls back when an outage has gone on too long. Time offline is no evidence against a host. */
    giveUpLater(isLive: boolean, signal: AbortSignal, giveUp: () => void): void;
}
/** Resolves after `ms`, or sooner if the browser comes online or the signal aborts. */
export declare function sleep(ms: number, signal: AbortSignal): Promise<void>;
