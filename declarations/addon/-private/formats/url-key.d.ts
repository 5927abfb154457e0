/** The names of query parameters that do not make a different sound, or `true` for all. */
export type IgnoredParams = boolean | readonly string[];
/** A name such as `episode:é`, text that is no URL, or one with no base is only trimmed. */
export declare function absoluteUrl(url: string, base: string | undefined): string;
/** The absolute URL, if it is `http(s)`. Any other kind could run script or read the device. */
export declare function httpUrl(text: string, base?: string): string | undefined;
/** Whether the URL is of a scheme that browsers do not fetch, as `episode:42` is. */
export declare function isBareName(url: string): boolean;
/** Two absolute URLs name the same sound when their keys are equal. */
export declare function urlKey(url: string, ignored?: IgnoredParams): string;
/** The scheme, host and port of an absolute URL; `''` for one that has no host. */
export declare function originOf(url: string): string;
/** Upgrades `http:` to `https:` on a secure `page` (a URL or protocol). Loopback is exempt. */
export declare function upgraded(url: string, page?: string): string;
