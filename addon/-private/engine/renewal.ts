// A name's address or token may expire at any time, so the app is asked for it again.
import type { ResolveReason } from './types';

export interface Renewable {
  /** Asks the app where the audio is now. Gives whether the URL or its headers have changed. */
  renew?(reason: ResolveReason): boolean | Promise<boolean>;
}

/** For a retry. If the app fails to answer, the old address may still work. */
export function renewForRetry(address: Renewable): boolean | Promise<boolean> {
  try {
    const renewal = address.renew?.('retry') ?? false;
    return renewal instanceof Promise ? renewal.catch(() => false) : renewal;
  } catch {
    return false;
  }
}
