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
    readonly soundCache: SoundCache;
    readonly metadataCache: MetadataCache;
    readonly errorCache: ErrorCache;
    readonly urlCache: UrlCache;
    resolveIdentifierTask: import("ember-concurrency").TaskForAsyncTaskFunction<unknown, (identifier: Identifier) => Promise<StereoUrl[]>>;
    /** The Sounds that were asked to load, oldest first. Under `api: 5`, only those that did. */
    get sounds(): Sound[];
    get loadedSounds(): Sound[];
    get loadedUrls(): string[];
    get cachedErrors(): UrlErrors[];
    /**
     * Override or assign this to say where a name, such as `episode:42`, is now. It is asked before
     * each use of the network, and its answer is never stored. `undefined` uses the URL as it is.
     */
    resolveAudio(_url: string, _context: ResolveContext): Resolution | PromiseLike<Resolution>;
    /** Under `api: 5` there is no Sound until it has loaded. Under `api: 6` there is one at once. */
    findSound(identifier: Identifier): Sound | undefined;
    findLoadedSound(identifier: Identifier): Sound | undefined;
    soundProxy(identifier: Identifier): SoundProxy;
    /** Stops the sound, tears it down and forgets it. */
    removeSound(identifier: Identifier): void;
}
