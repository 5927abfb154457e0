import type { UrlCache } from '../cache/url-cache';
import { type Identifier } from '../formats/identifier';
import { type StereoUrl } from '../formats/stereo-url';
import type { UrlErrors } from '../track/types';
import type { Resolution, ResolveContext } from '../types';
import type { Sound } from '../versions/types';
import { ErrorCache } from '../views/error-cache';
import { MetadataCache } from '../views/metadata-cache';
import { SoundCache } from '../views/sound-cache';
import { type SoundProxy } from '../views/sound-proxy';
import { BaseService } from './base';
/** The layer of the service that finds sounds, and shows what the cache holds. */
export declare abstract class LibraryService extends BaseService {
    #private;
    /** The Sounds that have loaded. Most apps need only `findSound` and `sounds`. */
    readonly soundCache: SoundCache;
    /** Metadata by identifier, before or after its sound loads. */
    readonly metadataCache: MetadataCache;
    /** The errors of the URLs that failed. Most apps need only `cachedErrors`. */
    readonly errorCache: ErrorCache;
    /** The URLs that identifiers resolved to, for an app that wants a function called only once. */
    readonly urlCache: UrlCache;
    /** A task that resolves an identifier to the array of URLs that `pre-load` carries. */
    resolveIdentifierTask: import("ember-concurrency").TaskForAsyncTaskFunction<unknown, (identifier: Identifier) => Promise<StereoUrl[]>>;
    /**
     * The Sounds that have loaded, the oldest first. Under `api: 6` it also lists those that are
     * loading or have failed.
     */
    get sounds(): Sound[];
    /** The Sounds that have loaded, the oldest first, under either `api`. */
    get loadedSounds(): Sound[];
    /** The `url` of each Sound that has loaded. */
    get loadedUrls(): string[];
    /** The errors of each URL that has failed. A later success clears a URL's entry. */
    get cachedErrors(): UrlErrors[];
    /**
     * Override or assign this to say where a name, such as `episode:42`, is now. Give or promise
     * `{ url, xhr }`, or `undefined` to use the URL as it is. An error, or no answer for 30 s, fails
     * the play or the download. A `retry` has the config's `reconnect.tryTimeout` to answer.
     *
     * It is given every URL, made absolute, before each use of the network. It is not asked for
     * rendering, a restored session or a stored file. On a phone, the listener need not tap again
     * after the wait for it.
     *
     * Its answer is never stored. `sound.url`, `pre-load` and each failure have the name, though an
     * app's own connection has the address as its `url`.
     */
    resolveAudio(_url: string, _context: ResolveContext): Resolution | PromiseLike<Resolution>;
    /**
     * The identifier's Sound, with no request. A getter that calls it updates when the sound arrives.
     * It gives `undefined` until the sound has loaded, except under `api: 6`, which has a Sound at
     * once. Under `api: 5`, a list finds the sound of any of its URLs: the one that was current last.
     */
    findSound(identifier: Identifier): Sound | undefined;
    /** The identifier's Sound if it has loaded, or else `undefined`, under either `api`. */
    findLoadedSound(identifier: Identifier): Sound | undefined;
    /** One stable, tracked object that describes the identifier before and after it loads. */
    soundProxy(identifier: Identifier): SoundProxy;
    /**
     * Cancels the sound's loads, stops it, tears it down and forgets it. Do not use that Sound
     * afterwards, except under `api: 6`, where it is no longer current but can load again.
     */
    removeSound(identifier: Identifier): void;
}
