import { errorText } from './error-text';

const CODES = [
  'offline',
  'unreachable',
  'http',
  'not-audio',
  'unsupported',
  'timeout',
  'policy',
  'storage',
  'unknown',
] as const;

export type FailureCode = (typeof CODES)[number];

/** Why a play or a download failed, as data from which an app can make its own words. */
export interface FailureCause {
  code: FailureCode;
  /** The host's answer, when the code is `http`. */
  status?: number;
}

/** A cause, and its English text for developers. */
export interface FailureReason extends FailureCause {
  error: string;
}

export class CodedError extends Error implements FailureCause {
  declare readonly code: FailureCode;
  declare readonly status?: number;

  constructor(reason: FailureReason, options?: ErrorOptions) {
    super(reason.error, options);
    Object.assign(this, causeIn(reason));
  }
}

/** The cause alone. An app's connection, or a tab of another release, may give any code or none. */
export function causeIn({ code, status }: { code?: unknown; status?: unknown }): FailureCause {
  if (code === 'http' && typeof status === 'number') return { code, status };
  return { code: CODES.find((known) => known === code) ?? 'unknown' };
}

/** The reason alone, out of a result or an event's fields. */
export function reasonIn(fields: { error?: unknown; code?: unknown }): FailureReason {
  return { error: errorText(fields.error), ...causeIn(fields) };
}

/** `otherwise` is the code for an error that is not ours, whose own `code` means something else. */
export function reasonOf(thrown: unknown, otherwise: FailureCode = 'unknown'): FailureReason {
  const cause = thrown instanceof CodedError ? causeIn(thrown) : { code: otherwise };
  return { error: errorText(thrown), ...cause };
}
