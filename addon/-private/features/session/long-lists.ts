import type { BookPart } from '../../formats/book-parts';
import { fingerprint } from '../../formats/fingerprint';
import { packParts, plainParts, unpackParts } from '../../formats/packed-parts';
import { toStoredItem, type StoredItem, type StoredSession } from '../../formats/session-record';
import { readStored, storedKeys, writeStored } from '../../utils/storage';

const PREFIX = 'ember-stereo:parts:';
const MAX_INLINE_CHARS = 5000;
/** The session, saved places and the app itself also need room in `localStorage`. */
const MAX_CHARS = 1_500_000;

/** The names of a session's lists. Those that will be needed soonest come first. */
function namesIn({ current, items, place }: StoredSession): Set<string> {
  const next = Math.ceil(place);
  const ordered = [current, ...items.slice(next), ...items.slice(0, next).reverse()];
  return new Set(
    ordered.map((item) => item?.options.parts).filter((one) => typeof one === 'string'),
  );
}

/**
 * Keeps long lists of `parts` out of the session's record, which is written every few seconds. Each
 * is written once, under a name that is made from its text, so tabs cannot disagree about one.
 */
export class LongLists {
  /** What is stored in place of each of the app's lists: its plain form, or its name. */
  #stored = new WeakMap<object, BookPart[] | string | undefined>();
  readonly #texts = new Map<string, string>();

  /** `undefined` for an item that could not be played after a reload. */
  toStoredItem(identifier: unknown, options: { parts?: unknown }): StoredItem | undefined {
    if (!options?.parts) return toStoredItem(identifier, options);
    const parts = this.#storedFormOf(Object(options.parts) as object);
    return parts ? toStoredItem(identifier, { ...options, parts }) : undefined;
  }

  /** The item's options with its list. One that is missing or damaged is left out. */
  optionsOf({ options }: StoredItem): StoredItem['options'] {
    const { parts: stored, ...others } = options;
    const parts = typeof stored === 'string' ? this.#read(stored) : stored && plainParts(stored);
    return parts ? { ...others, parts } : others;
  }

  /** Removes the lists that the session does not name, or has no room for. */
  prune(session: StoredSession): void {
    const kept = this.#fitting(session);
    for (const key of storedKeys(PREFIX))
      if (!kept.includes(key.slice(PREFIX.length))) writeStored(key, null);
  }

  /** Writes the session's lists that storage lacks. Another tab may have pruned one too soon. */
  fill(session: StoredSession): void {
    const keys = this.#texts.size ? storedKeys(PREFIX) : [];
    for (const name of this.#fitting(session)) {
      const text = this.#texts.get(name);
      if (text && !keys.includes(PREFIX + name)) writeStored(PREFIX + name, text);
    }
  }

  forget(): void {
    this.#stored = new WeakMap();
    this.#texts.clear();
  }

  #fitting(session: StoredSession): string[] {
    let room = MAX_CHARS;
    return [...namesIn(session)].filter((name) => {
      const size = (this.#texts.get(name) ?? readStored(PREFIX + name))?.length ?? 0;
      return size <= room && (room -= size) >= 0;
    });
  }

  #storedFormOf(given: object): BookPart[] | string | undefined {
    if (!this.#stored.has(given)) {
      const parts = plainParts(given);
      const isLong = parts && JSON.stringify(parts).length > MAX_INLINE_CHARS;
      this.#stored.set(given, isLong ? this.#name(packParts(parts)) : parts);
    }
    return this.#stored.get(given);
  }

  #name(text: string): string {
    const name = fingerprint(text);
    this.#texts.set(name, text);
    return name;
  }

  #read(name: string): BookPart[] | undefined {
    const text = readStored(PREFIX + name) ?? '';
    if (fingerprint(text) !== name) return void writeStored(PREFIX + name, null);
    const parts = unpackParts(text);
    this.#texts.set(name, text);
    this.#stored.set(parts, name);
    return parts;
  }
}
