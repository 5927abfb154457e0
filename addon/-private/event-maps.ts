import type { ServiceEvents } from './types';

const listed = <Name extends keyof ServiceEvents>(...names: Name[]): { event: Name }[] =>
  names.map((event) => ({ event }));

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
