import { errorText } from '../formats/error-text';
import { flatten, type Deferred } from '../formats/identifier';
import { absoluteUrl, urlKey, type IgnoredParams } from '../formats/url-key';
import { baseUrl } from '../platform';
import { Signal } from '../signal';
import type { Metadata, Sound } from '../types';
import { GENERIC } from './failure';

/** All that is known about one URL, promise or function. A helper depends on its own alone. */
export class Entry extends Signal {
  /** Empty for a promise or a function. */
  url = '';
  sound: Sound | undefined;
  metadata: Metadata | undefined;
  errors: Record<string, string> | undefined;
  loads = 0;
  /** What a promise or a function last gave. */
  value: unknown;

  change(changes: Partial<Entry>): void {
    Object.assign(this, changes);
    this.notify();
  }
}

export class Entries {
  readonly byKey = new Map<string, Entry>();
  readonly #byDeferred = new WeakMap<Deferred, Entry>();
  readonly #ignored: () => IgnoredParams | undefined;

  /** The helpers of one row ask for the same URL in turn, and parsing it is most of their cost. */
  #parsed: [given?: string, base?: string, url?: string] = [];

  constructor(ignored: () => IgnoredParams | undefined) {
    this.#ignored = ignored;
  }

  keyOf(url: string): string {
    return urlKey(absoluteUrl(url, baseUrl()), this.#ignored());
  }

  ofUrl(given: string): Entry {
    const base = baseUrl();
    if (given !== this.#parsed[0] || base !== this.#parsed[1])
      this.#parsed = [given, base, absoluteUrl(given, base)];
    const url = this.#parsed[2]!;
    const key = urlKey(url, this.#ignored());
    let entry = this.byKey.get(key);
    if (!entry) this.byKey.set(key, (entry = Object.assign(new Entry(), { url })));
    return entry;
  }

  ofDeferred(deferred: Deferred): Entry {
    let entry = this.#byDeferred.get(deferred);
    if (entry) return entry;
    this.#byDeferred.set(deferred, (entry = new Entry()));
    if (typeof deferred !== 'function') {
      Promise.resolve(deferred).then(
        (value) => entry.change({ value }),
        (error) => entry.change({ errors: { [GENERIC]: errorText(error) } }),
      );
    }
    return entry;
  }

  /** Records what a promise or a function gave. */
  readonly note = (deferred: Deferred, value: unknown): void => {
    this.ofDeferred(deferred).change({ value });
  };

  /**
   * An identifier's entries as far as they are known: its URLs, then its promises and functions.
   * With `mayCall`, a function is called once to learn its URLs, unless it is `async`.
   */
  of(identifier: unknown, mayCall = false): Entry[] {
    const deferreds: Entry[] = [];
    const addresses = flatten(identifier, (deferred) => {
      const entry = this.ofDeferred(deferred);
      if (
        mayCall &&
        entry.value === undefined &&
        typeof deferred === 'function' &&
        !(Symbol.toStringTag in deferred)
      ) {
        try {
          entry.value = deferred() ?? null;
        } catch (error) {
          Object.assign(entry, { value: null, errors: { [GENERIC]: errorText(error) } });
        }
      }
      deferreds.push(entry);
      return entry.value;
    });
    return [...addresses.map(({ url }) => this.ofUrl(url)), ...deferreds];
  }

  /** The same, for a getter or a helper, which then updates when any of them changes. */
  watch(identifier: unknown): Entry[] {
    const entries = this.of(identifier, true);
    entries.forEach((entry) => entry.watch());
    return entries;
  }
}
