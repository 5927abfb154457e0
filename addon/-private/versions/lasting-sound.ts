import type BaseSound from '../../stereo-connections/base';
import { CONTROLS } from '../track/controls';
import type { Track } from '../track/track';
import { TrackView } from '../track/track-view';
import type { EventFields, Fields } from '../track/types';
import { evented } from '../utils/emitter';
import { makeGettersObservable } from '../utils/tracking';

interface LastingDelegate {
  isLoading(): boolean;
  /** Keep this Sound cached, since it now holds the app's data. */
  retain(): void;
}

/** These are the connection's own, and `undefined` while there is none. */
const FROM_CONNECTION = [
  'position',
  'mimeType',
  'connectionKey',
  'connectionName',
  'options',
  'duration',
  'percentLoaded',
  'isReady',
  'isLoaded',
  'isLive',
  'isSeekable',
  'isFastForwardable',
  'isRewindable',
  'seekableRange',
  'behindLive',
  'nowPlaying',
  'id3TagMetadata',
  'id3Tags',
  'startTime',
  'endTime',
  'currentTime',
  'audioElement',
] as const;

type FromConnection = {
  -readonly [Name in (typeof FROM_CONNECTION)[number]]: BaseSound[Name] | undefined;
};

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the loop below defines them
export interface LastingSound extends FromConnection {}

/**
 * The Sound of `api: 6`: one object for an identifier, whose `connection` comes and goes while its
 * listeners and metadata stay. With no connection it has `urls`, `castUrl`, `metadata` and events.
 * Its `position`, `duration` and the like are then `undefined`, and helpers treat it as not loaded.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class LastingSound extends TrackView<LastingSound, BaseSound> {
  readonly #track: Track;
  readonly #delegate: LastingDelegate;

  /** @internal */
  constructor(track: Track, delegate: LastingDelegate) {
    super();
    this.#track = track;
    this.#delegate = delegate;
    track.bind(this);
  }

  /** The URL that plays, or its name. Before that, the first one, as it was given. */
  get url(): string | undefined {
    return this.#track.adapter?.name ?? this.#track.firstUrl;
  }

  /** Whether it has no end. Live HLS counts only if its duration is `Infinity`. */
  get isStream(): boolean | undefined {
    const { connection } = this;
    if (!connection) return undefined;
    const hasWindow = !!this.#track.capabilities.media?.window;
    return connection.isStream && (!hasWindow || connection.duration === Infinity);
  }

  /**
   * Makes it current and starts it, at `position` if given. With no connection, it loads first. The
   * promise resolves once it plays, fails or is cancelled, and never rejects.
   */
  play(options?: { position?: number | string }): Promise<void> {
    return CONTROLS.play.call(this, options);
  }

  /** Pauses it, and keeps its position. */
  pause(): void {
    CONTROLS.pause.call(this);
  }

  /** Pauses it, and returns to 0. */
  stop(): void {
    CONTROLS.stop.call(this);
  }

  /** Returns a station that was rewound to its live edge. */
  goLive(): void {
    this.connection?.goLive();
  }

  /** Fires one of its events, and adds `sound` to the payload. */
  trigger(name: keyof EventFields, payload?: unknown): void {
    const fields = payload === this ? undefined : payload;
    if (this.connection) this.connection.trigger(name, fields);
    else this.#track.trigger(name, fields as Fields);
  }

  /** @internal */
  override _flags(): Track['flags'] {
    const { flags } = this.#track;
    if (this.#delegate.isLoading())
      return { ...flags, isLoading: true, isErrored: false, error: null };
    const isBuffering = flags.isPlaying && this.#track.capabilities.media?.isBuffering;
    return isBuffering ? { ...flags, isLoading: true } : flags;
  }

  /** @internal */
  override _retain(): void {
    this.#delegate.retain();
  }
}

for (const name of FROM_CONNECTION) {
  Object.defineProperty(LastingSound.prototype, name, {
    configurable: true,
    get(this: LastingSound): unknown {
      return this.connection?.[name];
    },
    set(this: LastingSound, value: unknown): void {
      if (this.connection) Object.assign(this.connection, { [name]: value });
    },
  });
}
makeGettersObservable(LastingSound.prototype);

for (const method of ['on', 'one'] as const) {
  LastingSound.prototype[method] = function (this: LastingSound, name: string, ...args: unknown[]) {
    this._retain();
    return evented[method].call(this, name, ...args);
  } as LastingSound['on'];
}
