import type { PlacesByKey, StoredPlace } from './places-record';

export const MAX_PLACES = 5000;

/** A new place for one file. */
export interface PlaceChange {
  readonly place: StoredPlace;
  /** The keys of all the file's URLs. */
  readonly keys: readonly string[];
  /** Those of `keys` that get the place. The others lose theirs. */
  readonly holders: readonly string[];
}

const FIELDS = ['position', 'duration', 'isFinished', 'updatedAt', 'link', 'isImported'] as const;

export function isSamePlace(a: StoredPlace | undefined, b: StoredPlace | undefined): boolean {
  return FIELDS.every((name) => a?.[name] === b?.[name]);
}

function isDue({ place, keys, holders }: PlaceChange, places: PlacesByKey): boolean {
  const isNewer = (key: string): boolean => (places.get(key)?.updatedAt ?? 0) > place.updatedAt;
  const isDone = (key: string): boolean =>
    isSamePlace(places.get(key), holders.includes(key) ? place : undefined);
  return !keys.some(isNewer) && !keys.every(isDone);
}

/** Spares the listener's own changes, which another device's fast clock would make look oldest. */
function dropOldest(places: Map<string, StoredPlace>, changes: readonly PlaceChange[]): void {
  const own = new Set(changes.flatMap(({ place, holders }) => (place.isImported ? [] : holders)));
  const oldestFirst = [...places]
    .filter(([key]) => !own.has(key))
    .sort(([, a], [, b]) => a.updatedAt - b.updatedAt);
  for (const [key] of oldestFirst.slice(0, places.size - MAX_PLACES)) places.delete(key);
}

/** Makes each change that is not older than its file's place. Returns `stored` if none is due. */
export function mergePlaces(stored: PlacesByKey, changes: readonly PlaceChange[]): PlacesByKey {
  if (!changes.some((change) => isDue(change, stored))) return stored;
  const places = new Map(stored);
  for (const change of changes) {
    if (!isDue(change, places)) continue;
    for (const key of change.keys) places.delete(key);
    for (const key of change.holders) places.set(key, change.place);
  }
  if (places.size > MAX_PLACES) dropOldest(places, changes);
  return places;
}
