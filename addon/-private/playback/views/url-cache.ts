import { environment } from '../../engine/environment';
import {
  flatten,
  resolveIdentifier,
  type Address,
  type Identifier,
} from '../../formats/identifier';
import { toStereoUrls, type StereoUrl } from '../../formats/stereo-url';
import { ignore } from '../../utils/async';
import { Revision, untracked } from '../../utils/tracking';
import { isUrlKey, type Entries } from '../entries';

interface Memory {
  urls?: StereoUrl[];
  resolving?: Promise<StereoUrl[]>;
}

/** What identifiers resolved to, for an app that wants a function called only once. */
export class UrlCache {
  readonly #entries: Entries;
  readonly #byUrls = new Map<unknown, Memory>();
  readonly #byIdentity = new WeakMap<object, Memory>();
  readonly #revision = new Revision();

  constructor(entries: Entries) {
    this.#entries = entries;
  }

  async resolve(identifier: Identifier): Promise<StereoUrl[]> {
    const known = this.#read(identifier);
    if (known) return known.urls ?? known.resolving!;
    const look = async (): Promise<StereoUrl[]> => {
      try {
        this.store(identifier, await resolveIdentifier(identifier, this.#entries.noteValue));
        return this.#read(identifier)!.urls!;
      } catch (error) {
        this.remove(identifier);
        throw error;
      }
    };
    const memory: Memory = {};
    this.#write(identifier, memory);
    return (memory.resolving = look());
  }

  find(identifier: Identifier): StereoUrl[] | undefined {
    this.#revision.read();
    return this.#read(identifier)?.urls;
  }

  has(identifier: Identifier): boolean {
    return !!this.find(identifier);
  }

  store(identifier: Identifier, urls: Identifier): void {
    this.#write(identifier, { urls: toStereoUrls(flatten(urls, ignore), environment.baseUrl()) });
    const [deferred] = untracked(() => this.#entries.expand(identifier)[1]);
    if (deferred === identifier && deferred) this.#entries.noteValue(deferred, urls);
  }

  remove(identifier: Identifier): void {
    this.#write(identifier);
  }

  /** @internal What a load should use in place of resolving the identifier. */
  recall(identifier: Identifier): Address[] | Promise<Address[]> | undefined {
    const memory = this.#read(identifier);
    return memory?.urls?.length ? memory.urls : memory?.resolving;
  }

  #placeOf(identifier: Identifier): [Map<unknown, Memory>, unknown] {
    const keys = untracked(() => this.#entries.keysOf(identifier));
    return keys.every(isUrlKey)
      ? [this.#byUrls, keys.join(' ')]
      : [this.#byIdentity as Map<unknown, Memory>, identifier];
  }

  #read(identifier: Identifier): Memory | undefined {
    const [map, key] = this.#placeOf(identifier);
    return map.get(key);
  }

  #write(identifier: Identifier, memory?: Memory): void {
    const [map, key] = this.#placeOf(identifier);
    if (memory) map.set(key, memory);
    else map.delete(key);
    this.#revision.change();
  }
}
