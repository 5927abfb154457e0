import type { Identifier } from '../formats/identifier';
import type { Sound } from './types';

/** An app's test may make a plain object the current sound, as the original allows. */
export function isStandIn(value: unknown): value is Sound {
  const { url, play } = Object(value) as { url?: Identifier; play?: unknown };
  return !!url && typeof play === 'function';
}
