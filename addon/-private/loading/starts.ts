import type { TrackCache } from '../cache/track-cache';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Extensions, SavedPlace } from './extensions';
import type { Request } from './request';

interface Collaborators {
  cache: TrackCache;
  extensions: Extensions;
}

/** Something that may be played more than once with the same options, such as a queue's item. */
interface Item {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

/** Decides where a sound starts, however it is played. Times are milliseconds. */
export class Starts {
  readonly #core: Collaborators;
  readonly #startedItems = new WeakSet<Item>();
  readonly #interruptedItems = new WeakSet<Item>();
  readonly #links = new WeakMap<Track, number>();
  readonly #placesBeforePreview = new WeakMap<Track, number | undefined>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** The call's `position`, else the saved place, else the track's own, if there is any. */
  startOf(
    urls: readonly string[],
    track: Track | undefined,
    { position, restart }: LoadOptions,
  ): number | undefined {
    const { places } = this.#core.extensions;
    places?.reload?.();
    const own = track && !restart ? this.placeOf(track) : undefined;
    return toNumber(position) ?? places?.find(urls)?.position ?? own;
  }

  /** How far the listener has got in a loaded track. A preview does not move that. */
  placeOf(track: Track): number | undefined {
    return track.isPreview ? this.#placesBeforePreview.get(track) : track.place;
  }

  savedPlaceOf(identifier: Identifier): SavedPlace | undefined {
    return this.#core.extensions.places?.find(this.#urlsOf(identifier));
  }

  isFinished(identifier: Identifier): boolean {
    return !!this.#core.extensions.places?.isFinished?.(this.#urlsOf(identifier));
  }

  /** An item's `position` applies to its first start. After that, a place that it has wins. */
  optionsOf(item: Item): Pick<LoadOptions, 'position' | 'restart'> {
    if (this.#interruptedItems.has(item)) return { position: undefined, restart: false };
    const hasLaterPlace = this.hasStarted(item) && this.savedPlaceOf(item.identifier);
    return { position: hasLaterPlace ? undefined : item.options.position, restart: true };
  }

  hasStarted(item: Item): boolean {
    return this.#startedItems.has(item);
  }

  markStarted(item: Item): void {
    this.#startedItems.add(item);
    this.#interruptedItems.delete(item);
  }

  /** The item has made way for another, and will resume where it is when its turn comes. */
  markInterrupted(item: Item): void {
    this.#interruptedItems.add(item);
  }

  /** A link's time applies once. A place that was reached after it wins. */
  startFromLink(identifier: Identifier, link: number | undefined): number | undefined {
    const saved = this.savedPlaceOf(identifier);
    return link === undefined || link === saved?.link ? saved?.position : link;
  }

  linkOf(track: Track): number | undefined {
    return this.#links.get(track);
  }

  setLink(track: Track, link: number): void {
    this.#links.set(track, link);
  }

  /** Saves the track's place for after a preview. Call it before the request moves the track. */
  prepare(track: Track | undefined, { preview }: LoadOptions): void {
    if (track && preview) this.#placesBeforePreview.set(track, this.placeOf(track) || undefined);
  }

  /** Seeks a found track to its start. `isFresh` means that it has just loaded. */
  cue(track: Track, { intent, options }: Request, isFresh: boolean): void {
    const { position, preview, restart } = options;
    const { sound } = track.adapter!;
    const start = this.startOf(track.urls, track, options);
    const link = this.linkOf(track) ?? this.#core.extensions.places?.find(track.urls)?.link;
    // A playing preview becomes a normal play where it is, unless that would lose a place.
    const continues = track.isPlaying && (intent === 'load' || start === undefined);
    const undoesPreview = track.isPreview && !preview && !continues;
    track.isPreview = !!preview;
    if (link !== undefined) this.setLink(track, link);

    // An early track is already playing from its start position.
    if (restart && track.isEarly) return;
    if (toNumber(position) !== undefined) track.cue(start!);
    else if (!sound.isLive && (restart || undoesPreview)) track.cue(start ?? 0);
    else if (restart && !isFresh) sound.goLive();
  }

  #urlsOf(identifier: Identifier): string[] {
    const [addresses] = this.#core.cache.records.expand(identifier);
    return addresses.map(({ url }) => url);
  }
}
