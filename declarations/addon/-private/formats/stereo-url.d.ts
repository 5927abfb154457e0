import type { Address } from './identifier';
/**
 * One URL that is about to be tried. A `pre-load` listener may rewrite it, and the sound is then
 * found under both the old URL and the new.
 */
export declare class StereoUrl {
    #private;
    /** The addon creates these. A relative `url` is resolved against `base`. */
    constructor(url: string, mimeType: string | undefined, base: string | undefined);
    /** The absolute URL. Set it to load another in its place. */
    get url(): string;
    set url(url: string);
    /** Another name for `url`, which may be set too. */
    get href(): string;
    set href(url: string);
    /** The type that was given or set, or else the one that the extension implies. */
    get mimeType(): string | undefined;
    set mimeType(type: string | undefined);
    /** The URL's path, with no origin, query or hash. */
    get pathname(): string;
    /** Gives `url`. */
    toString(): string;
    /** Gives `url`, so that JSON holds it as a string. */
    toJSON(): string;
}
export declare function toStereoUrls(addresses: Address[], base: string | undefined): StereoUrl[];
