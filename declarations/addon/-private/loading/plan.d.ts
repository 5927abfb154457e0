import type { XhrOptions } from '../engine/types';
import type { Address } from '../formats/identifier';
import type { Connection } from '../versions/types';
import type { Copy } from './extensions';
/** A URL to try, and how it came to be tried. */
export interface Target extends Address {
    /** The URL, as the app gave it, that led here. */
    given: string;
    /** The station lists that it was found through, the outermost first. */
    via: string[];
    /** An element refuses it for its label, so it is fetched first. */
    isMislabelled?: boolean;
    /** A built-in connection reads this in place of the URL. */
    copy?: Copy;
}
/** Without a connection, the target is a station list to read, or a URL that nothing accepts. */
export interface Step {
    target: Target;
    connection?: Connection;
}
export declare const connectionKeyOf: (connection: Connection) => string;
/** The order of attempts. With `isNativeFirst`, NativeAudio has its turn at every URL first. */
export declare function plan(targets: Target[], connections: readonly Connection[], isNativeFirst: boolean): Step[];
/** An app's headers follow a station list only as far as its own host. */
export declare function xhrFor(target: Target, xhr: XhrOptions | undefined): XhrOptions | undefined;
/** A SHOUTcast server answers a browser at its root with a status page, and at `/;` with the stream. */
export declare function shoutcastStream(target: Target): Target | undefined;
/** Where a target's bytes come from. A stored copy and its URL are two sources. */
export declare const sourceOf: ({ url, copy }: Target) => string;
/** A stored copy comes first, then the sources after the one that dropped, and that one itself last. */
export declare function rotate(targets: Target[], dropped: string): Target[];
