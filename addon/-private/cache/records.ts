import { errorText } from '../formats/error-text';
import { flatten, type Address, type Deferred } from '../formats/identifier';
import type { Settings } from '../settings/settings';
import { GENERIC } from '../track/failure';
import type { EarlySeek } from '../track/resume';
import type { Track } from '../track/track';
import type { Failure, Metadata, UrlErrors } from '../track/types';
import { Buckets } from '../utils/buckets';
import { Revision } from '../utils/tracking';

/** A URL's key, or a promise, a function or a track. */
export type Key = string | object;

export interface LatestFailure extends Failure {
  /** A play has failed too, if this was only a load. */
  isOfPlay: boolean;
}

export interface KeyRecord {
  readonly track?: Track;
  /** Metadata that was stored before the key had a track. */
  readonly metadata?: Metadata;
  /** The last error of each connection, from any request. */
  readonly errors?: UrlErrors;
  /** The main failure of the latest request that failed. */
  readonly failure?: LatestFailure;
  readonly earlySeek?: EarlySeek;
  /** The length that a restored session knows. */
  readonly duration?: number;
  /** How many requests are loading this key. */
  readonly loads?: number;
  /** What a promise or a function last gave. */
  readonly value?: unknown;
}

const EMPTY: KeyRecord = {};

export const isUrlKey = (key: Key): key is string => typeof key === 'string';

/** What is known of each URL, promise and function. Each key is tracked apart. */
export class Records {
  readonly #settings: Settings;
  readonly #byUrl = new Map<string, KeyRecord>();
  readonly #byObject = new WeakMap<object, KeyRecord>();
  readonly #buckets = new Buckets();
  readonly #revisions = new WeakMap<object, Revision>();
  readonly #errorsRevision = new Revision();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get errors(): UrlErrors[] {
    this.#errorsRevision.read();
    return [...this.#byUrl.values()].flatMap(({ errors }) => errors ?? []);
  }

  /** The keys of the URLs of which anything is known. It is not tracked. */
  get urls(): string[] {
    return [...this.#byUrl.keys()];
  }

  get(key: Key): KeyRecord {
    this.#revisionOf(key).read();
    return this.#peek(key) ?? EMPTY;
  }

  update(key: Key, changes: KeyRecord): void {
    const before = this.#peek(key) ?? EMPTY;
    const names = Object.keys(changes) as (keyof KeyRecord)[];
    if (names.every((name) => changes[name] === before[name])) return;

    const record = { ...before, ...changes };
    if (!isUrlKey(key)) this.#byObject.set(key, record);
    else if (Object.values(record).some(Boolean)) this.#byUrl.set(key, record);
    else this.#byUrl.delete(key);
    this.#revisionOf(key).change();
    if (record.errors !== before.errors) this.#errorsRevision.change();
  }

  setError({ url, connectionKey, error }: Failure, key: Key = this.#settings.keyOf(url)): void {
    const errors = { ...this.#peek(key)?.errors?.errors, [connectionKey]: error };
    this.update(key, { errors: { url, errors } });
  }

  setFailure(key: Key, failure: Failure, isPlay: boolean): void {
    const isOfPlay = isPlay || !!this.#peek(key)?.failure?.isOfPlay;
    this.update(key, { failure: { ...failure, isOfPlay } });
  }

  readonly setValue = (deferred: Deferred, value: unknown): void => {
    this.update(deferred, { value: value ?? null, errors: undefined, failure: undefined });
  };

  /**
   * An identifier's addresses as far as they are known, and its promises and functions.
   * With `mayCall`, a function is called once to learn its URLs, unless it is `async`.
   */
  expand(identifier: unknown, mayCall = false): [Address[], Deferred[]] {
    const deferreds: Deferred[] = [];
    const addresses = flatten(identifier, (deferred) => {
      if (typeof deferred !== 'function') this.#follow(deferred);
      else if (mayCall) this.#call(deferred);
      deferreds.push(deferred);
      return this.get(deferred).value;
    });
    return [addresses, deferreds];
  }

  /** The keys of the identifier's URLs, then its promises and functions. */
  keysOf(identifier: unknown, mayCall = false): Key[] {
    const [addresses, deferreds] = this.expand(identifier, mayCall);
    return [...addresses.map(({ url }) => this.#settings.keyOf(url)), ...deferreds];
  }

  urlsOf(identifier: unknown): string[] {
    return this.expand(identifier)[0].map(({ url }) => url);
  }

  /** Whether the two share a URL, a promise or a function. */
  isSameAudio(one: unknown, other: unknown): boolean {
    const keys = this.keysOf(one);
    return this.keysOf(other).some((key) => keys.includes(key));
  }

  of(identifier: unknown, mayCall = false): KeyRecord[] {
    return this.keysOf(identifier, mayCall).map((key) => this.get(key));
  }

  /** Metadata that was stored for the identifier before it had a track. */
  metadataOf(identifier: unknown, mayCall = false): Metadata | undefined {
    return this.of(identifier, mayCall).find(({ metadata }) => metadata)?.metadata;
  }

  #follow(promise: PromiseLike<unknown>): void {
    if (this.#byObject.has(promise)) return;
    this.#byObject.set(promise, EMPTY);
    Promise.resolve(promise).then(
      (value) => this.setValue(promise, value),
      (error) => this.#setGenericError(promise, error),
    );
  }

  #call(getUrls: () => unknown): void {
    if (this.#peek(getUrls)?.value !== undefined || Symbol.toStringTag in getUrls) return;
    try {
      this.setValue(getUrls, getUrls());
    } catch (error) {
      this.setValue(getUrls, null);
      this.#setGenericError(getUrls, error);
    }
  }

  #setGenericError(deferred: Deferred, error: unknown): void {
    this.setError({ url: '', connectionKey: GENERIC, error: errorText(error) }, deferred);
  }

  #peek(key: Key): KeyRecord | undefined {
    return isUrlKey(key) ? this.#byUrl.get(key) : this.#byObject.get(key);
  }

  #revisionOf(key: Key): Revision {
    if (isUrlKey(key)) return this.#buckets.of(key);
    if (!this.#revisions.has(key)) this.#revisions.set(key, new Revision());
    return this.#revisions.get(key)!;
  }
}
