import type { TrackCache } from '../cache/track-cache';
import type { UrlCache } from '../cache/url-cache';
import type { Events } from '../events';
import { type Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import type { LoadOptions } from '../track/types';
import type { Api } from '../versions/api';
import type { LoadResult } from '../versions/types';
import type { Extensions } from './extensions';
import type { Finder } from './finder';
import type { Found, Registrar } from './registrar';
import { Request, type Intent } from './request';
import type { Starts } from './starts';
interface Collaborators {
    api: Api;
    cache: TrackCache;
    events: Events;
    extensions: Extensions;
    finder: Finder;
    registrar: Registrar;
    settings: Settings;
    starts: Starts;
    urlCache: UrlCache;
}
/** Opens requests, takes each from its identifier to a connection, and gives it its outcome. */
export declare class Loader {
    #private;
    /** How many of the app's calls of `load` have yet to find their audio. */
    loads: number;
    /** Those that are still open, the oldest first. */
    readonly requests: Set<Request>;
    constructor(core: Collaborators);
    open(identifier: Identifier, options: LoadOptions | undefined, intent: Intent): Request;
    /** This stays synchronous unless something has to be awaited. */
    find(request: Request): Found | Promise<Found>;
    resultOf({ track, failures }: Request): LoadResult;
    succeed(request: Request): Promise<LoadResult>;
    /** Turns what a step threw into the request's outcome. */
    fail(request: Request, thrown: unknown): Promise<LoadResult>;
    announceFailure(request: Request, error: string): void;
    /** Until the request has loaded, its identifier and its track show as loading. */
    markLoading(request: Request): void;
    /** Whether the request is for the same audio as the identifier. */
    concerns(request: Request, identifier: Identifier): boolean;
}
export {};
