import { getOwner } from '@ember/application';
import { assert } from '@ember/debug';
import { registerDestructor } from '@ember/destroyable';
import Service from '@ember/service';
import { task, type Task } from 'ember-concurrency';
import { environment } from '../-private/engine/environment';
import type { Id3TagMetadata } from '../-private/engine/types';
import { resolveIdentifier, type Identifier } from '../-private/formats/identifier';
import { toNumber } from '../-private/formats/numbers';
import { toStereoUrls, type StereoUrl } from '../-private/formats/stereo-url';
import { appConfigOf } from '../-private/playback/config';
import { ConnectionLoader, DEFAULT_CONNECTIONS } from '../-private/playback/connection-loader';
import type { ServiceEvents } from '../-private/playback/events';
import { Speed } from '../-private/playback/levels';
import { Playback, type Prepare } from '../-private/playback/playback';
import { removeSound } from '../-private/playback/removal';
import type { Request } from '../-private/playback/request';
import { promiseOf, type RequestPromise } from '../-private/playback/request-promise';
import { Settings } from '../-private/playback/settings';
import { keep, start } from '../-private/playback/starting';
import type {
  AudioProcessCallback,
  Connection,
  ConnectionEntry,
  LoadResult,
  Sound,
  StereoConfig,
  UrlErrors,
} from '../-private/playback/types';
import { ErrorCache } from '../-private/playback/views/error-cache';
import { MetadataCache } from '../-private/playback/views/metadata-cache';
import { SoundCache } from '../-private/playback/views/sound-cache';
import { SoundProxies, type SoundProxy } from '../-private/playback/views/sound-proxy';
import { trackOf } from '../-private/track/track';
import type { LoadOptions, Metadata } from '../-private/track/types';
import { batch, emit, evented, removeListeners, type Listen } from '../-private/utils/emitter';
import { exposeGetters, tracked, untracked } from '../-private/utils/tracking';
// Features come last, where the script compresses 0.2 kB better.
import type { CastState, CastType } from '../-private/features/casting/cast-state';
import { Features } from '../-private/features/features';
import type { MediaSessionActions } from '../-private/features/lock-screen/own-actions';
import type { Queue } from '../-private/features/queue/queue';

export { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/playback/events';

type RequestTask = Task<LoadResult, [Identifier, LoadOptions?, Prepare?]>;

/** Loads and plays audio. Times are milliseconds, volume runs from 0 to 100, and all state is tracked. */
export default class Stereo extends Service {
  declare on: Listen<ServiceEvents, this>;
  declare one: Listen<ServiceEvents, this>;
  declare off: Listen<ServiceEvents, this>;
  declare has: (name: keyof ServiceEvents) => boolean;

  readonly connectionLoader = new ConnectionLoader(this);
  readonly #settings = new Settings(getOwner(this));
  readonly #playback: Playback = new Playback(this, this.#settings);
  readonly #features = new Features(this.#playback);
  readonly #proxies = new SoundProxies(this.#playback);

  readonly soundCache = new SoundCache(this.#playback);
  readonly metadataCache = new MetadataCache(this.#playback);
  readonly errorCache = new ErrorCache(this.#playback);
  readonly urlCache = this.#playback.urlCache;
  readonly isReady = true;
  /** The volume and the speed that the app starts with. */
  defaultVolume = 100;
  defaultPlaybackSpeed = 1;

  @tracked private sharesElements: boolean | undefined;

  constructor(...args: ConstructorParameters<typeof Service>) {
    super(...args);
    registerDestructor(this, () => {
      removeListeners(this);
      this.#settings.destroy();
    });
    const { emberStereo = {}, environment: build } = appConfigOf(this);
    this._configure(emberStereo);
    // An app's tests count on `autoPlayAllowed` starting false, whatever their browser allows.
    if (environment.isBrowser && build !== 'test') this.#playback.autoplay.detect();
  }

  /** @internal */
  _configure(config: StereoConfig): void {
    batch(() => {
      const { volume } = this.#playback;
      this.#playback.configure(config);
      this.connectionLoader.load(config.connections ?? DEFAULT_CONNECTIONS);
      volume.set(config.initialVolume);
      this.defaultVolume = volume.value;
      this.defaultPlaybackSpeed = new Speed(config.defaultPlaybackSpeed).value;
      this.#features.configure(config);
    });
  }

  // In these two, `await` comes only where there is something to wait for: the first request must
  // leave in the tick of the call, and a loaded sound must start inside its gesture.

  loadTask = task(
    async (
      identifier: Identifier,
      options?: LoadOptions,
      prepare?: Prepare,
    ): Promise<LoadResult> => {
      const playback = this.#playback;
      const { loader } = playback;
      const request: Request = playback.openLoad(identifier, options);
      try {
        prepare?.(request);
        const resolving = loader.resolve(request);
        const addresses = Array.isArray(resolving) ? resolving : await resolving;
        const found =
          loader.findCached(request, addresses) ?? (await loader.race(request, addresses));
        keep(playback, request, found);
        return await loader.succeed(request);
      } catch (error) {
        return await loader.fail(request, error);
      } finally {
        playback.callOff(request);
      }
    },
  );

  playTask = task(
    async (
      identifier: Identifier,
      options?: LoadOptions,
      prepare?: Prepare,
    ): Promise<LoadResult> => {
      const playback = this.#playback;
      const { loader } = playback;
      const request: Request = playback.openPlay(identifier, options);
      try {
        prepare?.(request);
        const resolving = loader.resolve(request);
        const addresses = Array.isArray(resolving) ? resolving : await resolving;
        const found =
          loader.findCached(request, addresses) ?? (await loader.race(request, addresses));
        await start(playback, request, found);
        return await loader.succeed(request);
      } catch (error) {
        return await loader.fail(request, error);
      } finally {
        playback.callOff(request);
      }
    },
  );

  resolveIdentifierTask = task(async (identifier: Identifier): Promise<StereoUrl[]> => {
    const { entries } = this.#playback.cache;
    const resolving =
      this.urlCache.recall(identifier) ?? resolveIdentifier(identifier, entries.noteValue);
    return toStereoUrls(await resolving, environment.baseUrl());
  });

  /** Loads, makes current and starts. The last call wins. */
  play(identifier: Identifier, options?: LoadOptions): RequestPromise {
    return this._request('play', identifier, options);
  }

  /** Loads, without starting or changing the current sound. */
  load(identifier: Identifier, options?: LoadOptions): RequestPromise {
    return this._request('load', identifier, options);
  }

  /** @internal */
  _request(
    intent: 'play' | 'load',
    identifier: Identifier,
    options?: LoadOptions,
    prepare?: Prepare,
  ): RequestPromise {
    const requestTask: RequestTask = intent === 'play' ? this.playTask : this.loadTask;
    let own: Request | undefined;
    const instance = untracked(() =>
      requestTask.perform(identifier, options, (request) => {
        own = request;
        prepare?.(request);
      }),
    );
    return promiseOf(instance, () => own && this.#playback.callOff(own));
  }

  /** Like `stop`, this also calls off a play that is still loading. */
  pause(): void {
    batch(() => {
      this.#playback.callOff();
      this.currentSound?.pause();
    });
  }

  stop(): void {
    batch(() => {
      this.#playback.callOff();
      this.currentSound?.stop();
    });
  }

  togglePause(): void {
    untracked(() => {
      if (!this.#playback.pending) this.currentSound?.togglePause();
      else if (this.isBlocked) this.#playback.retryBlocked();
      else this.pause();
    });
  }

  fastForward(ms: number | string): void {
    untracked(() => this.currentSound?.fastForward(ms));
  }

  rewind(ms: number | string): void {
    untracked(() => this.currentSound?.rewind(ms));
  }

  /** Returns to the live edge, on live audio that can be sought. */
  goLive(): void {
    untracked(() => this.currentSound?.goLive());
  }

  nextChapter(): void {
    untracked(() => this.#playback.current?.text?.goToChapter('next'));
  }

  /** Starts the chapter over, or within its first three seconds goes one back. */
  previousChapter(): void {
    untracked(() => this.#playback.current?.text?.goToChapter('previous'));
  }

  /** Fades and pauses after so many milliseconds of playing, or at the end of the `chapter` or the `sound`. */
  sleepAfter(after: number | string): void {
    const goal = after === 'chapter' || after === 'sound' ? after : toNumber(after);
    const toEnd = untracked(() => this.duration! - this.position! || Infinity);
    if (goal !== undefined) this.#features.setSleep(goal, toEnd);
    else
      assert(
        `sleepAfter takes milliseconds, "chapter" or "sound", and got ${after}`,
        Number.isNaN(after),
      );
  }

  cancelSleep(): void {
    this.#features.setSleep();
  }

  /** Moves the volume there over so many milliseconds. Resolves when it is done, or setting `volume` has ended it. */
  fade(volume: number | string, ms: number | string): Promise<void> {
    return this.#features.fade(volume, ms);
  }

  toggleMute(): void {
    untracked(() => (this.volume = this.isMuted ? this.#playback.volume.audible : 0));
  }

  /** Under `api: 5` there is no Sound until it has loaded. Under `api: 6` there is one at once. */
  findSound(identifier: Identifier): Sound | undefined {
    const { api } = this.#playback;
    return api.view(api.provide(identifier, true));
  }

  findLoadedSound(identifier: Identifier): Sound | undefined {
    return this.soundCache.find(identifier);
  }

  soundProxy(identifier: Identifier): SoundProxy {
    return this.#proxies.for(identifier);
  }

  /** Stops the sound, tears it down and forgets it. */
  removeSound(identifier: Identifier): void {
    removeSound(this.#playback, identifier);
  }

  loadConnections(list: readonly ConnectionEntry[]): this {
    this.connectionLoader.load(list);
    return this;
  }

  /** Downloads a connection's code, and no audio. An unknown key does nothing. */
  async prewarmConnection(key: string): Promise<void> {
    if (key === 'Chromecast') await this.#features.withCasting((casting) => casting.setUpSdk());
    else await untracked(() => this.connectionLoader.lookUp(key))?.preload();
  }

  /** Sets a sound's own lock-screen controls, in place of any set before. */
  registerMediaSessionActions(identifier: Identifier, actions: MediaSessionActions): void {
    this.#features.lockScreen?.setActions(identifier, actions);
  }

  unregisterMediaSessionActions(identifier: Identifier): void {
    this.#features.lockScreen?.setActions(identifier);
  }

  /** Gives frequency data each frame while audio plays. Returns a function that stops it. */
  onAudioProcess(callback: AudioProcessCallback): () => void {
    return this.#features.analyse(callback);
  }

  /** Opens the menu of receivers. Call it in a gesture. */
  showCastMenu(): Promise<void> {
    return this.#features.withCasting((casting) => casting.showMenu());
  }

  /** Ends the cast. Safari leaves that to the listener, so there it opens the menu. */
  stopCasting(): void {
    void this.#features.withCasting((casting) => casting.stop());
  }

  /** Fetches Google's Cast SDK, once, and follows its receivers and sessions. */
  ensureCastSdkSetup(): void {
    void this.#features.withCasting((casting) => casting.setUpSdk());
  }

  /** Starts looking for cast receivers, as rendering a cast button does. */
  watchReceivers(): void {
    void this.#features.withCasting((casting) => casting.watchReceivers());
  }

  trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
  trigger(name: string, ...args: unknown[]): void {
    emit(this, name, ...args);
  }

  get currentSound(): Sound | null {
    return this.#playback.api.view(this.#playback.current) ?? null;
  }

  set currentSound(sound: Sound | null | undefined) {
    const track = trackOf(sound);
    if (sound && !track) throw new TypeError('currentSound must be a Sound or null');
    this.#playback.makeCurrent(track);
  }

  get position(): number | undefined {
    return this.currentSound?.position;
  }

  set position(position: number | string) {
    untracked(() => {
      const { currentSound } = this;
      const { pending } = this.#playback;
      if (currentSound) currentSound.position = position;
      else if (pending) pending.options.position = position;
    });
  }

  get volume(): number {
    return this.#playback.volume.value;
  }

  set volume(volume: number | string) {
    if (toNumber(volume) !== undefined) this.#features.volumeWrites++;
    this.#playback.setVolume(volume);
  }

  /** Milliseconds of playing until the sleep timer pauses, if it is set. */
  get sleepsIn(): number | undefined {
    return this.#features.sleepsIn;
  }

  /** A device id for `setSinkId`. The empty string is the system's default. */
  get outputDevice(): string {
    return this.#features.outputDevice;
  }

  set outputDevice(id: string | null | undefined) {
    this.#features.setOutputDevice(id ?? '');
  }

  get playbackSpeed(): number {
    return this.#playback.speedOf(this.#playback.current);
  }

  set playbackSpeed(speed: number | string) {
    this.#playback.setSpeed(speed);
  }

  get isMuted(): boolean {
    return this.volume === 0;
  }

  get isLoading(): boolean {
    const { pending } = this.#playback;
    const isInFlight = !!pending && !pending.options.preview && !this.isBlocked;
    return isInFlight || !!this.currentSound?.isLoading;
  }

  get isBlocked(): boolean {
    const { pending, audible } = this.#playback;
    return !!(
      this.currentSound?.isBlocked ||
      pending?.isBlocked ||
      (pending && audible?.flags.isBlocked)
    );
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

  /** Those that have been asked to load, the oldest first. Under `api: 5`, only those that did. */
  get sounds(): Sound[] {
    const { api, cache } = this.#playback;
    return cache.tracks.flatMap((track) => api.view(track) ?? []);
  }

  get loadedSounds(): Sound[] {
    return this.soundCache.cachedSounds;
  }

  get loadedUrls(): string[] {
    return this.soundCache.cachedList;
  }

  get cachedErrors(): UrlErrors[] {
    return this.errorCache.cachedErrors;
  }

  get connections(): Connection[] {
    return this.connectionLoader.connections;
  }

  get connectionNames(): string[] {
    return this.connectionLoader.names;
  }

  /** `ENV.emberStereo` itself. */
  get systemStereoOptions(): StereoConfig | undefined {
    return appConfigOf(this).emberStereo;
  }

  get autoPlayAllowed(): boolean {
    return this.#playback.autoplay.isAllowed;
  }

  set autoPlayAllowed(isAllowed: boolean) {
    this.#playback.autoplay.isAllowed = isAllowed;
  }

  get isMobileDevice(): boolean {
    return this.#settings.isMobile;
  }

  set isMobileDevice(isMobile: boolean) {
    this.#settings.isMobile = isMobile;
  }

  /** Whether a tap unlocks elements for the sounds that follow. */
  get useSharedAudioAccess(): boolean {
    const isNeeded = this.isMobileDevice || environment.isWebKit || this.#settings.pool.isSingle;
    return this.sharesElements ?? isNeeded;
  }

  set useSharedAudioAccess(shares: boolean) {
    this.sharesElements = shares;
  }

  get queue(): Queue {
    return this.#features.queue;
  }

  get isCastingAvailable(): boolean {
    const { isAvailable, type } = this.#watchedCast();
    return isAvailable || (this.#playback.api.seeksReceivers && type === 'airplay');
  }

  get isCasting(): boolean {
    return this.#watchedCast().isCasting;
  }

  set isCasting(isCasting: boolean) {
    this.#features.cast.isCasting = isCasting;
  }

  get supportedCastType(): CastType | null {
    return this.#features.cast.type;
  }

  get castKind(): CastType | null {
    return this.isCasting ? this.supportedCastType : null;
  }

  get castDeviceName(): string | null {
    const general = this.castKind === 'airplay' ? 'AirPlay' : 'Chromecast';
    return this.isCasting ? (this.#features.cast.deviceName ?? general) : null;
  }

  get castIconName(): 'airplay' | 'cast' | null {
    const name = this.supportedCastType === 'airplay' ? 'airplay' : 'cast';
    return this.isCastingAvailable ? name : null;
  }

  /** The element that the browser's own picker routes. */
  get castAudioElement(): HTMLAudioElement | undefined {
    return this.#watchedCast().element;
  }

  /**
   * A read is the only sign that some apps give of wanting to cast, so it starts the browser's own
   * watch. Starting that for every app would cost each a download, and a phone its battery.
   */
  #watchedCast(): CastState {
    void this.#features.withCasting();
    return this.#features.cast;
  }
}

exposeGetters(Stereo.prototype);
Object.assign(Stereo.prototype, evented);
for (const method of ['on', 'one'] as const) {
  Stereo.prototype[method] = function (this: Stereo, name: string, ...args: unknown[]) {
    // The read starts the browser's own watch, and never fetches the SDK.
    if (String(name).startsWith('audio-cast-')) untracked(() => this.isCasting);
    return evented[method].call(this, name, ...args);
  } as Stereo['on'];
}

declare module '@ember/service' {
  interface Registry {
    stereo: Stereo;
  }
}
