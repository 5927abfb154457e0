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
  declare isLoading: boolean;
  declare isPlaying: boolean;
  declare isBlocked: boolean;
  declare isReconnecting: boolean;
  declare isErrored: boolean;
  declare error: string | null;

  declare on: Listen<EventsOf<{ sound: Sound }>, this>;
  declare one: Listen<EventsOf<{ sound: Sound }>, this>;
  declare off: Listen<EventsOf<{ sound: Sound }>, this>;
  declare has: (name: keyof EventFields) => boolean;

  abstract readonly url: string | undefined;
  abstract play(options?: { position?: number | string }): void | Promise<void>;
  abstract pause(): void;

  /** The connection that plays it. */
  get connection(): Connection | null {
    return (viewedTrack(this).adapter?.sound ?? null) as Connection | null;
  }

  get isResolved(): boolean {
    return !!viewedTrack(this).adapter;
  }

  get isPending(): boolean {
    return !viewedTrack(this).adapter;
  }

  get isPaused(): boolean {
    return !!viewedTrack(this).adapter?.sound.isLoaded && !this.isPlaying;
  }

  get hasPlayed(): boolean {
    return viewedTrack(this).hasPlayed;
  }

  set hasPlayed(hasPlayed: boolean) {
    viewedTrack(this).hasPlayed = hasPlayed;
  }

  get metadata(): Metadata {
    return viewedTrack(this).metadata;
  }

  set metadata(metadata: object | null | undefined) {
    this._retain();
    untracked(() => viewedTrack(this).setMetadata((metadata ?? {}) as Metadata));
  }

  get identifier(): string | undefined {
    return this.url;
  }

  /** The URLs that it was requested by, the one that loaded, and any `castUrl`. */
  get urls(): string[] {
    const { urls, adapter, castUrl } = viewedTrack(this);
    return [...new Set([...urls, adapter?.sound.url ?? [], castUrl ?? []].flat())];
  }

  /** The address that a cast receiver fetches. */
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

  get errors(): string[] {
    const texts = viewedTrack(this).failures.map(({ error }) => error);
    return this.error && !texts.includes(this.error) ? [...texts, this.error] : texts;
  }

  get playbackSpeed(): number {
    return viewedTrack(this).delegate?.speedOf(viewedTrack(this)) ?? 1;
  }

  get chapters(): readonly Chapter[] {
    return viewedTrack(this).text?.chapters.entries ?? [];
  }

  /** The chapter at the playhead. */
  get chapter(): Chapter | undefined {
    return viewedTrack(this).text?.chapters.current;
  }

  /** The lines of its transcript. */
  get cues(): readonly Cue[] {
    return viewedTrack(this).text?.cues.entries ?? [];
  }

  /** The transcript's line at the playhead. */
  get cue(): Cue | undefined {
    return viewedTrack(this).text?.cues.current;
  }

  /** If it starts the sound, its promise resolves once that plays. */
  togglePause(): void | Promise<void> {
    return untracked(() => {
      const shouldPlay = viewedTrack(this).shouldPlay && !isReplaced(this);
      const pauses = (shouldPlay || this.isPlaying) && !this.isBlocked;
      return Promise.resolve(pauses ? this.pause() : this.play());
    });
  }

  seek(position: number | string): void {
    untracked(() => viewedTrack(this).seek(position, 'audio-position-will-change'));
  }

  fastForward(ms: number | string): void {
    skip(this, toNumber(ms), 'audio-will-fast-forward');
  }

  rewind(ms: number | string): void {
    skip(this, -(toNumber(ms) ?? NaN), 'audio-will-rewind');
  }

  /** With `exact`, the query and the hash count, whatever the config ignores. */
  hasUrl(identifier: Identifier, { exact = false }: { exact?: boolean } = {}): boolean {
    const { urls, adapter, castUrl } = viewedTrack(this);
    const keyOf = (url: string): string => {
      const absolute = absoluteUrl(url, environment.baseUrl());
      return exact ? absolute : (adapter?.context?.keyOf(url) ?? urlKey(absolute));
    };
    const keys = [...urls, this.url ?? [], castUrl ?? []].flat().map(keyOf);
    return flatten(identifier, ignore).some(({ url }) => keys.includes(keyOf(url)));
  }

  /** Loads without starting. Resolves with the connection, or with `null` if every attempt failed. */
  async load(options?: LoadOptions): Promise<Connection | null> {
    const track = viewedTrack(this);
    await track.delegate?.load?.(track, options);
    return track.isUsable ? (track.adapter!.sound as Connection) : null;
  }

  /** Moves its audio to that connection. Resolves with the new one, or with `null` if that failed. */
  async swap(connection: string | object): Promise<Connection | null> {
    const track = viewedTrack(this);
    if (!track.delegate?.swap) throw new Error('Only a Sound that the service has can be swapped');
    return (await track.delegate.swap(track, connection))
      ? (track.adapter!.sound as Connection)
      : null;
  }

  /** Cancels its load, stops it, drops its connection, and clears its metadata and failures. */
  reset(): void {
    const track = viewedTrack(this);
    if (track.delegate?.reset) track.delegate.reset(track);
    else track.disconnect();
  }

  /** Reads a dotted path, as on a classic Ember object. */
  get(path: string): unknown {
    return get(this, path);
  }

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
