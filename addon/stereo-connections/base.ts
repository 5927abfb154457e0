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

/** What a connection is built with. `{ url }` alone is enough. */
export interface SoundArgs {
  /** The URL to load. A relative one is made absolute. */
  url: string;
  /** Its type. Unless given, it is told from the URL's extension. */
  mimeType?: string;
  /** The instance's display name. Unless given, it is the class's `toString()`. */
  connectionName?: string;
  /** The instance's key. Unless given, it is the class's `key`. */
  connectionKey?: string;
  /** The options of the call that asked for the sound. */
  options?: LoadOptions;
  /** The sound's metadata, which `setup()` can already read. */
  metadata?: object;
  /**
   * Milliseconds to become ready in: 30000 unless given, and no limit if `false`. Time in which a
   * hidden page holds the load back does not count.
   */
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

/**
 * The base class of every connection. Under `api: 5`, its instances are the Sounds. A subclass must
 * have `setup`, `play`, `pause`, `stop`, `_setVolume`, `_audioDuration`, `_currentPosition` and
 * `_setPosition`, though a missing one is an error only when it is needed. The base class keeps the
 * state, and polls the position.
 */
export default class BaseSound extends TrackView<BaseSound, BaseSound> {
  /** The connection's key, such as `NativeAudio`, by which `useConnections` and `swap` name it. */
  declare static key: string | undefined;
  /** The `config` of its entry in the app's `connections`. */
  declare static config: object | undefined;
  /** The only types that it takes. If this is set, `rejectMimeTypes` is not read. */
  declare static acceptMimeTypes: readonly string[] | undefined;
  /** The types that it does not take. */
  declare static rejectMimeTypes: readonly string[] | undefined;

  /** @internal If false, as for an app's own connection, `url` is the address and never a name. */
  static _fetchesByContext = false;

  /** Gives its `connectionName`, which is its key unless a subclass overrides this. */
  static override toString(): string {
    return this.key ?? this.name;
  }

  /** Stores the `config` of its entry in `connections`. The service calls it. */
  static setup(config?: object): void {
    this.config = config;
  }

  /** Downloads the connection's code, and no audio. `prewarmConnection` calls it. */
  static preload(): Promise<unknown> {
    return Promise.resolve();
  }

  /** Whether it works in this browser, for this URL. It is true unless overridden. */
  static canUseConnection(_url?: string): boolean {
    return true;
  }

  /** Whether it takes this type. Unless overridden, it reads the two lists of types. */
  static canPlayMimeType(type: string): boolean {
    const isIn = (types?: readonly string[]): boolean | undefined =>
      types?.some((other) => essence(other) === essence(type));
    return isIn(this.acceptMimeTypes) ?? !isIn(this.rejectMimeTypes);
  }

  /** Whether both `canUseConnection` and `canPlayMimeType` agree. An unknown type is accepted. */
  static canPlay(url: Identifier, mimeType?: string): boolean {
    const [address] = flatten(url, ignore);
    if (!address || !this.canUseConnection(address.url)) return false;
    const type = mimeType ?? address.mimeType ?? guessMimeType(address.url);
    return !type || this.canPlayMimeType(type);
  }

  /**
   * The absolute URL that plays. If `resolveAudio` answered for it, this is the name, except on an
   * app's own connection, where it is the address to fetch.
   */
  declare url: string;
  /** Its type, if that was given or can be told from the URL. */
  declare mimeType: string | undefined;
  /** Its connection's key, such as `NativeAudio`. */
  declare connectionKey: string;
  /** Its connection's display name, such as `Native Audio`. */
  declare connectionName: string;
  /** The options of the newest call that asked for this sound. */
  @tracked options: LoadOptions = {};

  /** Whether enough has come for it to play, which need not be the whole file. */
  @tracked isReady = false;
  /** Whether it has loaded far enough to play. It turns true with `isReady`. */
  @tracked isLoaded = false;
  /** How much of it has been downloaded, from 0 to 100. */
  @tracked percentLoaded = 0;
  /**
   * A station's song, from HLS or the Icecast connection. It changes when that song's audio is
   * heard, and not when it arrives.
   */
  @tracked nowPlaying: NowPlaying | undefined;
  /** For HLS, the title and the date of the segment being heard. With no tags it is `{}`. */
  @tracked id3TagMetadata: Id3TagMetadata | undefined = {};
  /** An object for an app's own connection to fill. It is `{}` at first. */
  @tracked id3Tags: Record<string, unknown> = {};
  /** The `Date` at which the playlist begins, for HLS that has program dates. */
  @tracked startTime: Date | undefined;
  /** The `Date` at which the playlist ends, for HLS that has program dates. */
  @tracked endTime: Date | undefined;

  /** Builds the connection and calls `setup()`. The service does this for each attempt. */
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

  /**
   * Where it is, in milliseconds. Set it to seek. A seek before it is ready applies once it is. At
   * the end it is 0 again, before listeners run.
   */
  get position(): number {
    return trackOf(this)!.position;
  }

  set position(position: number | string) {
    untracked(() => trackOf(this)!.seek(position, 'audio-position-will-change'));
  }

  /** Its length in milliseconds, or the option `duration`. A plain stream's is `Infinity`. */
  get duration(): number {
    return toNumber(this.options?.duration) ?? stated.get(this)!.duration;
  }

  set duration(duration: number) {
    stated.get(this)!.duration = duration;
  }

  /** Whether it has no end. Under `api: 5`, live HLS counts too. */
  get isStream(): boolean {
    const isOverruled = toNumber(this.options?.duration) !== undefined;
    return (isOverruled ? undefined : stated.get(this)!.isStream) ?? this.duration === Infinity;
  }

  set isStream(isStream: boolean) {
    stated.get(this)!.isStream = isStream;
  }

  /** Whether it is a station: a plain stream, or live HLS. */
  get isLive(): boolean {
    return stated.get(this)!.isLive ?? this.isStream;
  }

  set isLive(isLive: boolean) {
    stated.get(this)!.isLive = isLive;
  }

  /**
   * Whether it can seek. A station can only with `timeShift`, or within a live playlist's window.
   * The option `seekable` overrides this.
   */
  get isSeekable(): boolean {
    const hasLength = !this.isStream && this.duration !== Infinity;
    return this.options?.seekable ?? this._measuredSeekable ?? hasLength;
  }

  /** Whether `fastForward` can move it. It equals `isSeekable`. */
  get isFastForwardable(): boolean {
    return this.isSeekable;
  }

  /** Whether `rewind` can move it. It equals `isSeekable`. */
  get isRewindable(): boolean {
    return this.isSeekable;
  }

  /** The `[start, end]` in milliseconds within which it can seek, or `undefined`. */
  get seekableRange(): readonly [start: number, end: number] | undefined {
    return this.isSeekable && this.duration < Infinity ? [0, this.duration] : undefined;
  }

  /** How many milliseconds it is behind the live edge, on a station that is seekable. */
  get behindLive(): number | undefined {
    return undefined;
  }

  /** The `Date` of the audio being heard, for HLS that has program dates. */
  get currentTime(): Date | undefined {
    return stated.get(this)!.currentTime;
  }

  set currentTime(currentTime: Date | undefined) {
    stated.get(this)!.currentTime = currentTime;
  }

  /**
   * Its `<audio>` element at this moment. Do not keep it, since elements are reused and a reconnect
   * changes it. At most ten hold audio, so the sound used longest ago has none until it plays
   * again. Web Audio may need the option `crossOrigin` to read it.
   *
   * Items that are joined with no gap share one element. Its `currentTime`, `duration`, `buffered`
   * and `seekable` then count from the item being heard, while `played` and the browser's own
   * controls show the whole timeline.
   */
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

  /**
   * Fires an event, which is how a connection reports what its backend does. The payload may be
   * missing, this sound, an error or an object, and `sound` is added to it.
   */
  trigger(name: keyof EventFields, payload?: unknown): void {
    adapterOf(this).trigger(name, payload);
  }

  /** Logs to the console with the connection's key and URL, if the config has `debug`. */
  debug(...message: unknown[]): void {
    adapterOf(this).context?.debug(this.connectionKey, this.url, ...message);
  }

  /**
   * A connection starts loading here, and then triggers `audio-ready` or `audio-load-error`. A
   * throw becomes a load error, in a later task. The constructor calls this before a subclass's
   * fields are initialised, but `options` and `metadata` can be read.
   */
  setup(): void {
    missing(this, 'setup');
  }

  /**
   * Makes it current and starts it, at `position` if given. The promise resolves once it plays,
   * fails or is cancelled, and never rejects. A connection implements this to start its backend,
   * and triggers `audio-played` when that obeys and `audio-ended` at the end.
   */
  play(_options?: { position?: number | string }): void | Promise<void> {
    missing(this, 'play');
  }

  /**
   * Pauses it, and keeps its position. A connection implements this to pause its backend, and
   * triggers `audio-paused` when that obeys.
   */
  pause(): void {
    missing(this, 'pause');
  }

  /**
   * Pauses it, and returns to 0. A plain file that is seekable keeps its element. A station, HLS
   * and a file that the page reads itself let go of theirs. A connection implements this to stop
   * its backend, and triggers `audio-paused` when that obeys.
   */
  stop(): void {
    missing(this, 'stop');
  }

  /** Returns a station that was rewound to its live edge. */
  goLive(): void {}

  /** A connection may implement this to free what it holds. */
  teardown(): void {}

  /** A connection implements this to set its backend's volume, from 0 to 100. */
  _setVolume(_volume: number): void {
    missing(this, '_setVolume');
  }

  /** A connection may implement this to set its backend's speed, where 1 is normal. */
  _setPlaybackSpeed(_speed: number): void {}

  /** A connection implements this to give its length in milliseconds: `Infinity` for a stream. */
  _audioDuration(): number {
    return missing(this, '_audioDuration');
  }

  /** A connection implements this to give its position in milliseconds. */
  _currentPosition(): number {
    return missing(this, '_currentPosition');
  }

  /** A connection implements this to seek, in milliseconds, and returns the new position. */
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
