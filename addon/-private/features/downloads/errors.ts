import { HttpError } from '../../engine/network';
import { offlineOr } from '../../engine/reasons';
import { isPassingFault } from '../../engine/remote/passing-fault';
import { errorText } from '../../formats/error-text';
import { CodedError, reasonOf } from '../../formats/failure-reason';

/** The URL leads to something that no later try could store. */
export class NotAFileError extends CodedError {}

/** Every URL of a download has failed permanently. */
export class RefusedError extends CodedError {
  constructor(cause: unknown) {
    super(reasonOf(cause), { cause });
  }
}

/** Another tab has taken the download over, or it has been removed. */
export class SupersededError extends Error {}

export class StorageError extends CodedError {
  readonly isFull: boolean;
  /** The page may not open the database at all, so a retry is no use. */
  readonly isDenied: boolean;

  constructor(cause: unknown) {
    const { name } = Object(cause) as Partial<DOMException>;
    const known: Partial<Record<string, string>> = {
      QuotaExceededError: 'The storage is full: there is no space for this file',
      VersionError: 'The stored downloads belong to a newer release of the app',
      SecurityError: 'The browser does not allow this page any storage',
    };
    const error = known[name ?? ''] ?? `The browser's storage failed: ${errorText(cause)}`;
    super({ error, code: 'storage' }, { cause });
    this.isFull = name === 'QuotaExceededError';
    this.isDenied = name === 'VersionError' || name === 'SecurityError';
  }
}

/** The fault is with the store or with this tab's claim on it, so no other URL would help. */
export const isStoreFault = (error: unknown): boolean =>
  error instanceof StorageError || error instanceof SupersededError;

/** Whether a host's failure may be temporary. */
export function isTemporary(error: unknown): boolean {
  if (error instanceof HttpError) return isPassingFault(error);
  return !(error instanceof NotAFileError);
}

/** An app's own error, as from `resolveAudio`, stays the same object, and keeps any `code` it has. */
export function withCode(error: unknown): Error {
  const reason = reasonOf(error, offlineOr('unknown'));
  if (!(error instanceof Error)) return new CodedError(reason, { cause: error });
  if (!('code' in error)) Reflect.set(error, 'code', reason.code);
  return error;
}

/** Named as an aborted `fetch` is, so that an app can tell it from a failure. */
export const cancelledError = (): Error =>
  new DOMException('The download was called off', 'AbortError');
