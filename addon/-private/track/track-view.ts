import { get, set } from '@ember/object';
import { environment } from '../engine/environment';
import { flatten, type Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { Chapter, Cue } from '../formats/timed-text/types';
import { absoluteUrl, urlKey } from '../formats/url-key';
import { ignore } from '../utils/async';
import { evented, type Listen } from '../utils/emitter';
import { makeGettersObservable, untracked } from '../utils/tracking';
import { adapterOf } from './adapter';
import { flagsOf, type Flags } from './flags';
import type { SeekEvent } from './seeker';
import { trackOf, type Track } from './track';
import type { EventFields, EventsOf, Failure, LoadOptions, Metadata } from './types';

const IDLE = flagsOf({ name: 'idle' }, false);

const viewedTrack = trackOf as (view: object) => Track;

/** A replaced connection still shows its track's position and metadata, but is idle. */
export function isReplaced(view: object): boolean {
  const adapter = adapterOf(view);
  return !!adapter && adapter !== viewedTrack(view).adapter;
}

function skip(view: object, ms: number | undefined, event: SeekEvent): void {
  untracked(() => viewedTrack(view).seek(viewedTrack(view).position + (ms ?? NaN), event));
}

/** What every Sound shows of its track. It has no fields for a subclass's to clash with. */
export abstract class TrackView<Sound, Connection> {
  /**
   * Whether it is not ready yet, or has been asked to play and has not begun. Under `api: 6` it is
   * also true while a playing sound waits for data.
   */
  declare isLoading: boolean;
  /** Whether it is playing. It stays true through a reconnect, and follows a headset's pause. */
  declare isPlaying: boolean;
  /** Whether the browser wants a gesture before it starts. A test may set it. */
  declare isBlocked: boolean;
  /** Whether its source has dropped: true from `audio-reconnecting` to `audio-reconnected`. */
  declare isReconnecting: boolean;
  /** Whether it has failed, and nothing more is being tried. */
  declare isErrored: boolean;
  /** The text of its failure while `isErrored`, or else `null`. */
  declare error: string | null;

  /** Adds a listener for this sound alone: a function, or a target and a method or its name. */
  declare on: Listen<EventsOf<{ sound: Sound }>, this>;
  /** Adds a listener that runs once. It takes the same arguments as `on`. */
  declare one: Listen<EventsOf<{ sound: Sound }>, this>;
  /** Removes the listener that was added with the same arguments. */
  declare off: Listen<EventsOf<{ sound: Sound }>, this>;
  /** Whether the event has a listener on this sound. */
  declare has: (name: keyof EventFields) => boolean;

  /** The URL that plays, or its name. */
  abstract readonly url: string | undefined;
  /** Makes it current and starts it, at `position` if given. */
  abstract play(options?: { position?: number | string }): void | Promise<void>;
  /** Pauses it, and keeps its position. */
  abstract pause(): void;

  /** The connection instance that plays it, or `null`. Under `api: 5` that is the Sound itself. */
  get connection(): Connection | null {
    return (viewedTrack(this).adapter?.sound ?? null) as Connection | null;
  }

  /** Whether it has a connection. */
  get isResolved(): boolean {
    return !!viewedTrack(this).adapter;
  }

  /** Whether it has no connection. */
  get isPending(): boolean {
    return !viewedTrack(this).adapter;
  }

  /** Whether it has loaded, and is not playing. */
  get isPaused(): boolean {
    return !!viewedTrack(this).adapter?.sound.isLoaded && !this.isPlaying;
  }

  /** Whether it has played at least once. */
  get hasPlayed(): boolean {
    return viewedTrack(this).hasPlayed;
  }

  set hasPlayed(hasPlayed: boolean) {
    viewedTrack(this).hasPlayed = hasPlayed;
  }

  /**
   * Your own data about it, `{}` at first. To change it, set it to a new object, which fires
   * `audio-metadata-changed`.
   */
  get metadata(): Metadata {
    return viewedTrack(this).metadata;
  }

  set metadata(metadata: object | null | undefined) {
    this._retain();
    untracked(() => viewedTrack(this).setMetadata((metadata ?? {}) as Metadata));
  }

  /** Another name for `url`. */
  get identifier(): string | undefined {
    return this.url;
  }

  /** The URLs that it was requested by, the one that loaded, and any `castUrl`. */
  get urls(): string[] {
    const { urls, adapter, castUrl } = viewedTrack(this);
    return [...new Set([...urls, adapter?.sound.url ?? [], castUrl ?? []].flat())];
  }

  /** The address that a cast receiver fetches. Until you set it, it reads as `url`. */
  get castUrl(): string | undefined {
    return viewedTrack(this).castUrl ?? this.url;
  }

  set castUrl(url: string | null | undefined) {
    this._retain();
    viewedTrack(this).castUrl = url ?? undefined;
  }

  /** The failed attempts of its latest load, even if a later attempt won. */
  get failures(): Failure[] {
    return viewedTrack(this).failures;
  }

  /** The texts of its `failures`, and then its own `error` if that is not among them. */
  get errors(): string[] {
    const texts = viewedTrack(this).failures.map(({ error }) => error);
    return this.error && !texts.includes(this.error) ? [...texts, this.error] : texts;
  }

  /** The speed that was chosen for it. To change that, set the service's `playbackSpeed`. */
  get playbackSpeed(): number {
    return viewedTrack(this).delegate?.speedOf(viewedTrack(this)) ?? 1;
  }

  /** Its chapters in order, from the option `chapters`. It is `[]` until they have been read. */
  get chapters(): readonly Chapter[] {
    return viewedTrack(this).text?.chapters.entries ?? [];
  }

  /** The chapter being heard, or `undefined`. */
  get chapter(): Chapter | undefined {
    return viewedTrack(this).text?.chapters.current;
  }

  /** The lines of its transcript in order. It is `[]` until they have been read. */
  get cues(): readonly Cue[] {
    return viewedTrack(this).text?.cues.entries ?? [];
  }

  /** The line being heard, or `undefined` between cues. Of cues that overlap, the last to start. */
  get cue(): Cue | undefined {
    return viewedTrack(this).text?.cues.current;
  }

  /**
   * Pauses it if it is playing or starting, and otherwise plays it. If it starts the sound, the
   * promise resolves once that plays.
   */
  togglePause(): void | Promise<void> {
    return untracked(() => {
      const shouldPlay = viewedTrack(this).shouldPlay && !isReplaced(this);
      const pauses = (shouldPlay || this.isPlaying) && !this.isBlocked;
      return Promise.resolve(pauses ? this.pause() : this.play());
    });
  }

  /**
   * Goes to that position in milliseconds, within its length. Reaching the end ends it. A seek that
   * the host cannot serve is not made.
   */
  seek(position: number | string): void {
    untracked(() => viewedTrack(this).seek(position, 'audio-position-will-change'));
  }

  /** Seeks forward by so many milliseconds, under the rules of `seek`. */
  fastForward(ms: number | string): void {
    skip(this, toNumber(ms), 'audio-will-fast-forward');
  }

  /** Seeks back by so many milliseconds, under the rules of `seek`. */
  rewind(ms: number | string): void {
    skip(this, -(toNumber(ms) ?? NaN), 'audio-will-rewind');
  }

  /**
   * Whether any of its `urls` is one of the identifier's. With `exact`, the whole query and the
   * hash must match too, whatever the config ignores.
   */
  hasUrl(identifier: Identifier, { exact = false }: { exact?: boolean } = {}): boolean {
    const { urls, adapter, castUrl } = viewedTrack(this);
    const keyOf = (url: string): string => {
      const absolute = absoluteUrl(url, environment.baseUrl());
      return exact ? absolute : (adapter?.context?.keyOf(url) ?? urlKey(absolute));
    };
    const keys = [...urls, this.url ?? [], castUrl ?? []].flat().map(keyOf);
    return flatten(identifier, ignore).some(({ url }) => keys.includes(keyOf(url)));
  }

  /**
   * Loads it without starting, or tries again after a failure. Resolves with the connection, or
   * with `null` if nothing loaded.
   */
  async load(options?: LoadOptions): Promise<Connection | null> {
    const track = viewedTrack(this);
    await track.delegate?.load?.(track, options);
    return track.isUsable ? (track.adapter!.sound as Connection) : null;
  }

  /**
   * Moves it to another connection, by key or by instance, and resolves with that one. It keeps its
   * position, volume, speed and metadata, and plays only if it was playing. The old connection
   * falls silent first. Of several swaps, the last wins.
   *
   * It rejects, and changes nothing, if the key is unknown or that connection cannot play the URL.
   * If the new connection fails, `audio-load-error` fires, the usual connections are tried from the
   * same place, and it resolves with `null`.
   */
  async swap(connection: string | object): Promise<Connection | null> {
    const track = viewedTrack(this);
    if (!track.delegate?.swap) throw new Error('Only a Sound that the service has can be swapped');
    return (await track.delegate.swap(track, connection))
      ? (track.adapter!.sound as Connection)
      : null;
  }

  /**
   * Cancels its load, stops it and lets go of its connection. Under `api: 5` this is the same as
   * `removeSound`. Under `api: 6` it empties its metadata and failures, and it can load again.
   */
  reset(): void {
    const track = viewedTrack(this);
    if (track.delegate?.reset) track.delegate.reset(track);
    else track.disconnect();
  }

  /** Reads a dotted path, as on a classic Ember object. */
  get(path: string): unknown {
    return get(this, path);
  }

  /** Writes a dotted path, as on a classic Ember object, and returns the value. */
  set<Value>(path: string, value: Value): Value {
    return set(this, path, value);
  }

  /** @internal */
  _flags(): Flags {
    return isReplaced(this) ? IDLE : viewedTrack(this).flags;
  }

  /** @internal Keep this Sound cached, since it now holds the app's data. */
  _retain(): void {}
}

for (const name of Object.keys(IDLE) as (keyof Flags)[]) {
  Object.defineProperty(TrackView.prototype, name, {
    configurable: true,
    get(this: TrackView<unknown, unknown>): unknown {
      return this._flags()[name];
    },
    set(this: TrackView<unknown, unknown>, value: unknown): void {
      if (!isReplaced(this)) viewedTrack(this).writeFlags({ [name]: value });
    },
  });
}
makeGettersObservable(TrackView.prototype);
Object.assign(TrackView.prototype, evented);
