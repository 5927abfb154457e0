/** The words in whatever was thrown or reported. */
export function errorText(error: unknown, otherwise = 'Unknown error'): string {
  const text = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return ((typeof text === 'string' || typeof text === 'number') && String(text)) || otherwise;
}

export function statusText(status: number): string {
  return `The server answered HTTP ${status}`;
}

export const UNREACHABLE = 'The host could not be reached, or does not allow CORS';
export const OFFLINE = 'The browser is offline';
export const UNSUPPORTED = 'The format is unsupported';
export const ENDED = 'The stream ended';
