import { type ConnectionEntry } from '../settings/config';
import type { LoadOptions } from '../track/types';
import type { Connection } from '../versions/types';
export declare const DEFAULT_CONNECTIONS: string[];
/** Finds connections by name, an app's own first, and holds the list in use. */
export declare class ConnectionLoader {
    #private;
    private loaded;
    /** The resolver's types under which an app keeps connections. */
    readonly types: string[];
    /** Casting adds its own when its code arrives. */
    readonly builtIn: Connection[];
    constructor(owned: object);
    get names(): string[];
    get connections(): Connection[];
    get(name: string): Connection | undefined;
    /** If one name is unknown, the list in use stays as it was. */
    load(entries: readonly ConnectionEntry[]): void;
    /** An unknown name is passed over, unless no other is left. */
    choose(asked: LoadOptions['useConnections']): Connection[];
    /** One of those in use, an app's own, or a built-in one. */
    lookUp(name: string): Connection | undefined;
}
