import { type ConnectionEntry } from '../settings/config';
import type { Connection } from '../versions/types';
export declare const DEFAULT_CONNECTIONS: string[];
/** Finds connections by name, an app's own first, and holds the list in use. */
export declare class ConnectionLoader {
    #private;
    private loaded;
    /** The service creates its own, as `stereo.connectionLoader`. */
    constructor(owned: object);
    /** The names of the connections in use, in order. */
    get names(): string[];
    /** The classes in use, in order. */
    get connections(): Connection[];
    /** The class in use under that name or key, if there is one. */
    get(name: string): Connection | undefined;
    /** Replaces the list in use. An unknown name throws, and leaves the list as it was. */
    load(entries: readonly ConnectionEntry[]): void;
}
