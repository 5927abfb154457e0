export type IgnoredParams = boolean | readonly string[];
/** Without a base, as under FastBoot, or for text that is no URL, the text stands as it is. */
export declare function absoluteUrl(url: string, base: string | undefined): string;
/** Two absolute URLs name the same sound when their keys are equal. */
export declare function urlKey(url: string, ignored?: IgnoredParams): string;
/** The scheme, host and port of an absolute URL; `''` for one that has no host. */
export declare function originOf(url: string): string;
/** The URL with https:, if the page, given by its URL or protocol, may not fetch it with http:. Loopback is exempt. */
export declare function upgraded(url: string, page?: string): string;
