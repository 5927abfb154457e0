import type { StereoUrl } from './formats/stereo-url';
import type { LoadRequest, Request } from './loading/request';
import type { Track } from './track/track';
import type { EventsOf, Failure } from './track/types';
import { emit, evented, removeListeners, type Listen } from './utils/emitter';
import type { TaskEvents } from './versions/task-events';
import type { Sound } from './versions/types';

/** Each event of a Sound, and its payload. */
export type SoundEvents = EventsOf<{ sound: Sound }>;

/** Each event of the service, and its payload. */
export interface ServiceEvents extends Omit<SoundEvents, 'audio-load-error'>, TaskEvents {
  /** There is no `sound` when no connection got as far as trying. */
  'audio-load-error': { sound: Sound | undefined; error: string; failures: Failure[] };
  'new-load-request': LoadRequest;
  'pre-load': StereoUrl[] & LoadRequest;
  'sound-ready': { sound: Sound };
  'current-sound-changed': { sound: Sound | null; previousSound: Sound | null };
  'current-sound-interrupted': { sound: Sound; previousSound: Sound };
  /** Once for any number of edits in a tick. */
  'queue-changed': object;
  'volume-change': number;
  'playback-speed-change': number;
  'audio-cast-connecting': { sound: Sound | null };
  'audio-cast-connected': { sound: Sound | null };
  'audio-cast-disconnected': { sound: Sound | null };
  'audio-cast-availability-changed': { available: boolean };
}

/** What the core and the features hear, each just before the app's own listeners do. */
export interface CoreEvents extends EventsOf<{ track: Track }> {
  'current-changed': { track: Track | undefined };
  /** Its status has changed, or whether it is heard. */
  'status-changed': { track: Track };
  'connection-changed': { track: Track };
  /** It is about to be sought, in whichever way. */
  seeking: { track: Track; from: number; position: number };
  configured: object;
  'levels-changed': object;
  'speed-changed': object;
  'pending-changed': object;
  'output-changed': object;
  'queue-changed': object;
  /** A stored copy has been opened or closed, so `extensions.copies.find` may answer differently. */
  'copies-changed': object;
  /** A play has been asked for. `superseded` aborts at the next play, pause or stop. */
  requested: { request: Request; superseded: AbortSignal };
  /** A request has found its track, loaded just now or earlier. */
  loaded: { track: Track; request: Request };
  removed: { track: Track };
  /** The service is being destroyed. Its tracks are still as they were. */
  closing: object;
}

export interface EventTrigger {
  trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
}

/** Carries one service's events: inwards to its own parts, and outwards to the app. */
export class Events {
  declare on: Listen<CoreEvents, this>;
  declare one: Listen<CoreEvents, this>;
  declare off: Listen<CoreEvents, this>;
  readonly #service: EventTrigger;

  constructor(service: EventTrigger) {
    this.#service = service;
  }

  emit<Name extends keyof CoreEvents>(name: Name, payload: CoreEvents[Name]): void {
    emit(this, name, payload);
  }

  trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void {
    this.#service.trigger(name, payload);
  }

  close(): void {
    this.emit('closing', {});
    removeListeners(this);
  }
}

Object.assign(Events.prototype, evented);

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
