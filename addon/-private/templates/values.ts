import { toNumber } from '../formats/numbers';
import { mainFailure } from '../loading/failure';
import type { SoundProxy } from '../playback/sound-proxy';

export type Moment = Date | string | number | null;

/** A date some milliseconds after another; `undefined` if either is missing or endless. */
export function dateAfter(moment: Moment | undefined, ms: unknown = 0): Date | undefined {
  if (moment instanceof Date && ms === 0) return moment;
  const date = new Date(+new Date(moment ?? NaN) + (toNumber(ms) ?? NaN));
  return Number.isNaN(+date) ? undefined : date;
}

/** The text of an identifier's error, from the connection with this key if one is given. */
export function errorOf(proxy: SoundProxy, key: string | undefined): string | undefined {
  if (!proxy.isErrored) return undefined;
  const failures = proxy.errors.flatMap(({ url, errors }) =>
    Object.entries(errors).map(([connectionKey, error]) => ({ url, connectionKey, error })),
  );
  if (key) return failures.find(({ connectionKey }) => connectionKey === key)?.error;
  return proxy.value?.error ?? mainFailure(failures)?.error;
}
