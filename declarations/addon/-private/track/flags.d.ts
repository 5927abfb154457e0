import { type Status } from './status';
/** A status, as a Sound shows it. */
export interface Flags {
    isLoading: boolean;
    isPlaying: boolean;
    isBlocked: boolean;
    isReconnecting: boolean;
    isErrored: boolean;
    error: string | null;
}
export declare function flagsOf(status: Status, isReady: boolean): Flags;
