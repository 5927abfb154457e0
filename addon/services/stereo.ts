import { getOwner, setOwner } from '@ember/application';
import { registerDestructor } from '@ember/destroyable';
import Service from '@ember/service';
import { task, type TaskInstance } from 'ember-concurrency';
import { environmentOf } from '../-private/config';
import { emit, evented, removeListeners, type Listen } from '../-private/emitter';
import type { ServiceEvents } from '../-private/event-map';
import { resolveIdentifier, type Identifier } from '../-private/formats/identifier';
import type { StereoUrl } from '../-private/formats/stereo-url';
import { Extras } from '../-private/listening/extras';
import type { Queue } from '../-private/listening/queue';
import { ConnectionLoader, DEFAULT_CONNECTIONS } from '../-private/loading/connections';
import { toStereoUrls } from '../-private/loading/loader';
import { MetadataCache } from '../-private/loading/metadata-cache';
import type { Request } from '../-private/loading/request';
import type { SoundCache } from '../-private/loading/sound-cache';
import { isTouchDevice, isWebKit } from '../-private/platform';
import { Playback } from '../-private/playback/playback';
import { SoundProxies, type SoundProxy } from '../-private/playback/sound-proxy';
import { Cell, exposeGetters } from '../-private/signal';
import { isSound } from '../-private/sound/core';
import type {
  AudioProcessCallback,
  Connection,
  ConnectionEntry,
  Id3TagMetadata,
  LoadOptions,
  LoadResult,
  Metadata,
  Sound,
  StereoConfig,
  UrlErrors,
} from '../-private/types';

export { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/event-map';

/** A task that is cancelled, as when the app is destroyed, must not look like a failure. */
function outcome(instance: TaskInstance<LoadResult>): Promise<LoadResult> {
  return instance.catch((error: unknown): LoadResult => {
    if ((error as Error).name === 'TaskCancelation') return { failures: [], cancelled: true };
    throw error;
  });
}

/** Loads and plays audio. Times are milliseconds, volume runs from 0 to 100, and all state is tracked. */
export default class Stereo extends Service {
  declare on: Listen<ServiceEvents, this>;
  declare one: Listen<ServiceEvents, this>;
  declare off: Listen<ServiceEvents, this>;
  declare has: (name: keyof ServiceEvents) => boolean;

  readonly connectionLoader = new ConnectionLoader(this);
  readonly soundCache: SoundCache;
  readonly metadataCache: MetadataCache;
  /** The volume that the app starts with. */
  defaultVolume = 100;

  /** @internal */
  readonly _playback: Playback;
  /** @internal */
  readonly _extras: Extras;
  readonly #proxies: SoundProxies;
  readonly #isMobile = new Cell(isTouchDevice());
  readonly #sharesElements = new Cell<boolean | undefined>(undefined);

  constructor(...args: ConstructorParameters<typeof Service>) {
    super(...args);
    const playback = (this._playback = new Playback({
      connections: this.connectionLoader,
      announce: (name, payload) => this.trigger(name, payload),
      isMobile: () => this.isMobileDevice,
      sharesElements: () => this.useSharedAudioAccess,
    }));
    const owner = getOwner(this);
    if (owner) setOwner(playback, owner);
    if (environmentOf(this).environment === 'test') playback.autoplay.isAllowed = false;
    this.soundCache = playback.cache;
    this.metadataCache = new MetadataCache(playback.cache);
    this.#proxies = new SoundProxies(playback.cache);
    this._extras = new Extras(this, playback);
    this._configure(environmentOf(this).emberStereo ?? {});
    registerDestructor(this, () => {
      removeListeners(this);
      playback.destroy();
    });
  }

  /** @internal */
  _configure(config: StereoConfig): void {
    const { levels, pool } = this._playback;
    this.connectionLoader.load(config.connections ?? DEFAULT_CONNECTIONS);
    this._playback.config = config;
    levels.setVolume(config.initialVolume);
    levels.setSpeed(config.defaultPlaybackSpeed);
    this.defaultVolume = levels.volume.untracked;
    pool.isSingle = !!config.alwaysUseSingleAudioElement;
    this._extras.configure(config);
  }

  playTask = task(async (identifier: Identifier, options?: LoadOptions): Promise<LoadResult> => {
    const request: Request = this._playback.play(identifier, options);
    try {
      return await request.result.promise;
    } finally {
      if (!request.signal.aborted) this._playback.callOff();
    }
  });

  loadTask = task(async (identifier: Identifier, options?: LoadOptions): Promise<LoadResult> => {
    const request: Request = this._playback.load(identifier, options);
    try {
      return await request.result.promise;
    } finally {
      request.cancel();
    }
  });

  resolveIdentifierTask = task(async (identifier: Identifier): Promise<StereoUrl[]> => {
    return toStereoUrls(await resolveIdentifier(identifier, this.soundCache.entries.note));
  });

  /** Loads, makes current and starts. The last call wins. */
  play(identifier: Identifier, options?: LoadOptions): Promise<LoadResult> {
    return outcome(this.playTask.perform(identifier, options));
  }

  load(identifier: Identifier, options?: LoadOptions): Promise<LoadResult> {
    return outcome(this.loadTask.perform(identifier, options));
  }

  pause(): void {
    this._playback.callOff();
    this._playback.current.untracked?.pause();
  }

  stop(): void {
    this._playback.callOff();
    this._playback.current.untracked?.stop();
  }

  togglePause(): void {
    const { pending, current } = this._playback;
    if (!pending.untracked) current.untracked?.togglePause();
    else if (this.isBlocked) this._playback.retryBlocked();
    else this.pause();
  }

  fastForward(ms: number | string): void {
    this.currentSound?.fastForward(ms);
  }

  rewind(ms: number | string): void {
    this.currentSound?.rewind(ms);
  }

  toggleMute(): void {
    const { volume, audible } = this._playback.levels;
    this.volume = volume.untracked ? 0 : audible;
  }

  findSound(identifier: Identifier): Sound | undefined {
    return this.soundCache.find(identifier);
  }

  findLoadedSound(identifier: Identifier): Sound | undefined {
    return this.soundCache.find(identifier);
  }

  soundProxy(identifier: Identifier): SoundProxy {
    return this.#proxies.for(identifier);
  }

  /** Stops the sound, tears it down and forgets it. */
  removeSound(identifier: Identifier): void {
    this._playback.remove(identifier);
  }

  loadConnections(list: readonly ConnectionEntry[]): this {
    this.connectionLoader.load(list);
    return this;
  }

  /** Gives frequency data each frame while audio plays. Returns a function that stops it. */
  onAudioProcess(callback: AudioProcessCallback): () => void {
    return this._extras.analyse(callback);
  }

  showCastMenu(): Promise<void> {
    return new Promise((resolve, reject) =>
      this._extras.withCasting((casting) => resolve(casting.showMenu()), reject),
    );
  }

  trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
  trigger(name: string, ...args: unknown[]): void {
    emit(this, name, ...args);
  }

  get currentSound(): Sound | null {
    return this._playback.current.value;
  }

  set currentSound(sound: Sound | null | undefined) {
    if (sound && !isSound(sound)) throw new TypeError('currentSound must be a Sound or null');
    this._playback.makeCurrent(sound ?? null);
  }

  get position(): number | undefined {
    return this.currentSound?.position;
  }

  set position(position: number | string) {
    const { current, pending } = this._playback;
    const loading = pending.untracked;
    if (current.untracked) current.untracked.position = position;
    else if (loading) loading.options.position = position;
  }

  get volume(): number {
    return this._playback.levels.volume.value;
  }

  set volume(volume: number | string) {
    if (!this._playback.levels.setVolume(volume)) return;
    this._playback.retune();
    this.trigger('volume-change', this._playback.levels.volume.untracked);
  }

  get playbackSpeed(): number {
    return this._playback.levels.speed.value;
  }

  set playbackSpeed(speed: number | string) {
    if (!this._playback.levels.setSpeed(speed)) return;
    this._playback.retune();
    this.trigger('playback-speed-change', this._playback.levels.speed.untracked);
  }

  get isMuted(): boolean {
    return this.volume === 0;
  }

  get isLoading(): boolean {
    const request = this._playback.pending.value;
    return (!!request && !this.isBlocked) || !!this.currentSound?.isLoading;
  }

  get isBlocked(): boolean {
    return !!(this.currentSound?.isBlocked || this._playback.blocked.value?.isBlocked);
  }

  get isPlaying(): boolean {
    return !!this.currentSound?.isPlaying;
  }

  get isReconnecting(): boolean {
    return !!this.currentSound?.isReconnecting;
  }

  get isStream(): boolean {
    return !!this.currentSound?.isStream;
  }

  get isSeekable(): boolean {
    return !!this.currentSound?.isSeekable;
  }

  get isFastForwardable(): boolean {
    return !!this.currentSound?.isFastForwardable;
  }

  get isRewindable(): boolean {
    return !!this.currentSound?.isRewindable;
  }

  get duration(): number | undefined {
    return this.currentSound?.duration;
  }

  get percentLoaded(): number | undefined {
    return this.currentSound?.percentLoaded;
  }

  get currentTime(): Date | undefined {
    return this.currentSound?.currentTime;
  }

  get currentMetadata(): Metadata | undefined {
    return this.currentSound?.metadata;
  }

  get currentId3Data(): Id3TagMetadata | undefined {
    return this.currentSound?.id3TagMetadata;
  }

  get loadedSounds(): Sound[] {
    return this.soundCache.sounds;
  }

  get loadedUrls(): string[] {
    return this.soundCache.cachedList;
  }

  get cachedErrors(): UrlErrors[] {
    return this.soundCache.errors;
  }

  get connections(): Connection[] {
    return this.connectionLoader.connections;
  }

  get connectionNames(): string[] {
    return this.connectionLoader.names;
  }

  get autoPlayAllowed(): boolean {
    return this._playback.autoplay.isAllowed;
  }

  set autoPlayAllowed(isAllowed: boolean) {
    this._playback.autoplay.isAllowed = isAllowed;
  }

  get isMobileDevice(): boolean {
    return this.#isMobile.value;
  }

  set isMobileDevice(isMobile: boolean) {
    this.#isMobile.value = isMobile;
  }

  /** Whether a tap unlocks elements for the sounds that follow. */
  get useSharedAudioAccess(): boolean {
    const isNeeded =
      this.isMobileDevice || isWebKit() || !!this._playback.config.alwaysUseSingleAudioElement;
    return this.#sharesElements.value ?? isNeeded;
  }

  set useSharedAudioAccess(shares: boolean) {
    this.#sharesElements.value = shares;
  }

  get queue(): Queue {
    return this._extras.queue;
  }

  get isCastingAvailable(): boolean {
    return !!this._extras.cast.isAvailable;
  }

  get isCasting(): boolean {
    return !!this._extras.cast.isCasting;
  }
}

exposeGetters(Stereo.prototype);
Object.assign(Stereo.prototype, evented);
for (const method of ['on', 'one'] as const) {
  Stereo.prototype[method] = function (this: Stereo, name: string, ...args: unknown[]) {
    // Looking for receivers costs battery, so it starts only when someone asks about them.
    if (String(name).startsWith('audio-cast-')) void this._extras.cast;
    return evented[method].call(this, name, ...args);
  } as Stereo['on'];
}

declare module '@ember/service' {
  interface Registry {
    stereo: Stereo;
  }
}
