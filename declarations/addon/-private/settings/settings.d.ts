import type Owner from '@ember/owner';
import { ElementPool } from '../engine/element-pool';
import { RetryPolicy } from '../engine/retry';
import type { StereoConfig } from './config';
/** What all the parts of one service share: its config, its elements and its lifetime. */
export declare class Settings {
    #private;
    isMobile: boolean;
    readonly owner: Owner | undefined;
    readonly pool: ElementPool;
    readonly lifetime: AbortSignal;
    config: StereoConfig;
    /** The config as it is now. An app's test may stub it on a service that exists. */
    latestConfig: () => StereoConfig;
    retry: RetryPolicy;
    constructor(owner: Owner | undefined);
    configure(readConfig: () => StereoConfig): void;
    /** Takes up what a test may have replaced since the last load. */
    refresh(): void;
    absolute(url: string): string;
    /** Two URLs name the same sound when their keys are equal. */
    readonly keyOf: (url: string) => string;
    readonly debug: (...message: unknown[]) => void;
    /** Nothing may go on to load for real once a test's fakes are gone. */
    followEnvironment(): void;
    destroy(): void;
}
