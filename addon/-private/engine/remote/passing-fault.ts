import { HttpError, UnreachableError } from '../network';
import { TimeoutError } from './idle-timeout';
import { CutOffError } from './remote-file';

/** Whether a read failed in a way that a later one may not. */
export function isPassingFault(error: unknown): boolean {
  if (error instanceof HttpError) return error.status >= 500 || [408, 429].includes(error.status);
  return [UnreachableError, CutOffError, TimeoutError].some((kind) => error instanceof kind);
}
