import { isSamePlace, mergePlaces, type PlaceChange } from '../../formats/places-merge';
import {
  readPlaces,
  writePlaces,
  type PlacesByKey,
  type StoredPlace,
} from '../../formats/places-record';
import { nextMicrotask } from '../../utils/async';
import { Buckets } from '../../utils/buckets';
import {
  eraseRecord,
  SharedRecord,
  type ClearTimes,
  type RecordFormat,
} from '../../utils/shared-record';
import { Revision } from '../../utils/tracking';

const FORMAT: RecordFormat<PlacesByKey> = {
  key: 'ember-stereo:positions',
  read: readPlaces,
  write: writePlaces,
};

interface Entry {
  place: StoredPlace;
  /** The higher, the later it was saved. It decides between places of the same time. */
  order: number;
  /** Made at the first read, since most of a large record is never read key by key. */
  revision?: Revision;
}

const isLater = (a: Entry, b: Entry): boolean =>
  (a.place.updatedAt - b.place.updatedAt || a.order - b.order) > 0;

export function erasePlaces(clearedAt: number): void {
  eraseRecord(FORMAT, clearedAt);
}

/** The places in `localStorage`, which all tabs share. Each key is tracked apart. */
export class PlaceStore {
  readonly #record: SharedRecord<PlacesByKey>;
  readonly #clears: ClearTimes;
  readonly #onImport: (key: string) => void;
  readonly #entries = new Map<string, Entry>();
  /** Tracks reads of keys that have no place. */
  readonly #buckets = new Buckets();
  /** Tracks reads of the whole list. */
  readonly #revision = new Revision();
  /** The changes that can be read already, and have yet to be written. */
  #unwritten: PlaceChange[] = [];
  #lastOrder = 0;

  /** `onImport` is called for each key that gets a place from `setProgress`, in any tab. */
  constructor(lifetime: AbortSignal, clears: ClearTimes, onImport: (key: string) => void) {
    this.#clears = clears;
    this.#onImport = onImport;
    this.#record = new SharedRecord(FORMAT, lifetime, clears, (places) => this.#show(places));
  }

  /** False while storage is forbidden, or holds the record of a newer release. */
  get isReadable(): boolean {
    return !!this.#record.state;
  }

  get all(): [key: string, place: StoredPlace][] {
    this.#revision.read();
    return [...this.#entries].map(([key, { place }]) => [key, place]);
  }

  /** The latest place under any of these keys. */
  newest(keys: readonly string[]): StoredPlace | undefined {
    let newest: Entry | undefined;
    for (const key of keys) {
      const entry = this.#entries.get(key);
      const revision = entry ? (entry.revision ??= new Revision()) : this.#buckets.of(key);
      revision.read();
      if (entry && (!newest || isLater(entry, newest))) newest = entry;
    }
    return newest?.place;
  }

  /** While changes wait to be written, storage has been read in this tick already. */
  reload(): void {
    if (!this.#unwritten.length) this.#record.reload();
  }

  /** What a tab holds after a clear that it missed is the last listener's. Checked once a tick. */
  maySave({ keys }: PlaceChange): boolean {
    return keys.length > 0 && (this.#unwritten.length > 0 || !this.#clears.checkMissed());
  }

  save(change: PlaceChange): void {
    this.#unwritten.push(change);
    this.flush();
  }

  /** Shows the change now, and writes it with all the others of this tick. */
  saveSoon(change: PlaceChange): void {
    if (this.#unwritten.push(change) === 1) nextMicrotask(() => this.flush());
    for (const key of change.keys) {
      if (change.holders.includes(key)) this.#set(key, change.place);
      else this.#delete(key);
    }
  }

  flush(): void {
    const changes = this.#unwritten;
    if (!changes.length) return;
    this.#unwritten = [];
    const isSaved = this.#record.change((stored) => mergePlaces(stored, changes));
    if (!isSaved) this.#show(this.#record.state);
  }

  forget(): void {
    this.#unwritten = [];
    this.#record.forget();
  }

  #show(places: PlacesByKey = new Map()): void {
    for (const key of this.#entries.keys()) if (!places.has(key)) this.#delete(key);
    for (const [key, place] of places) this.#set(key, place);
  }

  #set(key: string, place: StoredPlace): void {
    const known = this.#entries.get(key);
    const order = ++this.#lastOrder;
    const isChanged = !isSamePlace(known?.place, place);
    if (known) Object.assign(known, { place, order });
    else this.#entries.set(key, { place, order });
    if (!isChanged) return;
    (known ? known.revision : this.#buckets.of(key))?.change();
    this.#revision.change();
    if (place.isImported) this.#onImport(key);
  }

  #delete(key: string): void {
    const known = this.#entries.get(key);
    if (!known) return;
    this.#entries.delete(key);
    known.revision?.change();
    this.#revision.change();
  }
}
