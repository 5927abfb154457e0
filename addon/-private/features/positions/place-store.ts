import { readPlaces, writePlaces, type Places, type Progress } from '../../formats/places-record';
import { Buckets } from '../../utils/buckets';
import { readStored, writeStored } from '../../utils/storage';
import { Revision } from '../../utils/tracking';

const STORAGE_KEY = 'ember-stereo:positions';

interface Place {
  progress: Progress;
  /** The higher, the later it was saved. */
  order: number;
  revision: Revision;
}

const isSame = (a: Progress, b: Progress): boolean =>
  a.position === b.position && a.duration === b.duration && a.isFinished === b.isFinished;

/** The record of places in `localStorage`, which all tabs share. A reader depends only on its own keys. */
export class PlaceStore {
  /** False while storage is forbidden, or holds the record of a newer release. */
  isReadable = true;
  #text: string | null | undefined;
  #places = new Map<string, Place>();
  /** For the keys that have no place. */
  readonly #buckets = new Buckets();

  constructor(lifetime: AbortSignal) {
    const follow = ({ key }: StorageEvent): void => {
      if (key === null || key === STORAGE_KEY) this.reload();
    };
    addEventListener('storage', follow, { signal: lifetime });
    this.reload();
  }

  /** The place that was saved last, under any of these keys. */
  newest(keys: readonly string[]): Progress | undefined {
    let newest: Place | undefined;
    for (const key of keys) {
      const place = this.#places.get(key);
      (place?.revision ?? this.#buckets.of(key)).read();
      if (place && place.order > (newest?.order ?? -1)) newest = place;
    }
    return newest?.progress;
  }

  /** Another tab's event may not have come yet. */
  reload(): void {
    const text = readStored(STORAGE_KEY);
    if (text === this.#text && text !== undefined) return;
    const places = text === undefined ? undefined : readPlaces(text);
    this.#text = text;
    this.isReadable = !!places;
    this.#show(places ?? new Map<string, Progress>());
  }

  /** Reads the record afresh for each change, so that it never undoes another tab's. */
  change(edit: (places: Places) => void): void {
    this.reload();
    if (!this.isReadable) return;
    const places = new Map([...this.#places].map(([key, { progress }]) => [key, progress]));
    edit(places);
    if (!places.size && !this.#places.size) return;
    const text = writePlaces(places);
    if (text === this.#text || !writeStored(STORAGE_KEY, text)) return;
    this.#text = text;
    this.#show(places);
  }

  #show(places: Places): void {
    const before = this.#places;
    this.#places = new Map();
    for (const [key, progress] of places) {
      const place = before.get(key) ?? { progress, order: 0, revision: new Revision() };
      if (!before.delete(key)) this.#buckets.of(key).change();
      if (!isSame(place.progress, progress)) {
        place.progress = progress;
        place.revision.change();
      }
      place.order = this.#places.size;
      this.#places.set(key, place);
    }
    for (const { revision } of before.values()) revision.change();
  }
}
