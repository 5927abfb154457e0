import type { Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { type Track } from '../track/track';
import type { Failure } from '../track/types';
import { Records, type Key } from './records';
/** The tracks that have been asked for, and the URLs that lead to each. */
export declare class TrackCache {
    #private;
    readonly records: Records;
    constructor(settings: Settings);
    /** The oldest first. */
    get tracks(): Track[];
    has(track: Track | undefined): boolean;
    keysOf(track: Track): Key[];
    add(track: Track): void;
    link(track: Track, url: string): void;
    remove(track: Track): void;
    /** A lone URL names no mirrors, and must not make a track forget those that it has. */
    noteIdentifier(track: Track, identifier: Identifier): void;
    /** A failed attempt is the URL's error, unless that is loaded and well. */
    noteFailure(failure: Failure): void;
    clearErrors(keys: Key[]): void;
}
