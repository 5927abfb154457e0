import { originalUrl } from '../utils/local-urls';
import { flatten, type Address } from './identifier';
import { toNumber } from './numbers';

const VERSION = 1;
const MOST_ITEMS = 1000;
/** Of a longer queue, this many items before the listener's place are kept. */
const KEPT_BEHIND = 100;
/** In characters. The positions and the app itself need their share of `localStorage`. */
const LARGEST_QUEUE = 1_000_000;
const LARGEST_ITEM = 100_000;

/** The options that may be stored. `xhr` never is, since it can hold a secret. */
const STORED_OPTIONS = [
  'castUrl',
  'chapters',
  'crossOrigin',
  'duration',
  'gapless',
  'live',
  'metadata',
  'position',
  'seekable',
  'startPosition',
  'streamPauseGraceMs',
  'timeShift',
  'transcript',
  'useConnections',
];

export interface StoredItem {
  identifier: string | (string | Address)[];
  options: Record<string, unknown>;
}

export interface StoredSession {
  volume?: number;
  /** What unmuting goes back to. */
  unmutedVolume?: number;
  speed?: number;
  repeat?: string;
  items: StoredItem[];
  /** The index of the item heard last, or halfway between two where that is not there. */
  place: number;
  /** With `isQueued`, it is the item at `place`. */
  current?: StoredItem & { isQueued: boolean };
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A download's artwork and transcript have addresses that end with the page. */
const withOriginalUrls = (_name: string, value: unknown): unknown =>
  typeof value === 'string' ? originalUrl(value) : value;

/** Each member that JSON can hold. One that it cannot, such as a model with a cycle, costs only itself. */
function plain(object: object): Record<string, unknown> {
  const members = Object.entries(object).flatMap(([name, value]): [string, unknown][] => {
    try {
      return [[name, JSON.parse(JSON.stringify(value, withOriginalUrls))]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(members);
}

/** Gives nothing for what could not be played again after a reload. */
export function toStoredItem(identifier: unknown, given: unknown): StoredItem | undefined {
  const options = isRecord(given) ? given : {};
  let isDeferred = false;
  const addresses = flatten(identifier, () => void (isDeferred = true))
    .filter(({ url }) => !url.startsWith('blob:'))
    .map((address) => (address.mimeType ? address : address.url));
  if (isDeferred || options.xhr || !addresses.length) return undefined;

  const stored = Object.fromEntries(STORED_OPTIONS.map((name) => [name, options[name]]));
  const connections = [stored.useConnections ?? []].flat().filter((one) => typeof one === 'string');
  stored.useConnections = connections.length ? connections : undefined;
  stored.metadata = isRecord(stored.metadata) ? plain(stored.metadata) : undefined;
  const [first, second] = addresses;
  const item = {
    identifier: typeof first === 'string' && !second ? first : addresses,
    options: plain(stored),
  };
  return JSON.stringify(item).length > LARGEST_ITEM ? undefined : item;
}

/** The items that can be stored and that fit, and where the place is among those. */
export function boundQueue(
  all: readonly (StoredItem | undefined)[],
  at: number,
): Pick<StoredSession, 'items' | 'place'> {
  const first = Math.max(0, Math.min(Math.floor(at) - KEPT_BEHIND, all.length - MOST_ITEMS));
  const items: StoredItem[] = [];
  let [place, size] = [-0.5, 0];
  for (const [index, item] of all.entries()) {
    if (!item || index < first) continue;
    size += JSON.stringify(item).length;
    if (size > LARGEST_QUEUE || items.length === MOST_ITEMS) break;
    if (index <= at) place = items.length + (index === at ? 0 : 0.5);
    items.push(item);
  }
  return { items, place };
}

/** A corrupt record reads as empty. One from a newer version gives `undefined`: leave it alone. */
export function readSession(text: string | null): StoredSession | undefined {
  const itemOf = (value: unknown): StoredItem | undefined =>
    isRecord(value) ? toStoredItem(value.identifier, value.options) : undefined;
  try {
    const record = JSON.parse(text ?? '') as Record<string, unknown>;
    if ((record.version as number) > VERSION) return undefined;
    const queue = boundQueue((record.items as unknown[]).map(itemOf), toNumber(record.place) ?? -1);
    const current = itemOf(record.current);
    const isQueued = !!(record.current as StoredSession['current'])?.isQueued;
    return {
      volume: toNumber(record.volume),
      unmutedVolume: toNumber(record.unmutedVolume),
      speed: toNumber(record.speed),
      repeat: String(record.repeat),
      ...queue,
      current: current && { ...current, isQueued: isQueued && Number.isInteger(queue.place) },
    };
  } catch {
    return { items: [], place: -0.5 };
  }
}

export function writeSession(session: StoredSession): string {
  return JSON.stringify({ version: VERSION, ...session });
}
