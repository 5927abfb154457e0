import { getOwner, setOwner } from '@ember/application';
import { evented, type Listen } from '../-private/emitter';
import type { SoundEvents } from '../-private/event-map';
import { flatten, type Identifier } from '../-private/formats/identifier';
import { essence, guessMimeType } from '../-private/formats/mime-types';
import type { NowPlaying } from '../-private/formats/now-playing';
import { toNumber } from '../-private/formats/numbers';
import { absoluteUrl, urlKey } from '../-private/formats/url-key';
import { baseUrl } from '../-private/platform';
import { exposeGetters } from '../-private/signal';
import { interceptControls } from '../-private/sound/controls';
import { coreOf, SoundCore, type Birth } from '../-private/sound/core';
import { PLAIN_FIELDS } from '../-private/sound/state';
import type { Id3TagMetadata, LoadOptions, Metadata } from '../-private/types';

export interface SoundArgs {
  url: string;
  mimeType?: string;
  connectionName?: string;
  connectionKey?: string;
  options?: LoadOptions;
  /** Milliseconds to become ready in: 30,000 unless given, and no limit if false. */
  timeout?: number | false;
  /** @internal */
  birth?: Birth;
}

function missing(sound: BaseSound, method: string): never {
  throw new Error(`The ${sound.connectionKey} connection must implement ${method}()`);
}

/** A connection is a subclass of this class, and its instances are the Sounds. */
export default class BaseSound {
  static key: string | undefined;
  static config: object | undefined;
  static acceptMimeTypes: readonly string[] | undefined;
  static rejectMimeTypes: readonly string[] | undefined;

  static toString(): string {
    return this.key ?? this.name;
  }

  static setup(config?: object): void {
    this.config = config;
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
    const [address] = flatten(url, () => undefined);
    if (!address || !this.canUseConnection(address.url)) return false;
    const type = mimeType ?? address.mimeType ?? guessMimeType(address.url);
    return !type || this.canPlayMimeType(type);
  }

  url: string;
  mimeType: string | undefined;
  connectionKey: string;
  connectionName: string;
  options: LoadOptions;

  declare isLoading: boolean;
  declare isLoaded: boolean;
  declare isReady: boolean;
  declare isPlaying: boolean;
  declare hasPlayed: boolean;
  declare isBlocked: boolean;
  declare isErrored: boolean;
  declare isReconnecting: boolean;
  declare error: string | null;
  declare duration: number;
  declare percentLoaded: number;
  declare nowPlaying: NowPlaying | undefined;
  declare id3TagMetadata: Id3TagMetadata | undefined;
  declare startTime: Date | undefined;
  declare endTime: Date | undefined;
  /** Missing while the sound is released. Elements change hands, so do not keep one. */
  declare audioElement: HTMLAudioElement | undefined;

  declare on: Listen<SoundEvents, this>;
  declare one: Listen<SoundEvents, this>;
  declare off: Listen<SoundEvents, this>;
  declare has: (name: keyof SoundEvents) => boolean;

  constructor(args: SoundArgs) {
    const { url = '', mimeType, options = {}, timeout = 30_000, birth = {} } = args ?? {};
    const connection = this.constructor as typeof BaseSound;
    const core = new SoundCore(this, options, birth);
    const owner = birth.host && getOwner(birth.host);
    if (owner) setOwner(this, owner);
    this.url = absoluteUrl(String(url), baseUrl());
    this.mimeType = mimeType ?? guessMimeType(this.url);
    this.connectionKey = args?.connectionKey ?? connection.key ?? connection.name;
    this.connectionName = args?.connectionName ?? connection.toString();
    this.options = options;
    interceptControls(this);
    core.begin(timeout);
  }

  get position(): number {
    return coreOf(this).playhead.read();
  }

  set position(position: number | string) {
    coreOf(this).playhead.seek(position, 'audio-position-will-change');
  }

  get metadata(): Metadata {
    return coreOf(this).tracked().metadata!;
  }

  set metadata(given: object | null | undefined) {
    const core = coreOf(this);
    const old = core.state.metadata;
    const metadata = (given ?? {}) as Metadata;
    core.set({ metadata });
    if (metadata !== old) this.trigger('audio-metadata-changed', { old, new: metadata });
  }

  get isStream(): boolean {
    return coreOf(this).tracked().isStream ?? this.duration === Infinity;
  }

  set isStream(isStream: boolean) {
    coreOf(this).set({ isStream });
  }

  get isLive(): boolean {
    return coreOf(this).tracked().isLive ?? this.isStream;
  }

  set isLive(isLive: boolean) {
    coreOf(this).set({ isLive });
  }

  get isSeekable(): boolean {
    return coreOf(this).tracked().hasWindow || !(this.isStream || this.duration === Infinity);
  }

  get isFastForwardable(): boolean {
    return this.isSeekable;
  }

  get isRewindable(): boolean {
    return this.isSeekable;
  }

  /** The date of the audio being heard, where the source gives dates. */
  get currentTime(): Date | undefined {
    const { currentTime, epoch } = coreOf(this).tracked();
    return currentTime ?? (epoch === undefined ? undefined : new Date(epoch + this.position));
  }

  set currentTime(currentTime: Date | undefined) {
    coreOf(this).set({ currentTime });
  }

  togglePause(): void {
    const { isWanted, state } = coreOf(this);
    if ((isWanted || this.isPlaying) && !state.isBlocked) this.pause();
    else this.play();
  }

  fastForward(ms: number | string): void {
    const { playhead } = coreOf(this);
    playhead.seek(playhead.untracked + (toNumber(ms) ?? NaN), 'audio-will-fast-forward');
  }

  rewind(ms: number | string): void {
    const { playhead } = coreOf(this);
    playhead.seek(playhead.untracked - (toNumber(ms) ?? NaN), 'audio-will-rewind');
  }

  hasUrl(identifier: Identifier): boolean {
    const ignored = coreOf(this).host?.ignoredParams;
    const keyOf = (url: string): string => urlKey(absoluteUrl(url, baseUrl()), ignored);
    return flatten(identifier, () => undefined).some(({ url }) => keyOf(url) === keyOf(this.url));
  }

  /** The payload may be missing, this sound, an error, or an object to which `sound` is added. */
  trigger(name: keyof SoundEvents, payload?: unknown): void {
    coreOf(this).trigger(name, payload);
  }

  debug(...message: unknown[]): void {
    coreOf(this).host?.debug(this.connectionKey, this.url, ...message);
  }

  /** Starts loading. The constructor calls it, so a subclass's fields do not exist yet. */
  setup(): void {
    missing(this, 'setup');
  }

  play(_options?: { position?: number | string }): void {
    missing(this, 'play');
  }

  pause(): void {
    missing(this, 'pause');
  }

  stop(): void {
    missing(this, 'stop');
  }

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
}

for (const [name, unset] of Object.entries(PLAIN_FIELDS)) {
  Object.defineProperty(BaseSound.prototype, name, {
    configurable: true,
    get(this: BaseSound): unknown {
      return coreOf(this).tracked()[name as keyof typeof PLAIN_FIELDS] ?? unset;
    },
    set(this: BaseSound, value: unknown): void {
      coreOf(this).set({ [name]: value });
    },
  });
}
exposeGetters(BaseSound.prototype);
Object.assign(BaseSound.prototype, evented);
