import type { TrackCache } from '../cache/track-cache';
import { environment } from '../engine/environment';
import type { CoreEvents, Events } from '../events';
import { reasonIn } from '../formats/failure-reason';
import type { Identifier } from '../formats/identifier';
import type { Loader } from '../loading/loader';
import type { Registrar } from '../loading/registrar';
import type { Scheduler } from '../loading/scheduler';
import type { Starts } from '../loading/starts';
import type { SwapChoice, Swapper } from '../loading/swap';
import type { Recovery } from '../recovery/recovery';
import type { Settings } from '../settings/settings';
import { failureOf } from '../track/failure';
import { SEEK_EVENTS, trackOf, type Track, type TrackDelegate } from '../track/track';
import type { Failure, Fields, LoadOptions } from '../track/types';
import type { ServiceEvents } from '../types';
import { batch, emit, guarded, hasAppListener } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import type { Api } from '../versions/api';
import type { Mixer } from './mixer';
import type { Playback } from './playback';
import type { ServiceCalls } from './service-calls';
import type { Speeds } from './speeds';

interface Collaborators {
  api: Api;

  cache: TrackCache;
  events: Events;
  loader: Loader;
  mixer: Mixer;
  playback: Playback;
  recovery: Recovery;
  registrar: Registrar;
  scheduler: Scheduler;
  service: ServiceCalls;
  settings: Settings;
  speeds: Speeds;
  starts: Starts;
  swapper: Swapper;
}

/** The delegate of a service's tracks. It routes their calls and events to the other parts. */
export class TrackManager implements TrackDelegate {
  readonly #core: Collaborators;
  /** The tracks that have a connection, whether or not the cache lists them. */
  readonly #connected = new Set<Track>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** The track becomes this service's, even if an app has built its connection by hand. */
  manage(track: Track): void {
    if (!track.adapter) return;
    track.delegate = this;
    track.adapter.context ??= this.#core.scheduler.connectionContext;
    track.adapter.interceptControls();
    this.#connected.add(track);
  }

  /** Cancels the identifier's loads, and tears down and forgets its sounds. */
  remove(identifier: Identifier): void {
    const { api, cache, loader, playback } = this.#core;
    batch(() => {
      const keys = cache.records.keysOf(identifier, api.callsFunctions);
      // Under `api: 5`, a list of URLs stands for the Sound of each.
      const each = api.hasLastingSounds || trackOf(identifier)?.adapter ? [] : keys;
      const tracks = [api.find(identifier), ...each.map((key) => cache.records.get(key).track)];
      for (const request of loader.requests) {
        if (loader.concerns(request, identifier)) playback.cancel(request);
      }
      cache.clearErrors(keys);
      for (const track of new Set(tracks)) {
        if (!track) continue;
        if (track.shouldPlay) guarded(() => track.stop());
        if (track === playback.current) playback.makeCurrent(undefined);
        this.#empty(track);
        cache.remove(track);
        api.removed(track);
      }
    });
  }

  disconnectAll(): void {
    for (const track of this.#connected) track.disconnect();
  }

  willPlay(track: Track): void {
    const { playback, recovery, starts } = this.#core;
    recovery.resetHistory(track);
    playback.willPlay(track);
    starts.willPlay(track);
  }

  pausedByApp(track: Track): void {
    this.#core.playback.pausedByApp(track);
  }

  report(track: Track, name: string, fields: Fields): void {
    const { api, events, mixer, playback, settings } = this.#core;
    const sound = api.view(track);
    if (name !== 'audio-position-changed') settings.debug(name, sound?.url);
    if (name === 'audio-played') this.#played(track);
    if (name === 'audio-load-error') this.#failed(track, fields);
    if (name === 'audio-blocked' && !playback.blocked(track)) return;
    // A receiver's audio is known to be live only from its duration, and that limits its speed.
    if (name === 'audio-duration-changed' && track.shouldPlay) mixer.applyLevels(track);

    if (SEEK_EVENTS.has(name))
      events.emit('seeking', {
        track,
        from: fields.currentPosition as number,
        position: fields.newPosition as number,
      });
    events.emit(name as keyof CoreEvents, { ...fields, track });
    events.trigger(name as keyof ServiceEvents, { ...fields, sound });
    if (sound && sound !== track.adapter?.sound) emit(sound, name, { ...fields, sound });
  }

  connected(track: Track): void {
    const { events, mixer, playback } = this.#core;
    this.manage(track);
    mixer.applyLevels(track);
    playback.triggerCurrentChanged();
    events.emit('connection-changed', { track });
  }

  statusChanged(track: Track): void {
    this.#core.recovery.statusChanged(track);
    this.#core.events.emit('status-changed', { track });
  }

  intercept(track: Track, name: string, fields: Fields): boolean {
    return this.#core.recovery.intercept(track, name, fields);
  }

  reroute(track: Track, options: LoadOptions | undefined): Promise<unknown> | undefined {
    if (track.adapter && (this.#core.registrar.isFit(track) ?? true)) return undefined;
    return this.#ask('play', track, { position: options?.position });
  }

  load(track: Track, options: LoadOptions | undefined): Promise<unknown> {
    return this.#ask('load', track, options);
  }

  swap(track: Track, choice: SwapChoice): Promise<boolean> {
    return this.#core.swapper.swap(track, choice);
  }

  reset(track: Track): void {
    const { api, service } = this.#core;
    batch(() => (api.hasLastingSounds ? this.#empty(track) : service.removeSound(api.view(track))));
  }

  speedOf(track: Track): number {
    return this.#core.speeds.of(track);
  }

  isWatched(track: Track): boolean {
    const { api, service } = this.#core;
    const sources = [service, api.view(track), track.adapter?.sound];
    return (
      !environment.isHidden() &&
      sources.some((source) => hasAppListener(source, 'audio-position-changed'))
    );
  }

  /** A Sound's own `play` and `load` run the service's tasks, but never reject. */
  #ask(intent: 'play' | 'load', track: Track, options: LoadOptions | undefined): Promise<unknown> {
    const { api, service } = this.#core;
    const full = { preview: track.isPreview, ...options, silenceErrors: true };
    return untracked(() => service._request(intent, api.view(track), full));
  }

  /** Cancels the track's requests, and tears down its connection. */
  #empty(track: Track): void {
    const { api, cache, events, loader, playback } = this.#core;
    for (const request of loader.requests) if (request.track === track) void request.close();
    events.emit('removed', { track });
    cache.clearErrors(cache.keysOf(track));
    this.#connected.delete(track);
    playback.forget(track);
    track.disconnect();
    if (api.hasLastingSounds) track.forget();
  }

  #played(track: Track): void {
    const { cache, playback, settings } = this.#core;
    playback.played(track);
    if (track.adapter) cache.clearErrors([settings.keyOf(track.adapter.sound.url)]);
  }

  #failed(track: Track, fields: Fields): void {
    if (!track.adapter) return;
    const { cache, playback } = this.#core;
    const { pending } = playback;
    const own = failureOf(track.adapter.sound, reasonIn(fields));
    const failures = (fields.failures ??= [own]) as Failure[];
    if (!track.isUsable) cache.records.setError(own);
    if (pending?.track === track && pending.loading.aborted) pending.failures.push(...failures);
  }
}
