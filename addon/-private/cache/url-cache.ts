import { environment } from '../engine/environment';
import { flatten, isDeferred, resolveIdentifier, type Identifier } from '../formats/identifier';
import { toStereoUrls, type StereoUrl } from '../formats/stereo-url';
import { ignore } from '../utils/async';
import { Revision, untracked } from '../utils/tracking';
import { isUrlKey, type Records } from './records';

type Resolved = StereoUrl[] | Promise<StereoUrl[]>;

const urlsOf = (identifier: Identifier): StereoUrl[] =>
  toStereoUrls(flatten(identifier, ignore), environment.baseUrl());

/** `stereo.urlCache`: what identifiers resolved to, so that a function is called only once. */
export class UrlCache {
  readonly #records: Records;
  readonly #byUrls = new Map<unknown, Resolved>();
  readonly #byIdentity = new WeakMap<object, Resolved>();
  readonly #revision = new Revision();

  /** @internal */
  constructor(records: Records) {
    this.#records = records;
  }

  /**
   * Resolves an identifier and remembers its URLs, so that plays do not call its function again.
   * Recovery still calls it.
   */
  async resolve(identifier: Identifier): Promise<StereoUrl[]> {
    const known = this.recall(identifier);
    if (known) return known;
    const resolving = Promise.resolve(resolveIdentifier(identifier, this.#records.setValue)).then(
      (addresses) => this.#write(identifier, urlsOf(addresses)),
    );
    resolving.catch(() => this.remove(identifier));
    return this.#write(identifier, resolving);
  }

  /** The URLs that are remembered for the identifier, if any. It is tracked. */
  find(identifier: Identifier): StereoUrl[] | undefined {
    this.#revision.read();
    const known = this.recall(identifier);
    return Array.isArray(known) ? known : undefined;
  }

  /** Whether URLs are remembered for the identifier. */
  has(identifier: Identifier): boolean {
    return !!this.find(identifier);
  }

  /** Remembers these URLs as the identifier's. */
  store(identifier: Identifier, urls: Identifier): void {
    const given = urlsOf(urls);
    void this.#write(identifier, given.length ? given : undefined);
    if (isDeferred(identifier)) this.#records.setValue(identifier, given);
  }

  /** Forgets the identifier's URLs, so that the next play resolves it afresh. */
  remove(identifier: Identifier): void {
    this.#write(identifier, undefined);
  }

  /** @internal What a load should use in place of resolving the identifier. */
  recall(identifier: Identifier): Resolved | undefined {
    const [map, key] = this.#slotOf(identifier);
    return map.get(key);
  }

  #slotOf(identifier: Identifier): [Map<unknown, Resolved>, unknown] {
    const keys = untracked(() => this.#records.keysOf(identifier));
    return keys.every(isUrlKey)
      ? [this.#byUrls, keys.join(' ')]
      : [this.#byIdentity as Map<unknown, Resolved>, identifier];
  }

  #write<Known extends Resolved | undefined>(identifier: Identifier, known: Known): Known {
    const [map, key] = this.#slotOf(identifier);
    if (known) map.set(key, known);
    else map.delete(key);
    this.#revision.change();
    return known;
  }
}
