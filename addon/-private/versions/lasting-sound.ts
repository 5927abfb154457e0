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

/** The Sound of `api: 6`: one object for an identifier, with a connection that comes and goes. */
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

  /** Live HLS is no stream unless its duration is endless. */
  get isStream(): boolean | undefined {
    const { connection } = this;
    if (!connection) return undefined;
    const hasWindow = !!this.#track.capabilities.media?.window;
    return connection.isStream && (!hasWindow || connection.duration === Infinity);
  }

  play(options?: { position?: number | string }): Promise<void> {
    return CONTROLS.play.call(this, options);
  }

  pause(): void {
    CONTROLS.pause.call(this);
  }

  stop(): void {
    CONTROLS.stop.call(this);
  }

  goLive(): void {
    this.connection?.goLive();
  }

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
