import type { Core } from '../core';
import { errorText } from '../formats/error-text';
import type { Identifier } from '../formats/identifier';
import { GENERIC } from '../track/failure';
import type { UrlErrors } from '../track/types';
import { batch } from '../utils/emitter';

type Collaborators = Pick<Core, 'cache' | 'settings'>;

/** `stereo.errorCache`: the errors of the URLs that did not load. All of it is tracked. */
export class ErrorCache {
  readonly #core: Collaborators;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** An entry for each URL that has failed. It is the same as `stereo.cachedErrors`. */
  get cachedErrors(): UrlErrors[] {
    return this.#core.cache.records.errors;
  }

  /** The URLs that have failed. */
  get cachedList(): string[] {
    return this.cachedErrors.map(({ url }) => url);
  }

  /** How many URLs have failed. */
  get cachedCount(): number {
    return this.cachedErrors.length;
  }

  /** The entry of the first of the identifier's URLs that has one. */
  find(identifier: Identifier): UrlErrors | undefined {
    return this.#core.cache.records.of(identifier).find(({ errors }) => errors)?.errors;
  }

  /** Records an error for a URL, under `connectionKey`, which is `generic` unless given. */
  cache({
    url,
    error,
    connectionKey = GENERIC,
  }: {
    url: string;
    error: unknown;
    connectionKey?: string;
  }): void {
    const { cache, settings } = this.#core;
    cache.records.setError({
      url: settings.absolute(String(url)),
      error: errorText(error),
      connectionKey,
    });
    cache.records.update(settings.keyOf(String(url)), { failure: undefined });
  }

  /** Forgets the errors of each of the identifier's URLs. */
  remove(identifier: Identifier): void {
    const { cache } = this.#core;
    batch(() => cache.clearErrors(cache.records.keysOf(identifier)));
  }

  /** Forgets every error. */
  reset(): void {
    batch(() => this.remove(this.cachedList));
  }
}
