import { errorText } from '../../formats/error-text';
import type { Identifier } from '../../formats/identifier';
import { batch } from '../../utils/emitter';
import { GENERIC } from '../failure';
import type { Parts } from '../parts';
import type { UrlErrors } from '../types';

/** The errors of the URLs that did not load. All of it is tracked. */
export class ErrorCache {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get cachedErrors(): UrlErrors[] {
    return this.#parts.cache.entries.errors;
  }

  get cachedList(): string[] {
    return this.cachedErrors.map(({ url }) => url);
  }

  get cachedCount(): number {
    return this.cachedErrors.length;
  }

  /** The entry of its first URL that has one. */
  find(identifier: Identifier): UrlErrors | undefined {
    return this.#parts.cache.entries.of(identifier).find(({ errors }) => errors)?.errors;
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
    const { cache, settings } = this.#parts;
    cache.entries.noteError({
      url: settings.absolute(String(url)),
      error: errorText(error),
      connectionKey,
    });
  }

  remove(identifier: Identifier): void {
    const { cache } = this.#parts;
    batch(() => cache.clearErrors(cache.entries.keysOf(identifier)));
  }

  reset(): void {
    batch(() => this.remove(this.cachedList));
  }
}
