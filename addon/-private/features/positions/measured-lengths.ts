import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import {
  partKey,
  readLengths,
  withLength,
  writeLengths,
  type LengthsByBook,
} from '../../formats/lengths-record';
import type { PartLengths } from '../../loading/extensions';
import { ignore } from '../../utils/async';
import {
  eraseRecord,
  SharedRecord,
  type ClearTimes,
  type RecordFormat,
} from '../../utils/shared-record';
import { readStored } from '../../utils/storage';

type Collaborators = Pick<Core, 'extensions' | 'settings'>;

const FORMAT: RecordFormat<LengthsByBook> = {
  key: 'ember-stereo:lengths',
  read: readLengths,
  write: writeLengths,
};

/**
 * The true lengths of the parts of books. A place is a time on the timeline that they make, so they
 * are stored whenever places are, and are otherwise kept for as long as the page is.
 */
export class MeasuredLengths implements PartLengths {
  readonly #core: Collaborators;
  readonly #clears: ClearTimes;
  #record: SharedRecord<LengthsByBook> | undefined;
  #unsaved: LengthsByBook = new Map();

  constructor(core: Collaborators, clears: ClearTimes) {
    this.#core = core;
    this.#clears = clears;
    core.extensions.partLengths = this;
  }

  find(name: string, urls: readonly string[]): (number | undefined)[] {
    const book = this.#core.settings.keyOf(name);
    const lengths = { ...this.#open()?.state?.get(book), ...this.#unsaved.get(book) };
    if (!Object.keys(lengths).length) return [];
    return urls
      .map((url, index) => lengths[partKey(index, url)])
      .map((length) => (Number.isFinite(length) && length! > 0 ? length : undefined));
  }

  save(name: string, index: number, url: string, length: number): void {
    const [book, part] = [this.#core.settings.keyOf(name), partKey(index, url)];
    const edit = (books: LengthsByBook): LengthsByBook =>
      books.get(book)?.[part] === length ? books : withLength(books, book, part, length);
    const isSaved = this.#open()?.change(edit);
    if (!isSaved || this.#unsaved.get(book)?.[part]) this.#unsaved = edit(this.#unsaved);
  }

  watch(signal: AbortSignal, onChange: () => void): void {
    const follow = ({ key }: StorageEvent): unknown => key === FORMAT.key && onChange();
    if (!this.#open()) return;
    addEventListener('storage', follow, { signal });
    // A page in the back/forward cache gets no `storage` events.
    addEventListener('pageshow', onChange, { signal });
  }

  forget(): void {
    this.#unsaved = new Map();
    this.#record?.forget();
  }

  erase(clearedAt: number): void {
    if (readStored(FORMAT.key)) eraseRecord(FORMAT, clearedAt);
  }

  /** Reads storage again, since another tab's event may not have come yet. */
  #open(): SharedRecord<LengthsByBook> | undefined {
    const { config, lifetime } = this.#core.settings;
    if (environment.isBrowser && (config.rememberPositions || config.rememberSession))
      this.#record ??= new SharedRecord(FORMAT, lifetime, this.#clears, ignore);
    this.#record?.reload();
    return this.#record;
  }
}
