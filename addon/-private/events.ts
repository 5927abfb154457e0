import type { Identifier } from './formats/identifier';
import type { SavedPlace } from './loading/extensions';
import type { Request } from './loading/request';
import type { Track } from './track/track';
import type { EventsOf } from './track/types';
import type { ServiceEvents } from './types';
import { emit, evented, removeListeners, type Listen } from './utils/emitter';

/** The events that the core and the features get, each just before the app does. */
export interface CoreEvents extends EventsOf<{ track: Track }> {
  'current-changed': { track: Track | undefined };
  /** The track's `status` or `isAudible` has changed. */
  'status-changed': { track: Track };
  'connection-changed': { track: Track };
  /** Fired before a seek of any kind. */
  seeking: { track: Track; from: number; position: number };
  configured: object;
  'levels-changed': object;
  'speed-changed': object;
  'speech-changed': object;
  'pending-changed': object;
  'output-changed': object;
  'queue-changed': object;
  /** A stored copy has been opened or closed, so `extensions.copies.find` may answer differently. */
  'copies-changed': object;
  /** The selection has been dismissed, or is shown again after that. */
  'dismissal-changed': object;
  /** A sound that has not loaded has been seeked, or given a speed. `place` is to be saved. */
  'unloaded-changed': { identifier: Identifier; isSeek?: boolean; place?: SavedPlace };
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

/** Emits one service's events to its own parts, and triggers them for the app. */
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
