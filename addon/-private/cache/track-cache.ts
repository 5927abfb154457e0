import type { Identifier } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { mainFailure } from '../track/failure';
import { trackOf, type Track } from '../track/track';
import type { Failure } from '../track/types';
import { Revision } from '../utils/tracking';
import { Records, type Key } from './records';

/** The tracks that have been asked for, and the URLs that lead to each. */
export class TrackCache {
  readonly records: Records;
  readonly #tracks = new Set<Track>();
  readonly #revision = new Revision();
  readonly #keys = new WeakMap<Track, Set<Key>>();
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.records = new Records(settings);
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
    this.records.update(key, { track });
  }

  remove(track: Track): void {
    for (const key of this.keysOf(track)) {
      if (this.records.get(key).track === track)
        this.records.update(key, { track: undefined, metadata: undefined });
    }
    this.#keys.delete(track);
    if (this.#tracks.delete(track)) this.#revision.change();
  }

  /** A single URL must not replace a list, or the track would lose its mirrors. */
  setIdentifier(track: Track, identifier: Identifier): void {
    if (trackOf(identifier)) return;
    const { keyOf } = this.#settings;
    const isLone = (one: Identifier): boolean => this.records.keysOf(one).length < 2;
    const asked = this.records.expand(identifier)[0].map(({ url }) => this.#settings.absolute(url));
    const urls = new Map([...track.urls, ...asked].map((url) => [keyOf(url), url]));
    const keepsOwn = isLone(identifier) && !isLone(track.identifier);
    track.setIdentifier(keepsOwn ? track.identifier : identifier, [...urls.values()]);
  }

  /** Records one of a request's `failures` as its URL's error, unless that has a working track. */
  addFailure(failure: Failure, failures: Failure[], isPlay: boolean): void {
    const key = this.#settings.keyOf(failure.url);
    if (this.records.get(key).track?.isUsable) return;
    const main = mainFailure(failures.filter(({ url }) => url === failure.url));
    this.records.setError(failure);
    this.records.setFailure(key, main ?? failure, isPlay);
  }

  clearErrors(keys: Key[]): void {
    for (const key of keys) this.records.update(key, { errors: undefined, failure: undefined });
  }
}
