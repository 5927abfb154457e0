import type { Track } from '../track/track';
import type { Fields } from '../track/types';
import { type Collaborators } from './failover';
/** Decides what becomes of each track that is heard, or about to be, when its connection is in trouble. */
export declare class Recovery {
    #private;
    constructor(core: Collaborators);
    /** The listener has asked afresh, so every URL gets another chance. */
    forgive(track: Track): void;
    /** Hears each event of a track's connection. True keeps it from the track. */
    rescue(track: Track, name: string, { error }: Fields): boolean;
    /** The track has lost its connection for good, as when a cast ends, and none would load at once. */
    replaceConnection(track: Track, error: string): void;
    statusChanged(track: Track): void;
}
