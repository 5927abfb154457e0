// The reasons for failures that arise in more than one place.
import { OFFLINE, UNSUPPORTED } from '../formats/error-text';
import type { FailureCode, FailureReason } from '../formats/failure-reason';
import { environment } from './environment';

export const offlineOr = (code: FailureCode): FailureCode =>
  environment.isOnline() ? code : 'offline';

/** The code of a request that got no answer, or was cut off. */
export const networkCode = (): FailureCode => offlineOr('unreachable');

export const WHILE_OFFLINE: FailureReason = { error: OFFLINE, code: 'offline' };
export const ENDED: FailureReason = { error: 'The stream ended', code: 'unreachable' };

export const timedOut = (error: string): FailureReason => ({ error, code: 'timeout' });
export const REQUEST_TIMED_OUT = timedOut('The request timed out');
export const TIMED_OUT = timedOut('Timed out: the server stopped sending audio');

export const unreachable = (
  error = 'The host could not be reached, or does not allow CORS',
): FailureReason => ({ error, code: networkCode() });

export const httpReason = (status: number): FailureReason => ({
  error: `The server answered HTTP ${status}`,
  code: 'http',
  status,
});

export const notAudio = (error: string): FailureReason => ({ error, code: 'not-audio' });

export const unsupported = (error = UNSUPPORTED): FailureReason => ({ error, code: 'unsupported' });

export const unresolved = (name: string): FailureReason =>
  unsupported(`The browser cannot fetch ${name}, and resolveAudio gave no address for it`);
