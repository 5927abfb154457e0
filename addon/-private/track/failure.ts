import type { Failure } from './types';

export const GENERIC = 'generic';

/** What `play` and `load` reject with. */
export class LoadError extends Error {
  readonly failures: Failure[];

  constructor(message: string, failures: Failure[] = [], cause?: unknown) {
    super(message, cause ? { cause } : undefined);
    this.failures = failures;
  }
}

/** What `silenceErrors` would have given. */
export function asResult({ message, failures }: LoadError): { error: string; failures: Failure[] } {
  return { error: message, failures };
}

export function failureOf(
  { url, connectionKey, connectionName, mimeType }: Omit<Failure, 'error'>,
  error: string,
): Failure {
  return { url, error, connectionKey, connectionName, mimeType };
}

export function mainFailure(failures: Failure[]): Failure | undefined {
  return failures.find(({ connectionKey }) => connectionKey === 'NativeAudio') ?? failures[0];
}
