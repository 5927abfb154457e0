import { setOwner } from '@ember/application';
import { environment } from '../-private/engine/environment';
import { timedOut } from '../-private/engine/reasons';
import { setPausableTimer } from '../-private/engine/timers';
import type { Id3TagMetadata } from '../-private/engine/types';
import { flatten, type Identifier } from '../-private/formats/identifier';
import { essence, guessMimeType } from '../-private/formats/mime-types';
import type { NowPlaying } from '../-private/formats/now-playing';
import { toNumber } from '../-private/formats/numbers';
import { absoluteUrl } from '../-private/formats/url-key';
import { Adapter, adapterOf, MissingMethodError } from '../-private/track/adapter';
import type { ConnectionContext } from '../-private/track/connection';
import { CONTROLS } from '../-private/track/controls';
import { Track, trackOf } from '../-private/track/track';
import { TrackView } from '../-private/track/track-view';
import type { EventFields, LoadOptions, Metadata } from '../-private/track/types';
import { childController, ignore } from '../-private/utils/async';
import {
  makeGettersObservable,
  makeGettersOverridable,
  tracked,
  untracked,
} from '../-private/utils/tracking';

export interface SoundArgs {
  url: string;
  mimeType?: string;
  connectionName?: string;
  connectionKey?: string;
  options?: LoadOptions;
  /** Readable in `setup()`. */
  metadata?: object;
  /** Milliseconds to become ready in: 30,000 unless given, and no limit if false. */
  timeout?: number | false;
  /** @internal */
  context?: ConnectionContext;
}

/** Values that a connection has set, which override the derived ones. */
class Stated {
  @tracked duration = 0;
  @tracked isStream: boolean | undefined;
  @tracked isLive: boolean | undefined;
  @tracked currentTime: Date | undefined;
  @tracked audioElement: HTMLAudioElement | undefined;
}

const stated = new WeakMap<object, Stated>();

function missing(sound: BaseSound, method: string): never {
  throw new MissingMethodError(`The ${sound.connectionKey} connection must implement ${method}()`);
}

function failUnlessReadyIn(timeout: number, sound: BaseSound): void {
  const { signal, context } = adapterOf(sound);
  const wait = childController(signal);
  const isDeferred = (): boolean => context?.isDeferred?.() ?? environment.isHidden();
  adapterOf(sound).whenSettled(() => wait.abort());
  setPausableTimer(timeout, wait.signal, isDeferred, () =>
    sound.trigger('audio-load-error', timedOut(`Loading timed out after ${timeout / 1000} s`)),
  );
}

/** A connection is a subclass of this class. Under `api: 5`, its instances are the Sounds. */
export default class BaseSound extends TrackView<BaseSound, BaseSound> {
  declare static key: string | undefined;
  declare static config: object | undefined;
  declare static acceptMimeTypes: readonly string[] | undefined;
  declare static rejectMimeTypes: readonly string[] | undefined;

  /** @internal If false, as for an app's own connection, `url` is the address and never a name. */
  static _fetchesByContext = false;

  static override toString(): string {
    return this.key ?? this.name;
  }

  static setup(config?: object): void {
    this.config = config;
  }

  /** Downloads the connection's code, and no audio. */
  static preload(): Promise<unknown> {
    return Promise.resolve();
  }

  static canUseConnection(_url?: string): boolean {
    return true;
  }

  static canPlayMimeType(type: string): boolean {
    const isIn = (types?: readonly string[]): boolean | undefined =>
      types?.some((other) => essence(other) === essence(type));
    return isIn(this.acceptMimeTypes) ?? !isIn(this.rejectMimeTypes);
  }

  static canPlay(url: Identifier, mimeType?: string): boolean {
    const [address] = flatten(url, ignore);
    if (!address || !this.canUseConnection(address.url)) return false;
    const type = mimeType ?? address.mimeType ?? guessMimeType(address.url);
    return !type || this.canPlayMimeType(type);
  }

  declare url: string;
  declare mimeType: string | undefined;
  declare connectionKey: string;
  declare connectionName: string;
  /** The options of the newest call that asked for this sound. */
  @tracked options: LoadOptions = {};

  @tracked isReady = false;
  @tracked isLoaded = false;
  @tracked percentLoaded = 0;
  @tracked nowPlaying: NowPlaying | undefined;
  @tracked id3TagMetadata: Id3TagMetadata | undefined = {};
  /** For an app's own connection to fill. */
  @tracked id3Tags: Record<string, unknown> = {};
  @tracked startTime: Date | undefined;
  @tracked endTime: Date | undefined;

  constructor(args: SoundArgs) {
    super();
    const { url = '', mimeType, options = {}, metadata, timeout = 30_000, context } = args ?? {};
    const connection = this.constructor as typeof BaseSound;
    if (context?.owner) setOwner(this, context.owner);
    stated.set(this, new Stated());

    untracked(() => {
      this.url = absoluteUrl(String(url), environment.baseUrl());
      this.mimeType = mimeType ?? guessMimeType(this.url);
      this.connectionKey = args?.connectionKey ?? connection.key ?? connection.name;
      this.connectionName = args?.connectionName ?? connection.toString();
      this.options = options;

      const adapter = new Adapter(this, CONTROLS, context);
      const track = new Track();
      track.metadata = (metadata ?? {}) as Metadata;
      track.connect(adapter, toNumber(options.position) || undefined);
      if (timeout !== false && environment.isBrowser) failUnlessReadyIn(timeout, this);
      adapter.setUp(() => this._begin());
    });
  }

  get position(): number {
    return trackOf(this)!.position;
  }

  set position(position: number | string) {
    untracked(() => trackOf(this)!.seek(position, 'audio-position-will-change'));
  }

  get duration(): number {
    return toNumber(this.options?.duration) ?? stated.get(this)!.duration;
  }

  set duration(duration: number) {
    stated.get(this)!.duration = duration;
  }

  get isStream(): boolean {
    const isOverruled = toNumber(this.options?.duration) !== undefined;
    return (isOverruled ? undefined : stated.get(this)!.isStream) ?? this.duration === Infinity;
  }

  set isStream(isStream: boolean) {
    stated.get(this)!.isStream = isStream;
  }

  get isLive(): boolean {
    return stated.get(this)!.isLive ?? this.isStream;
  }

  set isLive(isLive: boolean) {
    stated.get(this)!.isLive = isLive;
  }

  get isSeekable(): boolean {
    const hasLength = !this.isStream && this.duration !== Infinity;
    return this.options?.seekable ?? this._measuredSeekable ?? hasLength;
  }

  get isFastForwardable(): boolean {
    return this.isSeekable;
  }

  get isRewindable(): boolean {
    return this.isSeekable;
  }

  /** The positions between which the sound is seekable. */
  get seekableRange(): readonly [start: number, end: number] | undefined {
    return this.isSeekable && this.duration < Infinity ? [0, this.duration] : undefined;
  }

  /** How far the listener is from the live edge, on seekable live audio. */
  get behindLive(): number | undefined {
    return undefined;
  }

  /** The date at the playhead, where the source gives dates. */
  get currentTime(): Date | undefined {
    return stated.get(this)!.currentTime;
  }

  set currentTime(currentTime: Date | undefined) {
    stated.get(this)!.currentTime = currentTime;
  }

  /** Missing while the sound is released. Elements are reused, so do not keep one. */
  get audioElement(): HTMLAudioElement | undefined {
    return stated.get(this)!.audioElement;
  }

  set audioElement(element: HTMLAudioElement | undefined) {
    stated.get(this)!.audioElement = element;
  }

  /** Whether it has been torn down. */
  get isDestroyed(): boolean {
    return adapterOf(this).signal.aborted;
  }

  /** A subclass may define this, to say whether it can seek where the option `seekable` does not. */
  get _measuredSeekable(): boolean | undefined {
    return undefined;
  }

  /** The payload may be missing, this sound, an error, or an object to which `sound` is added. */
  trigger(name: keyof EventFields, payload?: unknown): void {
    adapterOf(this).trigger(name, payload);
  }

  debug(...message: unknown[]): void {
    adapterOf(this).context?.debug(this.connectionKey, this.url, ...message);
  }

  /** Starts loading. The constructor calls it, so a subclass's fields do not exist yet. */
  setup(): void {
    missing(this, 'setup');
  }

  /** To an app that calls it, this gives a promise that resolves once the sound is playing. */
  play(_options?: { position?: number | string }): void | Promise<void> {
    missing(this, 'play');
  }

  pause(): void {
    missing(this, 'pause');
  }

  stop(): void {
    missing(this, 'stop');
  }

  /** Returns to the live edge, on seekable live audio. */
  goLive(): void {}

  teardown(): void {}

  /** From 0 to 100. */
  _setVolume(_volume: number): void {
    missing(this, '_setVolume');
  }

  _setPlaybackSpeed(_speed: number): void {}

  /** In milliseconds, and `Infinity` for a stream. */
  _audioDuration(): number {
    return missing(this, '_audioDuration');
  }

  _currentPosition(): number {
    return missing(this, '_currentPosition');
  }

  /** Returns the new position. */
  _setPosition(_position: number): number {
    return missing(this, '_setPosition');
  }

  /** @internal A classic class runs its `init` here. */
  _begin(): void {
    this.setup();
  }
}

makeGettersObservable(BaseSound.prototype);
makeGettersOverridable(BaseSound.prototype, TrackView.prototype);
