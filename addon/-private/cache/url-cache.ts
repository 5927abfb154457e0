import { environment } from '../engine/environment';
import { flatten, isDeferred, resolveIdentifier, type Identifier } from '../formats/identifier';
import { toStereoUrls, type StereoUrl } from '../formats/stereo-url';
import { ignore } from '../utils/async';
import { Revision, untracked } from '../utils/tracking';
import { isUrlKey, type Records } from './records';

type Memory = StereoUrl[] | Promise<StereoUrl[]>;

const urlsOf = (identifier: Identifier): StereoUrl[] =>
  toStereoUrls(flatten(identifier, ignore), environment.baseUrl());

/** What identifiers resolved to, for an app that wants a function called only once. */
export class UrlCache {
  readonly #records: Records;
  readonly #byUrls = new Map<unknown, Memory>();
  readonly #byIdentity = new WeakMap<object, Memory>();
  readonly #revision = new Revision();

  constructor(records: Records) {
    this.#records = records;
  }

  async resolve(identifier: Identifier): Promise<StereoUrl[]> {
    const known = this.recall(identifier);
    if (known) return known;
    const resolving = Promise.resolve(resolveIdentifier(identifier, this.#records.noteValue)).then(
      (addresses) => this.#write(identifier, urlsOf(addresses)),
    );
    resolving.catch(() => this.remove(identifier));
    return this.#write(identifier, resolving);
  }

  find(identifier: Identifier): StereoUrl[] | undefined {
    this.#revision.read();
    const known = this.recall(identifier);
    return Array.isArray(known) ? known : undefined;
  }

  has(identifier: Identifier): boolean {
    return !!this.find(identifier);
  }

  store(identifier: Identifier, urls: Identifier): void {
    const given = urlsOf(urls);
    void this.#write(identifier, given.length ? given : undefined);
    if (isDeferred(identifier)) this.#records.noteValue(identifier, given);
  }

  remove(identifier: Identifier): void {
    this.#write(identifier, undefined);
  }

  /** @internal What a load should use in place of resolving the identifier. */
  recall(identifier: Identifier): Memory | undefined {
    const [map, key] = this.#placeOf(identifier);
    return map.get(key);
  }

  #placeOf(identifier: Identifier): [Map<unknown, Memory>, unknown] {
    const keys = untracked(() => this.#records.keysOf(identifier));
    return keys.every(isUrlKey)
      ? [this.#byUrls, keys.join(' ')]
      : [this.#byIdentity as Map<unknown, Memory>, identifier];
  }

  #write<Known extends Memory | undefined>(identifier: Identifier, known: Known): Known {
    const [map, key] = this.#placeOf(identifier);
    if (known) map.set(key, known);
    else map.delete(key);
    this.#revision.change();
    return known;
  }
}
