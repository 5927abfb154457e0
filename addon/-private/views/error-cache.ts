import type { Core } from '../core';
import { errorText } from '../formats/error-text';
import type { Identifier } from '../formats/identifier';
import { GENERIC } from '../track/failure';
import type { UrlErrors } from '../track/types';
import { batch } from '../utils/emitter';

type Collaborators = Pick<Core, 'cache' | 'settings'>;

/** The errors of the URLs that did not load. All of it is tracked. */
export class ErrorCache {
  readonly #core: Collaborators;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
  }

  get cachedErrors(): UrlErrors[] {
    return this.#core.cache.records.errors;
  }

  get cachedList(): string[] {
    return this.cachedErrors.map(({ url }) => url);
  }

  get cachedCount(): number {
    return this.cachedErrors.length;
  }

  find(identifier: Identifier): UrlErrors | undefined {
    return this.#core.cache.records.of(identifier).find(({ errors }) => errors)?.errors;
  }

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

  remove(identifier: Identifier): void {
    const { cache } = this.#core;
    batch(() => cache.clearErrors(cache.records.keysOf(identifier)));
  }

  reset(): void {
    batch(() => this.remove(this.cachedList));
  }
}
