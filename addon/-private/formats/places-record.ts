import type { Saves } from '../utils/shared-record';

const VERSION = 2;
export const MAX_PLACES = 5000;

/** How far a listener has got in a file. Times are milliseconds. */
export interface Progress {
  readonly position: number;
  /** Unknown until the file has been played. */
  readonly duration: number | undefined;
  readonly isFinished: boolean;
}

export interface StoredPlace extends Progress {
  /** The time of a link that the listener had opened before reaching this place. */
  readonly link?: number;
}

/** By each sound's key, least recently saved first. */
export type PlacesByKey = ReadonlyMap<string, StoredPlace>;

/** `rest` is `duration`, `isFinished` and perhaps `link`. A version 1 record has none of them. */
type PlaceRow = [key: string, position: number, ...rest: unknown[]];

function isRow(row: unknown): row is PlaceRow {
  return Array.isArray(row) && typeof row[0] === 'string' && Number.isFinite(row[1]);
}

function placeOf([key, position, duration, isFinished, link]: PlaceRow): [string, StoredPlace] {
  const length = typeof duration === 'number' && duration > 0 ? duration : undefined;
  const place = { position, duration: length, isFinished: isFinished === true };
  return [key, typeof link === 'number' ? { ...place, link } : place];
}

function rowOf([key, { position, duration, isFinished, link }]: [string, StoredPlace]): PlaceRow {
  return link === undefined
    ? [key, position, duration, isFinished]
    : [key, position, duration, isFinished, link];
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

export function writePlaces(places: PlacesByKey, saves?: Saves): string {
  const rows = [...places].slice(-MAX_PLACES).map(rowOf);
  return JSON.stringify({ version: VERSION, places: rows, saves });
}
