/* eslint-disable ember/classic-decorator-hooks -- the classic hooks are what this class provides */
import { defineProperty, getProperties, setProperties } from '@ember/object';
import { trackOf } from '../-private/track/track';
import BaseSound, { type SoundArgs } from '../stereo-connections/base';

type Method = (this: Record<string, unknown>, ...args: unknown[]) => unknown;
type Members<Self> = object &
  ThisType<Self & Record<string, unknown> & { _super(...args: unknown[]): unknown }>;

/** A classic class may list these with defaults, which must not hide the base class's own. */
const STATE = [
  'isLoading',
  'isLoaded',
  'isReady',
  'isPlaying',
  'hasPlayed',
  'isBlocked',
  'isErrored',
  'isReconnecting',
  'error',
  'duration',
  'percentLoaded',
  'nowPlaying',
  'id3TagMetadata',
  'startTime',
  'endTime',
  'audioElement',
];

function withSuper(method: Method, inherited: () => unknown): Method {
  return function (...args) {
    const outer = this._super;
    this._super = inherited() ?? ((): void => {});
    try {
      return method.apply(this, args);
    } finally {
      this._super = outer;
    }
  };
}

function blend(target: object, members: object): void {
  // What `Mixin.create` returns.
  if ('mixins' in members && 'properties' in members) {
    for (const part of [members.mixins ?? [], members.properties ?? []].flat()) blend(target, part);
    return;
  }
  for (const [name, value] of Object.entries(members) as [string, unknown][]) {
    // A computed property or an injection is a function too, and Ember must install it.
    if (typeof value === 'function' && !('readOnly' in value)) {
      const replaced: unknown = Object.getOwnPropertyDescriptor(target, name)?.value;
      const inherited = (): unknown =>
        replaced ?? Reflect.get(Object.getPrototypeOf(target) as object, name);
      Object.defineProperty(target, name, {
        value: withSuper(value as Method, inherited),
        writable: true,
        configurable: true,
      });
    } else if (typeof value === 'function') {
      defineProperty(target, name, value as PropertyDescriptor);
    } else if (!STATE.includes(name)) {
      Object.defineProperty(target, name, { value, writable: true, configurable: true });
    }
  }
}

/**
 * The base class for a connection in `app/hifi-connections/`. It keeps `extend`, `reopenClass`,
 * `init`, `this._super`, `this.get`, `this.set` and computed properties.
 */
export default class HifiConnection extends BaseSound {
  /** Makes a subclass with these members or mixins, as on a classic Ember class. */
  static extend(...members: Members<HifiConnection>[]): typeof HifiConnection {
    const Connection = class extends this {};
    for (const part of members) blend(Connection.prototype, part);
    return Connection;
  }

  /** Adds static members to this class, and returns it. */
  static reopenClass(...members: Members<typeof HifiConnection>[]): typeof HifiConnection {
    for (const part of members) blend(this, part);
    return this;
  }

  /** Builds an instance, as `new` does. */
  static create(args: SoundArgs): HifiConnection {
    return new this(args);
  }

  /** Another name for `isDestroyed`. */
  get isDestroying(): boolean {
    return this.isDestroyed;
  }

  /** @internal */
  override _begin(): void {
    this.init();
  }

  /** Runs as the instance is built, and calls `setup`. An override must call `this._super()`. */
  init(): void {
    this.setup();
  }

  /** Tears the connection down. */
  destroy(): void {
    const track = trackOf(this)!;
    if (track.adapter?.sound === this) track.disconnect();
  }

  /** Reads several properties into one object, as on a classic Ember object. */
  getProperties(...keys: string[]): object {
    return getProperties(this, keys.flat());
  }

  /** Writes several properties at once, as on a classic Ember object. */
  setProperties(values: Record<string, unknown>): object {
    return setProperties(this, values);
  }
}
