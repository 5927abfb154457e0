import { errorText } from '../formats/error-text';
import { causeIn, CodedError, reasonOf } from '../formats/failure-reason';
import { clamp, toNumber } from '../formats/numbers';
import { Controller, nextMicrotask } from '../utils/async';
import { batch, emit, guarded } from '../utils/emitter';
import { waitInTests } from '../utils/test-waiter';
import type { Capabilities } from './capabilities';
import type { Backend, ConnectionContext, Levels } from './connection';
import type { Command } from './status';
import type { Fields } from './types';

type Methods = Record<Command, (...args: unknown[]) => unknown>;

/** A seek is audible, so a connection within this many ms of its target does not seek. */
const SEEK_TOLERANCE = 50;

export class MissingMethodError extends Error {}

/** For the addon's own calls of a method that a connection need not implement. */
function ifImplemented(call: () => unknown): number | undefined {
  try {
    return toNumber(call());
  } catch (error) {
    if (error instanceof MissingMethodError) return undefined;
    throw error;
  }
}

function fieldsOf(payload: unknown, sound: Backend): Fields {
  if (payload instanceof CodedError) return { ...reasonOf(payload) };
  if (typeof payload === 'string' || payload instanceof Error) return { error: errorText(payload) };
  return payload === sound ? {} : { ...(payload as object) };
}

const adapters = new WeakMap<object, Adapter>();

export const adapterOf = (connection: object): Adapter => adapters.get(connection)!;

/** Gives a track one interface to any connection, and normalises the connection's events. */
export class Adapter {
  readonly sound: Backend;
  /** A connection that was built by hand has none until a service takes it. */
  context: ConnectionContext | undefined;
  /** The track's handler of the connection's events. */
  listener: ((name: string, fields: Fields) => void) | undefined;
  readonly #controller = new Controller();
  readonly #controls: Methods;
  readonly #ownMethods: Partial<Methods> = {};
  #onSettled: (() => void)[] = [];
  #held: [string, unknown][] | undefined;
  /** The position to seek to once the connection is ready. */
  #start: number | undefined;

  constructor(sound: Backend, controls: Methods, context: ConnectionContext | undefined) {
    adapters.set(sound, this);
    this.sound = sound;
    this.context = context;
    this.#controls = controls;
    this.interceptControls();
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** The URL by which the app knows the connection's audio. */
  get name(): string {
    return this.context?.resolved?.name ?? this.sound.url;
  }

  /** The URL at which that audio is on the network. */
  get address(): string {
    return this.context?.resolved?.url ?? this.sound.url;
  }

  get capabilities(): Capabilities {
    return this.sound._capabilities ?? {};
  }

  get position(): number | undefined {
    const isAvailable = this.sound.isReady && !this.signal.aborted;
    return isAvailable ? ifImplemented(() => this.sound._currentPosition()) : this.#start;
  }

  /**
   * Apps call a connection's `play`, `pause` and `stop` directly, so shadow them with the track's.
   * Call this again after construction, since a subclass's fields may have replaced them.
   */
  interceptControls(): void {
    for (const [name, value] of Object.entries(this.#controls)) {
      const field = Object.getOwnPropertyDescriptor(this.sound, name)?.value as Methods[Command];
      if (field && field !== value) this.#ownMethods[name as Command] = field;
      Object.defineProperty(this.sound, name, { value, writable: true, configurable: true });
    }
  }

  /** Runs `setup`, and holds its events until the subclass has its fields and listeners. */
  setUp(setup: () => void): void {
    const held: [string, unknown][] = (this.#held = []);
    try {
      setup();
    } catch (thrown) {
      // A test that has just built the connection expects no error, even after an `await`.
      const nextTask = new Promise((resolve) => setTimeout(resolve));
      waitInTests(nextTask.then(() => this.trigger('audio-load-error', errorText(thrown))));
    }
    this.#held = undefined;
    if (held.length) nextMicrotask(() => held.forEach((event) => this.trigger(...event)));
  }

  /** Calls back once, when the connection next becomes ready or fails. */
  whenSettled(callback: () => void): void {
    this.#onSettled.push(callback);
  }

  call(name: Command, ...args: unknown[]): void {
    if (this.signal.aborted) return;
    const method = this.#ownMethods[name] ?? (Object.getPrototypeOf(this.sound) as Methods)[name];
    method.apply(this.sound, args);
  }

  /** Returns the new position. */
  seek(position: number): number {
    if (!this.sound.isReady) return (this.#start = position);
    return toNumber(this.sound._setPosition(position)) ?? position;
  }

  /** A start past the end is a start at 0. */
  startAt(position: number): number {
    return position < (this.sound.duration || Infinity) ? Math.max(0, position) : 0;
  }

  isAwayFrom(position: number): boolean {
    return Math.abs(this.startAt(position) - (this.position ?? 0)) > SEEK_TOLERANCE;
  }

  /** Seeks to a start position, if the connection is seekable and not already there. */
  cue(position: number): void {
    if (this.sound._ignoresCue?.(position)) return;
    if (this.sound.isSeekable && this.isAwayFrom(position)) this.seek(this.startAt(position));
  }

  applyLevels(levels: Levels): void {
    const { sound } = this;
    guarded(() => {
      if (sound._setLevels) sound._setLevels(levels);
      else ifImplemented(() => sound._setVolume(levels.volume * levels.gain));
      sound._setPlaybackSpeed(levels.speed);
    });
  }

  /** An event from the connection. The payload may be missing, the sound, an error or an object. */
  trigger(name: string, payload?: unknown): void {
    if (this.signal.aborted) return;
    if (this.#held) return void this.#held.push([name, payload]);
    batch(() => {
      const fields = fieldsOf(payload, this.sound);
      this.#normalise(name, fields);
      if (name === 'audio-ready' || name === 'audio-load-error')
        this.#onSettled.splice(0).forEach((callback) => callback());
      this.listener?.(name, fields);
    });
  }

  /** Fires the event for those who listen to the connection itself. */
  emit(name: string, fields: Fields): void {
    emit(this.sound, name, { ...fields, sound: this.sound });
  }

  /** A playing connection is stopped first, since `teardown` is optional. */
  destroy(isPlaying = false): void {
    if (this.signal.aborted) return;
    this.listener = undefined;
    if (isPlaying) guarded(() => ifImplemented(() => this.call('stop')));
    this.#controller.abort();
    guarded(() => this.sound.teardown());
  }

  /** Copies an event's data to the connection, and fills in the fields that it left out. */
  #normalise(name: string, fields: Fields): void {
    const { sound } = this;
    switch (name) {
      case 'audio-ready':
        return this.#becomeReady();
      case 'audio-loaded':
        return this.#write('isLoaded', true);
      case 'audio-load-error':
        fields.error = errorText(fields.error ?? fields.message, 'The sound could not be loaded');
        fields.code = causeIn(fields).code;
        return;
      case 'audio-duration-changed':
        this.#updateDuration(toNumber(fields.duration));
        fields.duration = sound.duration;
        return;
      case 'audio-position-changed':
        fields.position = toNumber(fields.position) ?? this.position ?? 0;
        return;
      case 'audio-loading':
        sound.percentLoaded = clamp(toNumber(fields.percentLoaded) ?? sound.percentLoaded, 0, 100);
        fields.percentLoaded = sound.percentLoaded;
    }
  }

  #updateDuration(duration = ifImplemented(() => this.sound._audioDuration())): void {
    if (duration !== undefined) this.#write('duration', duration);
  }

  /** A subclass or a stub may have a getter of its own, with no setter. */
  #write<Name extends keyof Backend>(name: Name, value: Backend[Name]): void {
    Reflect.set(this.sound, name, value);
  }

  #becomeReady(): void {
    const start = this.#start;
    this.#start = undefined;
    this.#write('isReady', true);
    this.#write('isLoaded', true);
    this.#updateDuration();
    if (start !== undefined) guarded(() => this.cue(start));
  }
}
