import { originalUrl } from '../utils/local-urls';
import type { Stamp } from '../utils/shared-record';
import { flatten, type Address } from './identifier';
import { clamp, toNumber } from './numbers';

const VERSION = 2;
const MAX_ITEMS = 1000;
/** Saved places and the app itself also need room in `localStorage`. */
const MAX_QUEUE_CHARS = 1_000_000;
const MAX_ITEM_CHARS = 100_000;
/** To make items fit, metadata members over each of these lengths are dropped in turn. */
const MEMBER_LIMITS = [10_000, 1000, 300];
/** `xhr` is never stored, since it can hold a secret. */
const STORED_OPTIONS = [
  'castUrl',
  'chapters',
  'crossOrigin',
  'duration',
  'gapless',
  'givenSpeeds',
  'live',
  'metadata',
  'parts',
  'position',
  'remember',
  'seekable',
  'skipEnd',
  'skipStart',
  'speed',
  'startPosition',
  'streamPauseGraceMs',
  'timeShift',
  'transcript',
  'useConnections',
];

export interface StoredItem {
  identifier: string | (string | Address)[];
  options: Record<string, unknown>;
  /** Whether the item has already started from its `position` option. */
  hasStarted?: boolean;
  /** Its index in the album that `playNow` put in Up Next. */
  albumIndex?: number;
}

export interface StoredCurrent extends StoredItem {
  /** This is the queue's item at `place`. */
  isQueued: boolean;
  /** The time in a link that was opened earlier. */
  link?: number;
  /** When the listener reached its `position`, in epoch milliseconds. */
  updatedAt?: number;
  /** The file's length, to show until it has loaded. */
  duration?: number;
}

export interface StoredSession {
  volume?: number;
  unmutedVolume?: number;
  speed?: number;
  trimSilence?: boolean;
  evenLoudness?: boolean;
  repeat?: string;
  items: StoredItem[];
  /** The index of the item played last. It ends in .5 if the queue is between two items. */
  place: number;
  /** The item at `place` has ended, and nothing has followed it. */
  hasEnded?: boolean;
  current?: StoredCurrent;
  /** The listener has closed the bar. `current` is then kept only for its place. */
  isDismissed?: boolean;
}

export const NO_SESSION: StoredSession = { items: [], place: -0.5 };

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A download's artwork and transcript have `blob:` URLs, which do not survive a reload. */
const withOriginalUrls = (_name: string, value: unknown): unknown =>
  typeof value === 'string' ? originalUrl(value) : value;

/** Drops only the members that JSON cannot hold, such as a model with a cycle. */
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

const sizeOf = (value: unknown): number => JSON.stringify(value).length;

function slimmed(item: StoredItem, maxChars: number): StoredItem {
  const isSmall = ([, value]: [string, unknown]): boolean => sizeOf(value) <= maxChars;
  const options = { ...item.options };
  if (isRecord(options.metadata))
    options.metadata = Object.fromEntries(Object.entries(options.metadata).filter(isSmall));
  if (Array.isArray(options.chapters) && sizeOf(options.chapters) > maxChars)
    delete options.chapters;
  return { ...item, options };
}

/** Drops as little metadata as possible. The result may still be too large. */
function slimmedToFit(items: StoredItem[], room: number): StoredItem[] {
  for (const maxChars of MEMBER_LIMITS) {
    if (sizeOf(items) <= room) break;
    items = items.map((item) => slimmed(item, maxChars));
  }
  return items;
}

/** `undefined` for an item that could not be played after a reload. */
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
  return slimmedToFit([item], MAX_ITEM_CHARS).find((slim) => sizeOf(slim) <= MAX_ITEM_CHARS);
}

/**
 * The storable items that fit, and the new index of `at` among them. Drops large metadata first,
 * then played items, then items from the end.
 */
export function boundQueue(
  all: readonly (StoredItem | undefined)[],
  at: number,
): Pick<StoredSession, 'items' | 'place'> {
  const storable = all.filter((item) => !!item);
  const playedCount = all.filter((item, index) => item && index < at).length;
  const start = clamp(storable.length - MAX_ITEMS, 0, playedCount);
  const items = slimmedToFit(storable.slice(start, start + MAX_ITEMS), MAX_QUEUE_CHARS);

  let behind = playedCount - start;
  let size = items.reduce((sum, item) => sum + sizeOf(item), 0);
  for (; size > MAX_QUEUE_CHARS && behind > 0; behind--) size -= sizeOf(items.shift());
  while (size > MAX_QUEUE_CHARS) size -= sizeOf(items.pop());
  return { items, place: all[at] ? behind : behind - 0.5 };
}

/** A file's length in whole milliseconds. A station has none. */
export function toLength(given: unknown): number | undefined {
  const length = toNumber(given) ?? 0;
  return length > 0 && length < Infinity ? Math.round(length) : undefined;
}

export function withMarks(item: StoredItem, hasStarted: boolean, albumIndex?: number): StoredItem {
  const started = hasStarted ? { ...item, hasStarted } : item;
  return albumIndex === undefined ? started : { ...started, albumIndex };
}

function readItem(value: unknown): StoredItem | undefined {
  if (!isRecord(value)) return undefined;
  const item = toStoredItem(value.identifier, value.options);
  return item && withMarks(item, !!value.hasStarted, toNumber(value.albumIndex));
}

/** A corrupt record reads as empty. A newer version gives `undefined`: do not overwrite it. */
export function readSession(text: string | null): StoredSession | undefined {
  try {
    const record = JSON.parse(text ?? '') as Record<string, unknown>;
    if ((record.version as number) > VERSION) return undefined;
    const items = (record.items as unknown[]).map(readItem);
    const queue = boundQueue(items, toNumber(record.place) ?? -1);
    const current = readItem(record.current);
    const { isQueued, link, updatedAt, duration } = Object(record.current) as Record<
      string,
      unknown
    >;
    return {
      volume: toNumber(record.volume),
      unmutedVolume: toNumber(record.unmutedVolume),
      speed: toNumber(record.speed),
      trimSilence: record.trimSilence === true || undefined,
      evenLoudness: record.evenLoudness === true || undefined,
      repeat: String(record.repeat),
      ...queue,
      hasEnded: record.hasEnded === true || undefined,
      current: current && {
        ...current,
        isQueued: !!isQueued && Number.isInteger(queue.place),
        link: toNumber(link),
        updatedAt: toNumber(updatedAt),
        duration: toLength(duration),
      },
      isDismissed: record.isDismissed === true || undefined,
    };
  } catch {
    return NO_SESSION;
  }
}

export function writeSession(session: StoredSession, stamp?: Stamp): string {
  return JSON.stringify({ version: VERSION, ...session, ...stamp });
}
