import type { ServiceEvents } from 'ember-stereo';

export const EVENT_NAMES = [
  'new-load-request',
  'pre-load',
  'sound-ready',
  'current-sound-changed',
  'current-sound-interrupted',
  'audio-loading',
  'audio-loaded',
  'audio-ready',
  'audio-load-error',
  'audio-blocked',
  'audio-played',
  'audio-paused',
  'audio-ended',
  'audio-reconnecting',
  'audio-reconnected',
  'audio-duration-changed',
  'audio-metadata-changed',
  'audio-position-changed',
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
  'audio-listened',
  'audio-milestone',
] as const satisfies (keyof ServiceEvents)[];

export type EventName = (typeof EVENT_NAMES)[number];

export interface LoggedEvent {
  name: EventName;
  /** Milliseconds since the play. */
  time: number;
  /** The plain values of its payload. */
  details: string;
  /** How many events it stands for. */
  count: number;
}

/** These come several times a second, and would bury the rest. */
const FREQUENT: EventName[] = ['audio-position-changed', 'audio-loading'];
const MOST_EVENTS = 200;

const detailsOf = (payload: object): string =>
  Object.entries(payload)
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
    .map(([key, value]) => `${key}: ${typeof value === 'number' ? Math.round(value) : value}`)
    .join(', ');

/** The log with one more event, newest first. A frequent one replaces the last of its name. */
export function logged(
  log: LoggedEvent[],
  name: EventName,
  payload: object,
  time: number,
): LoggedEvent[] {
  const replaced = FREQUENT.includes(name) ? log.find((event) => event.name === name) : undefined;
  const event = { name, time, details: detailsOf(payload), count: (replaced?.count ?? 0) + 1 };
  return [event, ...log.filter((other) => other !== replaced)].slice(0, MOST_EVENTS);
}
