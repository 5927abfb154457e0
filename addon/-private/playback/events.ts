import type { Identifier } from '../formats/identifier';
import type { StereoUrl } from '../formats/stereo-url';
import type { Track } from '../track/track';
import type { EventsOf, Failure, LoadOptions } from '../track/types';
import type { LoadResult, Sound } from './types';

export interface LoadRequest {
  loadPromise: Promise<LoadResult>;
  urlsOrPromise: Identifier;
  options: LoadOptions;
}

/** Each event of a Sound, and its payload. */
export type SoundEvents = EventsOf<{ sound: Sound }>;

/** Each event of the service, and its payload. */
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'> {
  /** There is no `sound` when no connection got as far as trying. */
  'audio-load-error': { sound: Sound | undefined; error: string; failures: Failure[] };
  'new-load-request': LoadRequest;
  'pre-load': StereoUrl[] & LoadRequest;
  'sound-ready': { sound: Sound };
  'current-sound-changed': { sound: Sound | null; previousSound: Sound | null };
  'current-sound-interrupted': { sound: Sound; previousSound: Sound };
  'volume-change': number;
  'playback-speed-change': number;
  'audio-cast-connecting': { sound: Sound | null };
  'audio-cast-connected': { sound: Sound | null };
  'audio-cast-disconnected': { sound: Sound | null };
  'audio-cast-availability-changed': { available: boolean };
}

export type Announce = <Name extends keyof ServiceEvents>(
  name: Name,
  payload: ServiceEvents[Name],
) => void;

/** What features hear, each just before the app's own listeners do. */
export interface TrackEvents extends EventsOf<{ track: Track }> {
  'current-changed': { track: Track | undefined };
  'status-changed': { track: Track };
  'connection-changed': { track: Track };
  'speed-changed': object;
  'pending-changed': object;
  'output-changed': object;
  /** An app has asked for something to be loaded or played. */
  requested: { options: LoadOptions };
  /** The service is being destroyed. Its tracks are still as they were. */
  closing: object;
  /** A request has found its track, loaded just now or earlier. */
  loaded: { track: Track; options: LoadOptions };
  removed: { track: Track };
}

const listed = <Name extends keyof ServiceEvents>(...names: Name[]): { event: Name }[] =>
  names.map((event) => ({ event }));

export const EVENT_MAP = /* #__PURE__ */ listed(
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

export const SERVICE_EVENT_MAP = /* #__PURE__ */ listed(
  'current-sound-changed',
  'current-sound-interrupted',
  'new-load-request',
  'pre-load',
  'audio-cast-availability-changed',
  'audio-cast-connecting',
  'audio-cast-connected',
  'audio-cast-disconnected',
);
