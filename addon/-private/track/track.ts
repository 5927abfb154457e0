import { errorText } from '../formats/error-text';
import type { Identifier } from '../formats/identifier';
import { clamp, toNumber } from '../formats/numbers';
import { withResolvers, type Resolvers } from '../utils/async';
import { afterListeners, batch, guarded } from '../utils/emitter';
import { tracked } from '../utils/tracking';
import type { Adapter } from './adapter';
import type { Capabilities } from './capabilities';
import { flagsOf, type Flags } from './flags';
import { Playhead } from './playhead';
import {
  isOutage,
  isPlaying,
  isStatusEvent,
  isWaitingToStart,
  shouldPlay,
  transition,
  type Effect,
  type Input,
  type Status,
} from './status';
import type { Failure, Fields, LoadOptions, Metadata, TrackText } from './types';

export type SeekEvent =
  'audio-position-will-change' | 'audio-will-rewind' | 'audio-will-fast-forward';

export const SEEK_EVENTS: ReadonlySet<string> = new Set<SeekEvent>([
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
]);

/** What a track asks of whoever has charge of it. */
export interface TrackDelegate {
  /** Hears each event before the connection's own listeners do. */
  report(track: Track, name: string, fields: Fields): void;
  /** The track is about to sound. */
  willPlay(track: Track): void;
  pausedByApp(track: Track): void;
  /** It has a new connection, which it is about to start if it was playing. */
  connected(track: Track): void;
  statusChanged(track: Track): void;
  /** Hears each event of the connection first. True means that recovery has dealt with it. */
  intercept(track: Track, name: string, fields: Fields): boolean;
  /** Gives a promise if the track has to find a connection first, on which it will then start. */
  reroute(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined;
  load(track: Track, options: LoadOptions | undefined): Promise<unknown>;
  /** Resolves with whether the track moved to that connection. */
  swap(track: Track, connection: string | object): Promise<boolean>;
  reset(track: Track): void;
  speedOf(track: Track): number;
  /** Whether an app is listening to its position, in a page that can be seen. */
  isWatched(track: Track): boolean;
}

const FOR_ONE_CALL = [
  'metadata',
  'position',
  'restart',
  'silenceErrors',
  'preview',
  'castStartTime',
];

const tracks = new WeakMap<object, Track>();

/** The track behind a Sound. Anything else has none. */
export const trackOf = (sound: unknown): Track | undefined => tracks.get(sound as object);

/** A programme as the listener sees it. It outlives its connections, and alone writes its status. */
export class Track {
  @tracked status: Status = { name: 'idle' };
  @tracked adapter: Adapter | undefined;
  @tracked metadata: Metadata = {};
  @tracked hasPlayed = false;
  /** The absolute URLs that it has been asked for by. */
  @tracked urls: readonly string[] = [];
  @tracked castUrl: string | undefined;
  @tracked text: TrackText | undefined;
  /** The failed attempts of its latest load. */
  @tracked failures: Failure[] = [];
  /** Flags that an app or its connection has written. They stand until the next pause, end or change of status. */
  @tracked private written: Partial<Flags> | undefined;
  /** When it last became current, in turns of its host. */
  @tracked currentAt = 0;
  /** The first URL that it was asked for by, as that was given. */
  @tracked firstUrl: string | undefined;
  /** What it was asked for by, which is where its mirrors come from. */
  identifier: Identifier;
  /** What the calls that asked for it said of it. The newest counts. */
  options: LoadOptions = {};
  /** Only `TrackManager` sets this. A connection that races, or was built by hand, has none. */
  delegate: TrackDelegate | undefined;
  /** It plays without becoming the current sound. */
  isPreview = false;

  readonly #playhead = new Playhead(
    () => this.adapter?.position,
    (position) => this.isEarly || this.trigger('audio-position-changed', { position }),
    () => !!this.delegate?.isWatched(this),
  );
  #start: Resolvers<Status> | undefined;
  #placeBeforeEarly = 0;

  constructor(delegate?: TrackDelegate) {
    this.delegate = delegate;
  }

  get capabilities(): Capabilities {
    return this.adapter?.capabilities ?? {};
  }

  get flags(): Flags {
    return { ...flagsOf(this.status, !!this.adapter?.sound.isReady), ...this.written };
  }

  get shouldPlay(): boolean {
    return shouldPlay(this.status);
  }

  get isPlaying(): boolean {
    return isPlaying(this.status);
  }

  get isEarly(): boolean {
    return this.status.name === 'early';
  }

  /** Its status, or for an early track the one that it would have if it had been played. */
  get activity(): Status {
    return this.status.name === 'early' ? this.status.activity : this.status;
  }

  /** Whether audio comes out now. It may while its source is down, and may not while that is up. */
  get isAudible(): boolean {
    const { activity } = this;
    if (!isPlaying(activity) || activity.name === 'switching') return false;
    return !(this.capabilities.media?.isBuffering ?? isOutage(activity));
  }

  /** Whether it has a connection that is fit to play. */
  get isUsable(): boolean {
    return !!this.adapter && this.status.name !== 'failed';
  }

  get position(): number {
    return this.#playhead.position;
  }

  /** Where another connection should take it up. Live audio has no such place. */
  get place(): number | undefined {
    return this.adapter?.sound.isLive ? undefined : this.position;
  }

  /** The options for its next connection. */
  get inheritedOptions(): LoadOptions {
    return { ...this.options, castUrl: this.castUrl };
  }

  setIdentifier(identifier: Identifier, urls: string[]): void {
    this.identifier = identifier;
    if (urls.some((url, n) => url !== this.urls[n])) this.urls = urls;
  }

  mergeOptions(options: LoadOptions): void {
    const lasts = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && !FOR_ONE_CALL.includes(name);
    this.options = {
      ...this.options,
      ...Object.fromEntries(Object.entries(options).filter(lasts)),
    };
    this.castUrl = options.castUrl ?? this.castUrl;
  }

  setFailures(failures: Failure[]): void {
    this.failures = [...failures];
  }

  /** Drops what earlier calls gave it. */
  forget(): void {
    this.options = {};
    this.failures = [];
    this.metadata = {};
  }

  /** Makes `sound` a view of this track. */
  bind(sound: object): void {
    tracks.set(sound, this);
  }

  /** Resolves once the start has an outcome, with the status that it led to. */
  play(options?: { position?: unknown }): Promise<Status> {
    const position = toNumber(options?.position);
    if (position !== undefined) this.cue(position);
    try {
      this.#dispatch('play', {}, options);
    } catch (error) {
      this.fail(errorText(error));
      throw error;
    }
    if (!isWaitingToStart(this.status)) return Promise.resolve(this.status);
    return (this.#start ??= withResolvers()).promise;
  }

  pause(): void {
    this.#dispatch('pause');
  }

  stop(): void {
    this.#dispatch('stop');
  }

  /** Sounds beside the current track, from that position, until it is played or withdrawn. */
  startEarly(position?: number): void {
    batch(() => {
      this.#placeBeforeEarly = this.position;
      if (position !== undefined) this.adapter?.cue(position);
      this.#dispatch('startEarly');
    });
  }

  /** An early track falls silent, and goes back to where it was. */
  withdraw(): void {
    batch(() => {
      if (!this.isEarly) return;
      this.#playhead.run(false);
      this.#dispatch('pause');
      this.#playhead.set(this.adapter!.seek(this.#placeBeforeEarly));
    });
  }

  /** Listeners hear of it before it is made. One that the connection cannot serve is not made. */
  seek(to: unknown, event: SeekEvent): void {
    const asked = toNumber(to);
    const sound = this.adapter?.sound;
    if (asked === undefined || !sound?.isSeekable) return;
    const newPosition = clamp(asked, 0, Math.min(sound.duration || Infinity, 2 ** 53));
    this.trigger(event, { currentPosition: this.position, newPosition });
    batch(() => this.#move(newPosition));
  }

  /** Goes to where it should start, unless it is there. */
  cue(position: number): void {
    const { adapter } = this;
    if (adapter?.isAwayFrom(position))
      this.seek(adapter.startAt(position), 'audio-position-will-change');
  }

  setMetadata(metadata: Metadata): void {
    const old = this.metadata;
    this.metadata = metadata;
    if (metadata !== old) this.trigger('audio-metadata-changed', { old, new: metadata });
  }

  mergeMetadata(more: object = {}): void {
    const isNew = ([name, value]: [string, unknown]): boolean => this.metadata[name] !== value;
    if (Object.entries(more ?? {}).some(isNew)) this.setMetadata({ ...this.metadata, ...more });
  }

  writeFlags(flags: Partial<Flags>): void {
    batch(() => (this.written = { ...this.written, ...flags }));
  }

  /** Falls silent, without a pause, because another connection is on its way. */
  beginSwitch(): void {
    this.#dispatch('switch');
  }

  /** Moves to this connection, and goes on as it was. Without a `position`, a file keeps its place. */
  connect(adapter: Adapter, position?: number): void {
    batch(() => {
      const old = this.adapter;
      const place = position ?? (old && this.place);
      this.#playhead.run(false);
      this.adapter = adapter;
      old?.destroy(this.shouldPlay || this.isPlaying);
      this.bind(adapter.sound);
      adapter.listener = (name, fields) => this.#onConnectionEvent(name, fields);

      if (place !== undefined) adapter.cue(place);
      if (old) this.#playhead.tick();
      else this.#playhead.set(adapter.position ?? 0);
      this.delegate?.connected(this);
      this.#dispatch('connect');
    });
  }

  /** Lets go of its connection, which is torn down unless another track has taken it. */
  disconnect(): void {
    batch(() => {
      const { adapter } = this;
      const isOwn = trackOf(adapter?.sound) === this;
      if (isOwn && (this.shouldPlay || this.isPlaying)) guarded(() => this.stop());
      this.adapter = undefined;
      this.hasPlayed = false;
      this.#dispatch('disconnect');
      this.#playhead.set(0);
      if (isOwn) adapter!.destroy();
    });
  }

  /** Its source has dropped, and is being brought back. */
  drop(): void {
    this.#dispatch('audio-reconnecting');
  }

  fail(error: string, fields?: Fields): void {
    this.#dispatch('audio-load-error', { ...fields, error });
  }

  /** Recovery has found no way to go on. */
  giveUp(error: string, failures: Failure[]): void {
    batch(() => {
      this.setFailures(failures);
      this.fail(error, { failures });
      guarded(() => this.adapter?.call('pause'));
    });
  }

  trigger(name: string, fields: Fields = {}): void {
    batch(() => {
      if (this.delegate) this.delegate.report(this, name, fields);
      else this.adapter?.context?.onEvent?.(name, fields);
      this.adapter?.emit(name, fields);
    });
  }

  #onConnectionEvent(name: string, fields: Fields): void {
    if (this.delegate?.intercept(this, name, fields)) return;
    if (isStatusEvent(name)) return this.#dispatch(name, fields);
    if (name === 'buffering-changed') return this.delegate?.statusChanged(this);
    if (name === 'time-updated') return this.#playhead.tick();
    if (name === 'audio-ready') this.#playhead.set(this.adapter?.position ?? 0);
    if (name === 'audio-position-changed') this.#playhead.set(fields.position as number);
    this.trigger(name, fields);
  }

  #dispatch(input: Input, fields: Fields = {}, playOptions?: object): void {
    batch(() => {
      const before = this.status;
      const [status, ...effects] = transition(before, input, fields.error as string);
      this.status = status;
      if (status !== before || input === 'audio-paused' || input === 'audio-ended')
        this.#clearWritten();
      if (status.name === 'playing') this.hasPlayed = true;
      this.#playhead.run(isPlaying(this.activity) && this.activity.name !== 'switching');
      for (const effect of effects) this.#perform(effect, fields, playOptions);
      if (status !== before) this.#settle(status);
    });
  }

  /** An `isBlocked` that was written stays until the sound plays. */
  #clearWritten(): void {
    const staysBlocked = this.written?.isBlocked && this.status.name !== 'playing';
    this.written = staysBlocked ? { isBlocked: true } : undefined;
  }

  #settle(status: Status): void {
    if (!isWaitingToStart(status)) {
      this.#start?.resolve(status);
      this.#start = undefined;
    }
    this.delegate?.statusChanged(this);
  }

  #perform(effect: Effect, fields: Fields, playOptions: object | undefined): void {
    const sound = this.adapter?.sound;
    switch (effect) {
      case 'pauseOthers':
        return this.delegate?.willPlay(this);
      case 'play':
        return this.adapter?.call('play', playOptions);
      case 'pause':
      case 'stop':
        return this.adapter?.call(effect);
      case 'confirmPause':
        return this.#dispatch('pause-confirmed');
      case 'rewind':
        // A recording of a station keeps its place, since more may yet be added to it.
        return sound?.isLive && sound.isSeekable ? undefined : this.#rewind();
      case 'rewindLater':
        return afterListeners(() => batch(() => this.#rewind()));
      default:
        return this.trigger(effect, fields);
    }
  }

  #rewind(): void {
    if (this.adapter?.sound.isSeekable) this.#move(0);
    else this.#playhead.move(0);
  }

  #move(position: number): void {
    if (this.adapter) this.#playhead.move(this.adapter.seek(position));
  }
}
