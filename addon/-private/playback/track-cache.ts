import type { Identifier } from '../formats/identifier';
import { trackOf, type Track } from '../track/track';
import type { Metadata } from '../track/types';
import { Revision } from '../utils/tracking';
import { Entries, type Key } from './entries';
import type { Target } from './plan';
import type { Request } from './request';
import type { Settings } from './settings';

/** How a track came by its connection. */
export interface Origin {
  target: Target;
  /** What its station lists named, in case they cannot be read again. */
  listed: Target[];
  /** It loaded while the browser claimed to be offline, so that claim says nothing about it. */
  worksOffline: boolean;
}

/** The tracks that have been asked for, and the URLs that lead to each. */
export class TrackCache {
  readonly entries: Entries;
  readonly origins = new WeakMap<Track, Origin>();
  readonly #tracks = new Set<Track>();
  readonly #revision = new Revision();
  readonly #keys = new WeakMap<Track, Set<Key>>();

  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.entries = new Entries(settings);
  }

  /** The oldest first. */
  get tracks(): Track[] {
    this.#revision.read();
    return [...this.#tracks];
  }

  has(track: Track | undefined): boolean {
    return this.#tracks.has(track!);
  }

  keysOf(track: Track): Key[] {
    return [...(this.#keys.get(track) ?? [])];
  }

  add(track: Track): void {
    if (!this.#tracks.has(track)) this.#revision.change();
    this.#tracks.add(track);
  }

  link(track: Track, url: string): void {
    const key = this.#settings.keyOf(url);
    this.#keys.set(track, (this.#keys.get(track) ?? new Set<Key>()).add(key));
    this.entries.update(key, { track });
  }

  remove(track: Track): void {
    for (const key of this.keysOf(track)) {
      if (this.entries.get(key).track === track)
        this.entries.update(key, { track: undefined, metadata: undefined });
    }
    this.#keys.delete(track);
    if (this.#tracks.delete(track)) this.#revision.change();
  }

  /** A lone URL names no mirrors, and must not make a track forget those that it has. */
  noteIdentifier(track: Track, identifier: Identifier): void {
    if (trackOf(identifier)) return;
    const { keyOf } = this.#settings;
    const isLone = (one: Identifier): boolean => this.entries.keysOf(one).length < 2;
    const asked = this.entries.expand(identifier)[0].map(({ url }) => this.#settings.absolute(url));
    const urls = new Map([...track.urls, ...asked].map((url) => [keyOf(url), url]));
    const keepsOwn = isLone(identifier) && !isLone(track.identifier);
    track.noteIdentifier(keepsOwn ? track.identifier : identifier, [...urls.values()]);
  }

  /** What a connection that is built for the request starts with. */
  metadataFor(
    { track, identifier, options }: Request,
    { url, given }: Target,
  ): Metadata | undefined {
    const known = track?.metadata ?? this.entries.metadataOf([url, given, identifier]);
    return Object.keys(options.metadata ?? {}).length ? { ...known, ...options.metadata } : known;
  }

  clearErrors(keys: Key[]): void {
    for (const key of keys) this.entries.update(key, { errors: undefined });
  }
}
