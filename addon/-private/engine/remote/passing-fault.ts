import { HttpError, UnreachableError } from '../network';
import { TimeoutError } from './idle-timeout';
import { CutOffError } from './remote-file';

/** Whether a host that answers with this HTTP status may serve the same request later. */
export const isPassingStatus = (status: number): boolean =>
  status >= 500 || [408, 429].includes(status);

/** Whether a read failed in a way that a later one may not. */
export function isPassingFault(error: unknown): boolean {
  if (error instanceof HttpError) return isPassingStatus(error.status);
  return [UnreachableError, CutOffError, TimeoutError].some((kind) => error instanceof kind);
}
