import { errorText } from '../../formats/error-text';

/** The URL leads to something that no later try could store. */
export class NotAFileError extends Error {}

/** Another tab has removed the download, or the browser has cleared it. */
export class RemovedError extends Error {}

/** The browser's storage has refused. */
export class StorageError extends Error {
  readonly isFull: boolean;

  constructor(cause: unknown) {
    const { name } = Object(cause) as Partial<DOMException>;
    const known: Partial<Record<string, string>> = {
      QuotaExceededError: 'The storage is full: there is no space for this file',
      VersionError: 'The stored downloads belong to a newer release of the app',
      SecurityError: 'The browser does not allow this page any storage',
    };
    super(known[name ?? ''] ?? `The browser's storage failed: ${errorText(cause)}`, { cause });
    this.isFull = name === 'QuotaExceededError';
  }
}

/** Named as an aborted `fetch` is, so that an app can tell it from a failure. */
export const calledOff = (): Error => new DOMException('The download was called off', 'AbortError');
