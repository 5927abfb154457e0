import { task } from 'ember-concurrency';
import type { UrlCache } from '../cache/url-cache';
import { environment } from '../engine/environment';
import { resolveIdentifier, type Identifier } from '../formats/identifier';
import { toStereoUrls, type StereoUrl } from '../formats/stereo-url';
import type { UrlErrors } from '../track/types';
import type { Resolution, ResolveContext } from '../types';
import { makeGettersObservable, makeGettersOverridable } from '../utils/tracking';
import type { Sound } from '../versions/types';
import { ErrorCache } from '../views/error-cache';
import { MetadataCache } from '../views/metadata-cache';
import { SoundCache } from '../views/sound-cache';
import { SoundProxies, type SoundProxy } from '../views/sound-proxy';
import { BaseService } from './base';

/** The layer of the service that finds sounds, and shows what the cache holds. */
export abstract class LibraryService extends BaseService {
  readonly soundCache = new SoundCache(this._core);
  readonly metadataCache = new MetadataCache(this._core);
  readonly errorCache = new ErrorCache(this._core);
  readonly urlCache: UrlCache = this._core.urlCache;
  readonly #proxies = new SoundProxies(this._core);

  resolveIdentifierTask = task(async (identifier: Identifier): Promise<StereoUrl[]> => {
    const { records } = this._core.cache;
    const resolving =
      this.urlCache.recall(identifier) ?? resolveIdentifier(identifier, records.setValue);
    return toStereoUrls(await resolving, environment.baseUrl());
  });

  /** The Sounds that were asked to load, oldest first. Under `api: 5`, only those that did. */
  get sounds(): Sound[] {
    const { api, cache } = this._core;
    return cache.tracks.flatMap((track) => api.view(track) ?? []);
  }

  get loadedSounds(): Sound[] {
    return this.soundCache.cachedSounds;
  }

  get loadedUrls(): string[] {
    return this.soundCache.cachedList;
  }

  get cachedErrors(): UrlErrors[] {
    return this.errorCache.cachedErrors;
  }

  /**
   * Override or assign this to say where a name, such as `episode:42`, is now. It is asked before
   * each use of the network, and its answer is never stored. `undefined` uses the URL as it is.
   */
  resolveAudio(_url: string, _context: ResolveContext): Resolution | PromiseLike<Resolution> {
    return undefined;
  }

  /** Under `api: 5` there is no Sound until it has loaded. Under `api: 6` there is one at once. */
  findSound(identifier: Identifier): Sound | undefined {
    const { api } = this._core;
    return api.view(api.provide(identifier, true));
  }

  findLoadedSound(identifier: Identifier): Sound | undefined {
    return this.soundCache.find(identifier);
  }

  soundProxy(identifier: Identifier): SoundProxy {
    return this.#proxies.for(identifier);
  }

  /** Stops the sound, tears it down and forgets it. */
  removeSound(identifier: Identifier): void {
    this._core.manager.remove(identifier);
  }
}

makeGettersObservable(LibraryService.prototype);
makeGettersOverridable(LibraryService.prototype);
