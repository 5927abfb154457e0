import type { Stamp } from '../utils/shared-record';

const VERSION = 3;

/** How far a listener has got in a file. Times are milliseconds. */
export interface Progress {
  readonly position: number;
  /** Unknown until the file has been played. */
  readonly duration: number | undefined;
  readonly isFinished: boolean;
  /** When the listener got there, since the epoch. It is 0 if an earlier release saved the place. */
  readonly updatedAt: number;
}

/** One file's progress, as `allProgress` lists it. */
export interface FileProgress extends Progress {
  readonly url: string;
}

/** A file that went back to its start keeps a place at 0, so that an older one cannot return. */
export interface StoredPlace extends Progress {
  /** The time of a link that the listener had opened before reaching this place. */
  readonly link?: number;
  /** It came through `setProgress`, so a paused sound in any tab moves to it. */
  readonly isImported?: boolean;
}

/** By each sound's key, least recently saved first. */
export type PlacesByKey = ReadonlyMap<string, StoredPlace>;

/** Version 1 has only the key and the position. Version 2 ends before `updatedAt`. */
type PlaceRow = [
  key: string,
  position: number,
  duration?: unknown,
  isFinished?: unknown,
  link?: unknown,
  updatedAt?: unknown,
  isImported?: unknown,
];

function isRow(row: unknown): row is PlaceRow {
  return Array.isArray(row) && typeof row[0] === 'string' && Number.isFinite(row[1]);
}

function placeOf(row: PlaceRow): [string, StoredPlace] {
  const [key, position, duration, isFinished, link, updatedAt, isImported] = row;
  const place = {
    position,
    duration: typeof duration === 'number' && duration > 0 ? duration : undefined,
    isFinished: isFinished === true,
    updatedAt: Number.isFinite(updatedAt) ? (updatedAt as number) : 0,
    link: typeof link === 'number' ? link : undefined,
    isImported: isImported === true || undefined,
  };
  return [key, place];
}

function rowOf([key, place]: [string, StoredPlace]): PlaceRow {
  const { position, duration, isFinished, link, updatedAt, isImported } = place;
  return isImported
    ? [key, position, duration, isFinished, link, updatedAt, isImported]
    : [key, position, duration, isFinished, link, updatedAt];
}

/** A corrupt record reads as empty. A newer version gives `undefined`: do not overwrite it. */
export function readPlaces(text: string | null): PlacesByKey | undefined {
  try {
    const { version, places } = JSON.parse(text ?? '') as { version: number; places: unknown[] };
    return version > VERSION ? undefined : new Map(places.filter(isRow).map(placeOf));
  } catch {
    return new Map();
  }
}

export function writePlaces(places: PlacesByKey, stamp?: Stamp): string {
  return JSON.stringify({ version: VERSION, places: [...places].map(rowOf), ...stamp });
}
