import { causeIn, reasonOf, type FailureReason } from '../formats/failure-reason';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import { withResolvers, type Resolvers } from '../utils/async';
import { afterListeners, batch, guarded } from '../utils/emitter';
import { tracked } from '../utils/tracking';
import type { Adapter } from './adapter';
import type { Capabilities } from './capabilities';
import { flagsOf, type Flags } from './flags';
import { withSpeedOption, type OwnSpeed } from './own-speed';
import { Playhead } from './playhead';
import { CUED, EXACT, type Resume } from './resume';
import { Seeker, type SeekEvent } from './seeker';
import {
  isOngoing,
  isOutage,
  isPlaying,
  isStatusEvent,
  isWaitingToStart,
  shouldPlay,
  transition,
  type Input,
  type Status,
  type StatusEffect,
} from './status';
import { trimOf, UNTRIMMED, type Trim } from './trim';
import type { Failure, Fields, LoadOptions, Metadata, TrackText } from './types';

export const SEEK_EVENTS: ReadonlySet<string> = new Set<SeekEvent>([
  'audio-position-will-change',
  'audio-will-rewind',
  'audio-will-fast-forward',
]);

/** What a track needs of its service. */
export interface TrackDelegate {
  /** Gets each event before the connection's own listeners do. */
  report(track: Track, name: string, fields: Fields): void;
  willPlay(track: Track): void;
  /** The track has a new connection, which it will start next if it was playing. */
  connected(track: Track): void;
  statusChanged(track: Track): void;
  /** Gets each event of the connection first. Returns true if recovery has handled it. */
  intercept(track: Track, name: string, fields: Fields): boolean;
  speedOf(track: Track): number;
  /** Whether an app is listening to the track's position, in a visible page. */
  isWatched(track: Track): boolean;

  // The members below serve an app's calls on a Sound. A track that no app holds needs none.

  pausedByApp?(track: Track): void;
  /** If the track needs a new connection first, requests a play and returns its promise. */
  reroute?(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined;
  load?(track: Track, options: LoadOptions | undefined): Promise<unknown>;
  /** Resolves with whether the track moved to that connection. */
  swap?(track: Track, connection: string | object): Promise<boolean>;
  reset?(track: Track): void;
}

const FOR_ONE_CALL = [
  'metadata',
  'position',
  'restart',
  'silenceErrors',
  'preview',
  'castStartTime',
];

/** `withSpeedOption` merges these. */
const SPEED_OPTIONS = ['speed', 'givenSpeeds'];

const tracks = new WeakMap<object, Track>();

export const trackOf = (sound: unknown): Track | undefined => tracks.get(sound as object);

/** One piece of audio, as the listener sees it. It outlives its connections. */
export class Track {
  @tracked status: Status = { name: 'idle' };
  @tracked adapter: Adapter | undefined;
  @tracked metadata: Metadata = {};
  @tracked hasPlayed = false;
  /** The absolute URLs that the track has been requested by. */
  @tracked urls: readonly string[] = [];
  @tracked castUrl: string | undefined;
  @tracked text: TrackText | undefined;
  /** The failed attempts of its latest load. */
  @tracked failures: Failure[] = [];
  /** Flags that an app or a connection has set. They hold until a pause, end or new status. */
  @tracked private written: Partial<Flags> | undefined;
  /** Higher for a track that became current more recently. */
  @tracked currentAt = 0;
  /** The first URL that the track was requested by, as it was given. */
  @tracked firstUrl: string | undefined;
  /** From the option `speed`. `options` has a copy, which the session stores. */
  @tracked ownSpeed: OwnSpeed | undefined;
  /** What the track was requested by. Its mirrors come from this. */
  identifier: Identifier;
  /** The options of its requests, merged. The newest wins. */
  options: LoadOptions = {};
  /** Only `TrackManager` changes this. A connection that races, or was built by hand, has none. */
  delegate: TrackDelegate | undefined;
  /** A preview plays without becoming the current sound. */
  isPreview = false;
  /** Unlike `hasPlayed`, this counts a start that failed. */
  wasAskedToPlay = false;

  readonly #playhead = new Playhead(
    () => this.adapter?.position,
    (position) => this.isEarly || this.trigger('audio-position-changed', { position }),
    () => !!this.delegate?.isWatched(this),
  );
  readonly seeker: Seeker = new Seeker(this, this.#playhead);
  #start: Resolvers<Status> | undefined;
  #beforeEarly = { position: 0, resume: CUED };
  /** `finish` has fired `audio-paused` already, and the connection's own is still to come. */
  #expectsLatePause = false;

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

  /** The status, unwrapped if the track is early. */
  get activity(): Status {
    return this.status.name === 'early' ? this.status.activity : this.status;
  }

  /** A buffered track is audible while its source is down, and a buffering one is not. */
  get isAudible(): boolean {
    const { activity } = this;
    if (!isPlaying(activity) || activity.name === 'switching') return false;
    return !(this.capabilities.media?.isBuffering ?? isOutage(activity));
  }

  get isUsable(): boolean {
    return !!this.adapter && this.status.name !== 'failed';
  }

  /** The reason behind `flags.error`. An error that an app has written has no known cause. */
  get failure(): FailureReason | undefined {
    const { status, flags } = this;
    if (!flags.error) return undefined;
    const isOwn = status.name === 'failed' && status.error === flags.error;
    return { error: flags.error, code: 'unknown', ...(isOwn && status.cause) };
  }

  get position(): number {
    return this.#playhead.position;
  }

  /** Where a new connection should resume. Live audio has no place. */
  get place(): number | undefined {
    return this.adapter?.sound.isLive ? undefined : (this.#playhead.heldStart ?? this.position);
  }

  get trim(): Trim {
    return this.trimWith(this.options);
  }

  get hasOutro(): boolean {
    return this.trim.end < Infinity;
  }

  /** The position at which the track ends: at its outro, if that is left out. */
  get end(): number {
    const sound = this.adapter?.sound;
    return Math.min(this.trim.end, (!sound?.isLive && sound?.duration) || Infinity);
  }

  get inheritedOptions(): LoadOptions {
    return { ...this.options, castUrl: this.castUrl };
  }

  /** Its trim under these options. Live audio has none. */
  trimWith(options: LoadOptions): Trim {
    const sound = this.adapter?.sound;
    return sound?.isLive ? UNTRIMMED : trimOf(options, sound?.duration || undefined);
  }

  setIdentifier(identifier: Identifier, urls: string[]): void {
    this.identifier = identifier;
    if (urls.some((url, n) => url !== this.urls[n])) this.urls = urls;
  }

  mergeOptions(options: LoadOptions): void {
    const lasts = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && !FOR_ONE_CALL.includes(name) && !SPEED_OPTIONS.includes(name);
    this.options = {
      ...this.options,
      ...Object.fromEntries(Object.entries(options).filter(lasts)),
    };
    this.castUrl = options.castUrl ?? this.castUrl;
    this.setOwnSpeed(withSpeedOption(this.ownSpeed, options));
  }

  setOwnSpeed(ownSpeed: OwnSpeed | undefined): void {
    this.ownSpeed = ownSpeed;
    Object.assign(this.options, ownSpeed);
  }

  setFailures(failures: Failure[]): void {
    this.failures = [...failures];
  }

  forget(): void {
    this.options = {};
    this.ownSpeed = undefined;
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
    if (position !== undefined) this.cue(position, EXACT);
    try {
      this.#dispatch('play', {}, options);
    } catch (error) {
      this.fail(reasonOf(error));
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

  /** Ends the track ahead of its audio, with the events of a real end. */
  finish(): void {
    batch(() => {
      if (this.shouldPlay) this.pause();
      this.#expectsLatePause = this.status.name === 'pausing';
      this.#dispatch('pause-confirmed');
      // A stop spares a built-in connection from fetching the file's start again.
      if (this.capabilities.media) this.adapter!.call('stop');
      this.#dispatch('audio-ended');
      // A connection that seeks slowly may yet report a position in the outro.
      this.#playhead.hold(0, 0);
    });
  }

  /** Starts beside the current track, until `play` or `withdraw` is called. */
  startEarly(position?: number): void {
    batch(() => {
      this.#beforeEarly = { position: this.position, resume: this.seeker.resume };
      this.seeker.resume = EXACT;
      if (position !== undefined) this.adapter?.cue(position);
      this.#playhead.release();
      this.#playhead.set(this.adapter?.position ?? 0);
      this.#dispatch('startEarly');
    });
  }

  /** Pauses an early track, and seeks it back to where it was. */
  withdraw(): void {
    batch(() => {
      if (!this.isEarly) return;
      this.#playhead.run(false);
      this.#dispatch('pause');
      this.#playhead.set(this.adapter!.seek(this.#beforeEarly.position));
      this.seeker.resume = this.#beforeEarly.resume;
    });
  }

  /** Fires `event` and then seeks. Does nothing if the connection is not seekable. */
  seek(to: unknown, event: SeekEvent): void {
    this.seeker.seek(to, event);
  }

  /** Seeks to a place, unless the track is there. A place past the end is the beginning. */
  cue(position: number, resume: Resume = CUED): void {
    this.seeker.cue(position, resume);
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

  /** Silences the connection without `audio-paused`, since another is about to replace it. */
  beginSwitch(): void {
    this.#dispatch('switch');
  }

  /** Moves to this connection, playing if it was. Without `position`, a file keeps its place. */
  connect(adapter: Adapter, position?: number): void {
    batch(() => {
      const old = this.adapter;
      const place = position ?? (old && this.place);
      if (position !== undefined) this.#playhead.release();
      this.#expectsLatePause = false;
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

  /** Drops the connection, which is torn down unless another track has taken it. */
  disconnect(): void {
    batch(() => {
      const { adapter } = this;
      const isOwn = trackOf(adapter?.sound) === this;
      if (isOwn && (this.shouldPlay || this.isPlaying)) guarded(() => this.stop());
      this.adapter = undefined;
      this.hasPlayed = this.wasAskedToPlay = false;
      this.#dispatch('disconnect');
      this.seeker.resume = CUED;
      this.#playhead.release();
      this.#playhead.set(0);
      if (isOwn) adapter!.destroy();
    });
  }

  drop(): void {
    this.#dispatch('audio-reconnecting');
  }

  fail(reason: FailureReason, fields?: Fields): void {
    this.#dispatch('audio-load-error', { ...fields, ...reason });
  }

  giveUp(reason: FailureReason, failures: Failure[]): void {
    batch(() => {
      this.setFailures(failures);
      this.fail(reason, { failures });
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
    if (this.delegate?.intercept(this, name, fields) || this.#isEcho(name)) return;
    if (isStatusEvent(name)) return this.#dispatch(name, fields);
    if (name === 'buffering-changed') return this.delegate?.statusChanged(this);
    if (name === 'time-updated') return this.#playhead.tick();
    if (name === 'audio-ready') this.#playhead.set(this.adapter?.position ?? 0);
    if (name === 'audio-position-changed') this.#playhead.set(fields.position as number);
    this.trigger(name, fields);
  }

  /** Whether the event comes of a pause or a seek that the app is not to see. */
  #isEcho(name: string): boolean {
    if (name === 'audio-position-changed') return this.#playhead.isHeld;
    const isLatePause = name === 'audio-paused' && this.#expectsLatePause;
    if (isLatePause || name === 'audio-played') this.#expectsLatePause = false;
    return isLatePause;
  }

  #dispatch(input: Input, fields: Fields = {}, playOptions?: object): void {
    batch(() => {
      const before = this.status;
      const [status, ...effects] = transition(
        before,
        input,
        fields.error as string,
        causeIn(fields),
      );
      this.status = status;
      this.wasAskedToPlay ||= shouldPlay(this.activity);
      if (status !== before || input === 'audio-paused' || input === 'audio-ended')
        this.#clearWritten();
      if (status.name === 'playing') this.hasPlayed = true;
      if (isOngoing(before) && !isOngoing(status))
        this.seeker.resume = { kind: 'paused', at: Date.now() };
      this.#playhead.run(isPlaying(this.activity) && this.activity.name !== 'switching');
      for (const effect of effects) this.#perform(effect, fields, playOptions);
      if (isOngoing(this.status)) this.seeker.resume = EXACT;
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

  #perform(effect: StatusEffect, fields: Fields, playOptions: object | undefined): void {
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
        return sound?.isLive && sound.isSeekable ? undefined : this.seeker.reset();
      case 'rewindLater':
        return afterListeners(() => batch(() => this.seeker.reset()));
      default:
        return this.trigger(effect, fields);
    }
  }
}
