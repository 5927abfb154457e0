import type { Address } from './identifier';
/** One URL that is about to be tried. A `pre-load` listener may rewrite it. */
export declare class StereoUrl {
    #private;
    constructor(url: string, mimeType: string | undefined, base: string | undefined);
    get url(): string;
    set url(url: string);
    get href(): string;
    set href(url: string);
    get mimeType(): string | undefined;
    set mimeType(type: string | undefined);
    get pathname(): string;
    toString(): string;
    toJSON(): string;
}
export declare function toStereoUrls(addresses: Address[], base: string | undefined): StereoUrl[];
