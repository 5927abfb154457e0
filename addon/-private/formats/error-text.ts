export function errorText(error: unknown, otherwise = 'Unknown error'): string {
  const text = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return ((typeof text === 'string' || typeof text === 'number') && String(text)) || otherwise;
}

export const OFFLINE = 'The browser is offline';
export const UNSUPPORTED = 'The format is unsupported';
export const ENDED = 'The stream ended';

export const unresolvedText = (name: string): string =>
  `The browser cannot fetch ${name}, and resolveAudio gave no address for it`;
