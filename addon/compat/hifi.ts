import { getOwner } from '@ember/application';
import { registerDestructor } from '@ember/destroyable';
import { notifyPropertyChange } from '@ember/object';
import Service from '@ember/service';
import { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/event-maps';
import type { Identifier } from '../-private/formats/identifier';
import type { RequestPromise } from '../-private/service/request-promise';
import { appConfigOf, type StereoConfig } from '../-private/settings/config';
import { trackOf } from '../-private/track/track';
import type { LoadOptions, Metadata } from '../-private/track/types';
import type { ServiceEvents } from '../-private/types';
import { ignore } from '../-private/utils/async';
import {
  batch,
  emit,
  evented,
  ownListener,
  removeListeners,
  type ListenerArgs,
} from '../-private/utils/emitter';
import { makeGettersObservable } from '../-private/utils/tracking';
import type { Sound } from '../-private/versions/types';
import Stereo from '../services/stereo';

const stereoOf = (owned: object): Stereo => getOwner(owned)!.lookup('service:stereo');

type Warning = 'audio-will-rewind' | 'audio-will-fast-forward' | 'audio-position-will-change';
type Change = 'current-sound-changed' | 'current-sound-interrupted';

/**
 * The arguments that a listener on the `hifi` service gets. One on a Sound gets one object.
 *
 * - `audio-load-error`: `(error)`.
 * - `audio-will-rewind`, `audio-will-fast-forward` and `audio-position-will-change`: `(sound, {
 *   currentPosition, newPosition })`.
 * - The other `audio-*` events, and `sound-ready`: `(sound)`.
 * - `current-sound-changed` and `current-sound-interrupted`: `(currentSound, previousSound)`.
 * - `new-load-request` and `pre-load`: one object, as on the `stereo` service.
 * - `volume-change` and `playback-speed-change`: the new value.
 *
 * The events of casting, chapters, transcripts, measuring, places, the queue and the tasks fire
 * only on the `stereo` service.
 */
export type HifiEvents = {
  [Name in keyof ServiceEvents]: Name extends Warning
    ? [sound: Sound, change: { currentPosition: number; newPosition: number }]
    : Name extends Change
      ? [currentSound: Sound | null, previousSound: Sound | null]
      : Name extends 'audio-load-error'
        ? [error: string]
        : ServiceEvents[Name] extends { sound: Sound }
          ? [sound: Sound]
          : [ServiceEvents[Name]];
};

type Listen<Self> = <Name extends keyof HifiEvents>(
  name: Name,
  ...listener: ListenerArgs<HifiEvents[Name]>
) => Self;

const EVENTS = [
  // Listening for a cast would start the search for receivers.
  ...[...EVENT_MAP, ...SERVICE_EVENT_MAP]
    .map(({ event }) => event)
    .filter((event) => !event.startsWith('audio-cast-')),
  ...([
    'audio-ready',
    'audio-load-error',
    'sound-ready',
    'volume-change',
    'playback-speed-change',
  ] as const),
];

const FIELDS = [
  'playTask',
  'loadTask',
  'resolveIdentifierTask',
  'connectionLoader',
  'soundCache',
  'metadataCache',
  'errorCache',
  'urlCache',
  'isReady',
  'defaultVolume',
  'defaultPlaybackSpeed',
];

const OBSERVED = [
  ['audio-played', 'isPlaying'],
  ['audio-paused', 'isPlaying'],
  ['audio-position-changed', 'position'],
] as const;

/** An ember-hifi app adds keys to its metadata later, so the sound keeps that same object. */
function followMetadata({ loadPromise, options }: ServiceEvents['new-load-request']): void {
  const given = options.metadata as Metadata;
  loadPromise.then(({ sound }) => {
    const track = trackOf(sound);
    const isWhole = track && Object.keys(track.metadata).every((name) => name in given);
    if (isWhole) track.metadata = given;
  }, ignore);
}

function positional(name: string, payload: unknown): unknown[] {
  const { sound, previousSound, error, currentPosition, newPosition } = Object(payload) as Record<
    string,
    unknown
  >;
  if (name === 'audio-load-error') return [error];
  if (name.startsWith('current-sound-')) return [sound, previousSound];
  if (name.includes('-will-')) return [sound, { currentPosition, newPosition }];
  return [sound ?? payload];
}

type Members = Omit<Stereo, keyof Service | keyof typeof evented | 'trigger' | 'play'>;
const Face = Service as unknown as new (
  ...args: ConstructorParameters<typeof Service>
) => Service & Members;

/**
 * The `stereo` service in ember-hifi's API. It has every member of that service, and the two share
 * one player. It reads `ENV.emberHifi` over `ENV.emberStereo`, and its volume starts at 50 unless
 * `initialVolume` is set.
 */
export default class Hifi extends Face {
  /** Adds a listener, which gets the positional arguments that `HifiEvents` lists. */
  declare on: Listen<this>;
  /** Adds a listener that runs once. It takes the same arguments as `on`. */
  declare one: Listen<this>;
  /** Removes the listener that was added with the same arguments. */
  declare off: Listen<this>;
  /** Whether the event has a listener on this service. */
  declare has: (name: keyof HifiEvents) => boolean;

  /** Ember creates the service at its first look-up, which is what applies `ENV.emberHifi`. */
  constructor(...args: ConstructorParameters<typeof Service>) {
    super(...args);
    const stereo = stereoOf(this);
    stereo.connectionLoader.types.push('hifi-connection');
    stereo._configure(() => this.hifiConfig());
    for (const name of EVENTS)
      stereo.on(
        name,
        ownListener((payload: unknown) => this.trigger(name, ...positional(name, payload))),
      );
    stereo.on('new-load-request', followMetadata);
    // An observer that never reads a getter would not otherwise learn what that depends on.
    for (const [name, property] of OBSERVED)
      stereo.on(
        name,
        ownListener(() => notifyPropertyChange(this, property)),
      );
    registerDestructor(this, removeListeners);
  }

  /** Fires an event for this service's listeners, with these arguments. */
  trigger(name: string, ...args: unknown[]): void {
    emit(this, name, ...args);
  }

  /** The current sound's `id3TagMetadata`. It is the same as `currentId3Data`. */
  get id3TagMetadata(): Stereo['currentId3Data'] {
    return stereoOf(this).currentId3Data;
  }

  /** As the `stereo` service's `play`, but the sound that was playing pauses at once. */
  play(identifier: Identifier, options?: LoadOptions): RequestPromise {
    const stereo = stereoOf(this);
    const { api, playback } = stereo._core;
    batch(() => api.find(identifier) === playback.current || playback.interrupt(playback.current));
    return stereo.play(identifier, options);
  }

  /** The names of the connections in use, in order. */
  availableConnections(): string[] {
    return stereoOf(this).connectionNames;
  }

  /** Makes a loaded sound current, and starts nothing. */
  setCurrentSound(sound: Sound | null): void {
    stereoOf(this).currentSound = sound;
  }

  protected hifiConfig(): StereoConfig {
    const { emberStereo, emberHifi } = appConfigOf(this);
    return { initialVolume: 50, ...emberStereo, ...emberHifi };
  }
}

/** The members of each of the service's layers. */
function membersOf(prototype: object): PropertyDescriptorMap {
  if (prototype === Service.prototype) return {};
  const inherited = membersOf(Object.getPrototypeOf(prototype) as object);
  return { ...inherited, ...Object.getOwnPropertyDescriptors(prototype) };
}

const members = membersOf(Stereo.prototype);
Object.assign(Hifi.prototype, evented);
for (const name of new Set([...Object.keys(members), ...FIELDS])) {
  if (Object.hasOwn(Hifi.prototype, name) || name.startsWith('_')) continue;
  const isMethod = !FIELDS.includes(name) && typeof members[name]?.value === 'function';
  const shared = (hifi: Hifi): Record<string, (...args: unknown[]) => unknown> =>
    stereoOf(hifi) as never;
  const member: PropertyDescriptor & ThisType<Hifi> = isMethod
    ? {
        writable: true,
        value(...args: unknown[]): unknown {
          const result = shared(this)[name]!(...args);
          return result === shared(this) ? this : result;
        },
      }
    : {
        get(): unknown {
          return shared(this)[name];
        },
        set(value: never): void {
          shared(this)[name] = value;
        },
      };
  Object.defineProperty(Hifi.prototype, name, { configurable: true, ...member });
}
makeGettersObservable(Hifi.prototype);
