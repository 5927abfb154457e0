import { type ConnectionEntry } from '../settings/config';
import type { Connection } from '../versions/types';
export declare const DEFAULT_CONNECTIONS: string[];
/** Finds connections by name, an app's own first, and holds the list in use. */
export declare class ConnectionLoader {
    #private;
    private loaded;
    constructor(owned: object);
    get names(): string[];
    get connections(): Connection[];
    get(name: string): Connection | undefined;
    /** If one name is unknown, the list in use stays as it was. */
    load(entries: readonly ConnectionEntry[]): void;
}
