import type { Request } from './loading/request';
import type { Track } from './track/track';
import type { EventsOf } from './track/types';
import type { ServiceEvents } from './types';
import { emit, evented, removeListeners, type Listen } from './utils/emitter';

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
