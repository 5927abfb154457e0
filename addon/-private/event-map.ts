import type { Identifier } from './formats/identifier';
import type { StereoUrl } from './formats/stereo-url';
import type { Failure, LoadOptions, LoadResult, Metadata, Sound } from './types';

interface OfSound {
  sound: Sound;
}

interface PositionChange extends OfSound {
  currentPosition: number;
  newPosition: number;
}

export interface LoadRequest {
  loadPromise: Promise<LoadResult>;
  urlsOrPromise: Identifier;
  options: LoadOptions;
}

/** Each event of a Sound, and its payload. */
export interface SoundEvents {
  'audio-played': OfSound;
  'audio-paused': OfSound;
  'audio-ended': OfSound;
  'audio-loaded': OfSound;
  'audio-ready': OfSound;
  'audio-position-changed': OfSound & { position: number };
  'audio-duration-changed': OfSound & { duration: number };
  'audio-blocked': OfSound & { error?: string };
  'audio-loading': OfSound & { percentLoaded: number };
  'audio-will-rewind': PositionChange;
  'audio-will-fast-forward': PositionChange;
  'audio-position-will-change': PositionChange;
  'audio-load-error': OfSound & { error: string };
  'audio-metadata-changed': OfSound & { old: Metadata | undefined; new: Metadata | undefined };
  'audio-reconnecting': OfSound;
  'audio-reconnected': OfSound;
}

/** Each event of the service, and its payload. */
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'> {
  /** There is no `sound` when no connection got as far as trying. */
  'audio-load-error': { sound: Sound | undefined; error: string; failures: Failure[] };
  'new-load-request': LoadRequest;
  'pre-load': StereoUrl[] & LoadRequest;
  'sound-ready': OfSound;
  'current-sound-changed': { sound: Sound | null; previousSound: Sound | null };
  'current-sound-interrupted': OfSound & { previousSound: Sound };
  'volume-change': number;
  'playback-speed-change': number;
  'audio-cast-connecting': OfSound;
  'audio-cast-connected': OfSound;
  'audio-cast-disconnected': OfSound;
  'audio-cast-availability-changed': { available: boolean };
}

export type Announce = <Name extends keyof ServiceEvents>(
  name: Name,
  payload: ServiceEvents[Name],
) => void;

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
);
