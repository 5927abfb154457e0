import { warn } from '@ember/debug';
import type { SoundProxy } from '../../index';
import { toNumber } from '../formats/numbers';
import { mainFailure } from '../loading/failure';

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

/** `value` if it is one of `valid`. Anything else counts as none, with a warning in development. */
export function oneOf<Valid extends string>(
  name: string,
  value: unknown,
  valid: readonly Valid[],
): Valid | undefined {
  const known = valid.find((each) => each === value);
  warn(
    `Unknown ${name} "${String(value)}". The valid ones are: ${valid.join(', ')}`,
    !value || !!known,
    { id: `ember-stereo.unknown-${name}` },
  );
  return known;
}
