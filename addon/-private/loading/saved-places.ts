import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Selection } from '../types';
import type { Api } from '../versions/api';
import type { Extensions, SavedPlace } from './extensions';

export interface Collaborators {
  api: Api;
  cache: TrackCache;
  extensions: Extensions;
  selector: { readonly selection: Selection | undefined };
}

/** Looks up saved places and played marks. A sound with `remember: false` has neither. */
export class SavedPlaces {
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  find(
    urls: readonly string[],
    track: Track | undefined,
    { remember = track?.options.remember }: LoadOptions = {},
  ): SavedPlace | undefined {
    return remember === false ? undefined : this.#core.extensions.places?.find(urls);
  }

  of(identifier: Identifier, options: LoadOptions | undefined): SavedPlace | undefined {
    const { cache, extensions } = this.#core;
    const saved = extensions.places?.find(cache.records.urlsOf(identifier));
    return saved && this.remembers(identifier, options) ? saved : undefined;
  }

  isFinished(identifier: Identifier, options: LoadOptions | undefined): boolean {
    const { cache, extensions } = this.#core;
    const isMarked = !!extensions.places?.isFinished?.(cache.records.urlsOf(identifier));
    return isMarked && this.remembers(identifier, options);
  }

  remembers(identifier: Identifier, options: LoadOptions | undefined): boolean {
    const { api, cache, selector } = this.#core;
    const known = options?.remember ?? api.find(identifier)?.options.remember;
    if (known !== undefined) return known !== false;
    // A restored selection has options before it has a track.
    const { selection } = selector;
    if (selection?.options.remember !== false) return true;
    return !cache.records.isSameAudio(selection.identifier, identifier);
  }
}
