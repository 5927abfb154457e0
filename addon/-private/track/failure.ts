import { CodedError, reasonOf, type FailureReason } from '../formats/failure-reason';
import type { Failure, LoadError } from './types';

export const GENERIC = 'generic';

export class RequestError extends CodedError implements LoadError {
  readonly failures: Failure[];

  constructor(reason: FailureReason, failures: Failure[] = [], cause?: unknown) {
    super(reason, cause ? { cause } : undefined);
    this.failures = failures;
  }
}

/** What `silenceErrors` would have given. */
export function asResult(error: LoadError): FailureReason & { failures: Failure[] } {
  return { ...reasonOf(error), failures: error.failures };
}

export function failureOf(
  { url, connectionKey, connectionName, mimeType }: Omit<Failure, 'error'>,
  reason: FailureReason,
): Failure {
  return { url, ...reason, connectionKey, connectionName, mimeType };
}

export function mainFailure<One extends Failure>(failures: One[]): One | undefined {
  return failures.find(({ connectionKey }) => connectionKey === 'NativeAudio') ?? failures[0];
}
