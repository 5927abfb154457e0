import { environment } from '../engine/environment';
import type { Identifier } from '../formats/identifier';
import type { Track, TrackHost } from '../track/track';
import type { Failure, Fields, LoadOptions } from '../track/types';
import { onAbort } from '../utils/async';
import { batch, emit, evented, guarded, removeListeners, type Listen } from '../utils/emitter';
import { lazy } from '../utils/lazy';
import { holdTests } from '../utils/test-waiter';
import { tracked, untracked } from '../utils/tracking';
import { chooseApi, type Api } from './api';
import { contextFor } from './attempt';
import { Attempts } from './attempts';
import { Autoplay } from './autoplay';
import type { ConnectionLoader } from './connection-loader';
import type { Announce, ServiceEvents, TrackEvents } from './events';
import { failureOf } from './failure';
import { Volume } from './levels';
import { Loader } from './loader';
import type { Parts, Places, Route } from './parts';
import { Recovery } from './recovery';
import type { Request } from './request';
import type { Settings } from './settings';
import { TrackCache } from './track-cache';
import type { LoadResult, Sound, StereoConfig } from './types';
import { UrlCache } from './views/url-cache';

/** Sees a request before its first step. */
export type Prepare = (request: Request) => void;

/** What playback needs of the service in front of it. */
export interface Front {
  readonly connectionLoader: ConnectionLoader;
  readonly useSharedAudioAccess: boolean;
  readonly trigger: Announce;
  removeSound(identifier: Identifier): void;
  _request(
    intent: 'play' | 'load',
    identifier: Identifier,
    options?: LoadOptions,
    prepare?: Prepare,
  ): Promise<LoadResult>;
}

const withSwap = lazy(() => import('./swap'));

/** The one owner of which track is current, which one sounds, and which play is in flight. */
export class Playback implements Parts, TrackHost {
  @tracked current: Track | undefined;
  /** The play in flight. Any later play, pause or stop closes it. */
  @tracked pending: Request | undefined;
  declare on: Listen<TrackEvents, this>;
  declare off: Listen<TrackEvents, this>;

  readonly front: Front;
  readonly settings: Settings;
  readonly cache: TrackCache;
  readonly urlCache: UrlCache;
  readonly attempts: Attempts = new Attempts(this);
  readonly autoplay: Autoplay;
  readonly loader = new Loader(this);
  readonly volume = new Volume();
  api!: Api;
  /** Counts every play, pause and stop, so that a step can tell whether another call has come after it. */
  calls = 0;
  /** From 0 to 1, on top of the volume. The sleep timer fades by it. */
  gain = 1;
  route: Route | undefined;
  places: Places | undefined;
  readonly #recovery = new Recovery(this);
  /** Those that have a connection, whether or not the cache lists them. */
  readonly #connected = new Set<Track>();
  /** The one that last started: the current track, or a preview. */
  #audible: Track | undefined;
  /** The current Sound, as the app was last told. */
  #announced: Sound | null = null;
  #turns = 0;
  #watched: AbortSignal | undefined;

  constructor(front: Front, settings: Settings) {
    this.front = front;
    this.settings = settings;
    this.cache = new TrackCache(settings);
    this.urlCache = new UrlCache(this.cache.entries);
    this.autoplay = new Autoplay(settings.lifetime);
    onAbort(settings.lifetime, () => {
      emit(this, 'closing');
      removeListeners(this);
      for (const track of this.#connected) track.disconnect();
    });
  }

  get connections(): ConnectionLoader {
    return this.front.connectionLoader;
  }

  get lifetime(): AbortSignal {
    return this.settings.lifetime;
  }

  /** The track that sounds, or last did. */
  get audible(): Track | undefined {
    return this.#audible;
  }

  readonly announce: Announce = (name, payload) => this.front.trigger(name, payload);

  configure(config: StereoConfig): void {
    this.settings.configure(config);
    this.api = chooseApi({ settings: this.settings, cache: this.cache, host: this });
  }

  isDeferred(isForPlaying: boolean): boolean {
    // A hidden page that has played already loads what it is about to play.
    return environment.isHidden() && !(isForPlaying && this.autoplay.hasPlayed);
  }

  openLoad(identifier: Identifier, options?: LoadOptions): Request {
    this.#watchEnvironment();
    return untracked(() => this.loader.open(identifier, options, 'load'));
  }

  /** The last call wins, so this takes the place of the play in flight. With no identifier, it only holds that place. */
  openPlay(identifier?: Identifier, options?: LoadOptions): Request {
    this.#watchEnvironment();
    return batch(() => {
      const request = this.loader.open(identifier, options, 'play');
      const earlier = this.pending;
      if (earlier && this.loader.concerns(earlier, identifier)) earlier.giveWayTo(request);
      else void earlier?.close();
      this.calls++;
      this.#setPending(request);
      onAbort(request.signal, () =>
        batch(() => this.pending === request && this.#setPending(undefined)),
      );
      emit(this, 'requested', { options: request.options });
      this.unlock();
      return request;
    });
  }

  /** Calls off a play that is in flight, by default whichever one is. */
  callOff(request = untracked(() => this.pending)): void {
    batch(() => {
      if (request === this.pending) this.calls++;
      if (!request || request.signal.aborted) return;
      const isStarting = request.intent === 'play' && request.loading.aborted;
      void request.close();
      if (isStarting) request.track?.pause();
    });
  }

  /** A connection that an app has built by hand becomes this service's. */
  take(track: Track): void {
    if (!track.adapter) return;
    track.host = this;
    track.adapter.context ??= contextFor(this);
    track.adapter.interceptControls();
    this.#connected.add(track);
  }

  makeCurrent(track: Track | undefined): void {
    batch(() => {
      const previous = this.current;
      if (track === previous) return;
      const speed = this.api.speedOf(previous).value;
      this.#interrupt(previous);
      this.current = track;
      if (track) this.take(track);
      track?.becomeCurrent(++this.#turns);
      this.#tune(track);
      this.#announceCurrent();
      const { value } = this.api.speedOf(track);
      if (value !== speed) this.announce('playback-speed-change', value);
      emit(this, 'current-changed', { track });
    });
  }

  /** Pauses whatever else sounds. A preview leaves the current track current. */
  makeAudible(track: Track): void {
    if (this.#audible !== track) this.#interrupt(this.#audible);
    this.#audible = track;
    if (!track.isPreview) this.makeCurrent(track);
    else if (this.current !== track) this.#interrupt(this.current);
    this.#tune(track);
  }

  levelsOf(track: Track | undefined): [volume: number, speed: number] {
    return [this.volume.value * this.gain, this.api.rateOf(track)];
  }

  /** Gives whatever sounds, or is about to, the volume and its speed. */
  retune(): void {
    untracked(() => {
      for (const track of new Set([this.current, this.#audible])) this.#tune(track);
      this.attempts.prime();
    });
  }

  setVolume(given: unknown): void {
    batch(() => {
      if (!this.volume.set(given)) return;
      this.retune();
      this.announce('volume-change', this.volume.value);
    });
  }

  setSpeed(given: unknown): void {
    batch(() => {
      const track = this.current ?? this.pending?.track;
      const speed = this.api.speedOf(track);
      if (!speed.set(given) || speed !== this.api.speedOf(track)) return;
      this.retune();
      this.announce('playback-speed-change', speed.value);
      emit(this, 'speed-changed');
    });
  }

  /** Calls off the track's requests, and tears down its connection. */
  empty(track: Track): void {
    for (const request of this.loader.requests) if (request.track === track) void request.close();
    emit(this, 'removed', { track });
    this.cache.clearErrors(this.cache.keysOf(track));
    this.#connected.delete(track);
    if (this.#audible === track) this.#audible = undefined;
    track.disconnect();
    if (this.api.hasLastingSounds) track.forget();
  }

  /** iOS lets an element start by itself only if a gesture has played it before. */
  unlock(): void {
    const isNeeded = this.front.useSharedAudioAccess || this.autoplay.hasBeenRefused;
    if (isNeeded && environment.isBrowser) this.settings.pool.unlock();
  }

  retryBlocked(): void {
    batch(() => {
      const { pending } = this;
      if (pending && !pending.loading.aborted) {
        pending.isBlocked = false;
        this.attempts.prime();
      } else if (this.#audible?.flags.isBlocked) {
        void this.#audible.play();
      } else {
        this.autoplay.stopWaiting();
      }
    });
  }

  // What follows is what tracks ask of their host.

  claim(track: Track): void {
    if (this.pending?.track !== track) {
      this.calls++;
      void this.pending?.close();
      this.unlock();
    }
    this.#recovery.reset();
    this.makeAudible(track);
    if (!track.isPlaying) this.places?.refresh(track);
  }

  halt(track: Track): void {
    if (this.pending && this.pending.track !== track) return;
    this.calls++;
    void this.pending?.close();
  }

  report(track: Track, name: string, fields: Fields): void {
    const sound = this.api.view(track);
    const request =
      this.pending?.track === track || this.pending?.isBlocked ? this.pending : undefined;
    const isRepeat = name === 'audio-blocked' && request?.wasBlocked;
    if (name !== 'audio-position-changed') this.settings.debug(name, sound?.url);
    if (name === 'audio-played') this.#played(track);
    if (name === 'audio-blocked') this.#blocked(request);
    if (name === 'audio-load-error') this.#failed(track, fields);
    if (isRepeat) return;

    emit(this, name, { ...fields, track });
    this.announce(name as keyof ServiceEvents, { ...fields, sound } as never);
    if (sound && sound !== track.adapter?.sound) emit(sound, name, { ...fields, sound });
  }

  connected(track: Track): void {
    this.take(track);
    this.#tune(track);
    this.#announceCurrent();
    emit(this, 'connection-changed', { track });
  }

  statusChanged(track: Track): void {
    this.#recovery.statusChanged(track);
    emit(this, 'status-changed', { track });
  }

  rescue(track: Track, name: string, fields: Fields): boolean {
    return this.#recovery.rescue(track, name, fields);
  }

  reroute(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined {
    if (track.adapter && (this.route?.accepts(track) ?? true)) return undefined;
    return this.#ask('play', track, { position: options?.position });
  }

  load(track: Track, options: LoadOptions | undefined): Promise<unknown> {
    return this.#ask('load', track, options);
  }

  swap(track: Track, choice: string | object): Promise<boolean> {
    return untracked(() => {
      const request = this.loader.open(
        track.identifier ?? track.adapter?.sound.url,
        track.inheritedOptions,
        'move',
      );
      request.track = track;
      holdTests(request.settled.promise);
      this.loader.markLoading(request);
      return new Promise<boolean>((resolve, reject) =>
        withSwap((part) => resolve(part.swap(this, request, choice, this.loader.requests)), reject),
      ).finally(() => void request.close());
    });
  }

  reset(track: Track): void {
    batch(() =>
      this.api.hasLastingSounds ? this.empty(track) : this.front.removeSound(this.api.view(track)),
    );
  }

  speedOf(track: Track | undefined): number {
    return this.api.speedOf(track).value;
  }

  /** A Sound's own `play` and `load` go the service's way, but never reject. */
  #ask(intent: 'play' | 'load', track: Track, options: LoadOptions | undefined): Promise<unknown> {
    const full = { preview: track.isPreview, ...options, silenceErrors: true };
    return untracked(() => this.front._request(intent, this.api.view(track), full));
  }

  #setPending(request: Request | undefined): void {
    this.pending = request;
    emit(this, 'pending-changed');
  }

  #interrupt(track: Track | undefined): void {
    if (!track?.isWanted && track?.status.name !== 'interrupted') return;
    const sound = this.api.view(track)!;
    const wasPlaying = track.isPlaying;
    guarded(() => track.pause());
    if (wasPlaying) this.announce('current-sound-interrupted', { sound, previousSound: sound });
  }

  #announceCurrent(): void {
    const [sound, previousSound] = [this.api.view(this.current) ?? null, this.#announced];
    this.#announced = sound;
    if (sound !== previousSound) this.announce('current-sound-changed', { sound, previousSound });
  }

  #tune(track: Track | undefined): void {
    track?.adapter?.tune(...this.levelsOf(track));
  }

  #played({ adapter }: Track): void {
    this.autoplay.played();
    if (adapter) this.cache.clearErrors([this.settings.keyOf(adapter.sound.url)]);
  }

  #blocked(request: Request | undefined): void {
    if (request) request.wasBlocked = true;
    if (request?.loading.aborted) request.settled.resolve();
    this.autoplay.refused(
      () => this.settings.pool.unlock(),
      () => this.retryBlocked(),
    );
  }

  #failed(track: Track, fields: Fields): void {
    if (!track.adapter) return;
    const own = failureOf(track.adapter.sound, fields.error as string);
    const failures = (fields.failures ??= [own]) as Failure[];
    const { pending } = this;
    if (!track.isUsable) this.cache.entries.noteError(own);
    if (pending?.track === track && pending.loading.aborted) pending.failures.push(...failures);
  }

  /** Nothing may go on to load for real once a test's fakes are gone. */
  #watchEnvironment(): void {
    const { signal } = environment;
    if (signal && signal !== this.#watched) onAbort(signal, () => this.settings.destroy());
    this.#watched = signal;
  }
}

Object.assign(Playback.prototype, evented);
