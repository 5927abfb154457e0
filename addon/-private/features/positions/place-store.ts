import {
  readPlaces,
  writePlaces,
  type PlacesByKey,
  type StoredPlace,
} from '../../formats/places-record';
import { Buckets } from '../../utils/buckets';
import { SharedRecord } from '../../utils/shared-record';
import { Revision } from '../../utils/tracking';

const STORAGE_KEY = 'ember-stereo:positions';

interface Entry {
  place: StoredPlace;
  /** The higher, the later it was saved. */
  order: number;
  revision: Revision;
}

const isSame = (a: StoredPlace | undefined, b: StoredPlace | undefined): boolean =>
  (['position', 'duration', 'isFinished', 'link'] as const).every(
    (name) => a?.[name] === b?.[name],
  );

/** The places in `localStorage`, which all tabs share. Each key is tracked apart. */
export class PlaceStore {
  readonly #record: SharedRecord<PlacesByKey>;
  #entries = new Map<string, Entry>();
  /** Tracks reads of keys that have no place. */
  readonly #buckets = new Buckets();

  constructor(lifetime: AbortSignal) {
    const format = { read: readPlaces, write: writePlaces };
    this.#record = new SharedRecord(STORAGE_KEY, format, lifetime, (places) => this.#apply(places));
  }

  /** False while storage is forbidden, or holds the record of a newer release. */
  get isReadable(): boolean {
    return !!this.#record.state;
  }

  /** The place that was saved last, under any of these keys. */
  newest(keys: readonly string[]): StoredPlace | undefined {
    let newest: Entry | undefined;
    for (const key of keys) {
      const entry = this.#entries.get(key);
      (entry?.revision ?? this.#buckets.of(key)).read();
      if (entry && entry.order > (newest?.order ?? -1)) newest = entry;
    }
    return newest?.place;
  }

  reload(): void {
    this.#record.reload();
  }

  /** Sets the place under each key, or with `undefined` forgets it. All others stay as they are stored. */
  save(changes: ReadonlyMap<string, StoredPlace | undefined>): void {
    this.#record.change((stored) => {
      if ([...changes].every(([key, place]) => isSame(stored.get(key), place))) return stored;
      const places = new Map(stored);
      for (const [key, place] of changes) {
        places.delete(key);
        if (place) places.set(key, place);
      }
      return places;
    });
  }

  #apply(places: PlacesByKey = new Map()): void {
    const before = this.#entries;
    this.#entries = new Map();
    for (const [key, place] of places) {
      const entry = before.get(key) ?? { place, order: 0, revision: new Revision() };
      if (!before.delete(key)) this.#buckets.of(key).change();
      if (!isSame(entry.place, place)) {
        entry.place = place;
        entry.revision.change();
      }
      entry.order = this.#entries.size;
      this.#entries.set(key, entry);
    }
    for (const { revision } of before.values()) revision.change();
  }
}
