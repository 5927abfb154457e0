const VERSION = 1;
export const MOST_PLACES = 500;

/** Each sound's key and position, the one saved longest ago first. */
export type Places = Map<string, number>;

function isPlace(place: unknown): place is [string, number] {
  return Array.isArray(place) && typeof place[0] === 'string' && Number.isFinite(place[1]);
}

/** A corrupt record reads as empty. One from a newer version gives `undefined`: leave it alone. */
export function readPlaces(text: string | null): Places | undefined {
  try {
    const { version, places } = JSON.parse(text ?? '') as { version: number; places: unknown[] };
    return version > VERSION ? undefined : new Map(places.filter(isPlace));
  } catch {
    return new Map();
  }
}

export function writePlaces(places: Places): string {
  return JSON.stringify({ version: VERSION, places: [...places].slice(-MOST_PLACES) });
}
