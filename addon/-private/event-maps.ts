import type { ServiceEvents } from './types';

const listed = <Name extends keyof ServiceEvents>(...names: Name[]): { event: Name }[] =>
  names.map((event) => ({ event }));

/**
 * An array of `{ event }`, for code that listens to many of a Sound's events at once. It leaves out
 * `audio-ready`, `audio-load-error`, and the events of chapters, transcripts and measuring.
 */
export const EVENT_MAP = listed(
  'audio-played',
  'audio-paused',
  'audio-blocked',
  'audio-ended',
  'audio-duration-changed',
  'audio-position-changed',
  'audio-loaded',
  'audio-loading',
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
  'audio-metadata-changed',
  'audio-reconnecting',
  'audio-reconnected',
);

/**
 * An array of `{ event }` for `current-sound-changed`, `current-sound-interrupted`,
 * `new-load-request`, `pre-load` and the four casting events. Listening to one of those four starts
 * the search for receivers.
 */
export const SERVICE_EVENT_MAP = listed(
  'current-sound-changed',
  'current-sound-interrupted',
  'new-load-request',
  'pre-load',
  'audio-cast-availability-changed',
  'audio-cast-connecting',
  'audio-cast-connected',
  'audio-cast-disconnected',
);
