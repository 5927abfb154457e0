export function errorText(error: unknown, otherwise = 'Unknown error'): string {
  const text = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return ((typeof text === 'string' || typeof text === 'number') && String(text)) || otherwise;
}

export const OFFLINE = 'The browser is offline';
export const UNSUPPORTED = 'The format is unsupported';
