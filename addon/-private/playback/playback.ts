import { Controller, onAbort } from '../utils/async';
import { guarded } from '../emitter';
import type { Announce, ServiceEvents } from '../event-map';
import type { Identifier } from '../formats/identifier';
import type { IgnoredParams } from '../formats/url-key';
import { lazy } from '../lazy';
import type { ConnectionLoader } from '../loading/connections';
import { Entries } from '../loading/entries';
import { Loader } from '../loading/loader';
import { Request } from '../loading/request';
import { SoundCache } from '../loading/sound-cache';
import { ElementPool } from '../media/pool';
import { inBrowser, testing } from '../platform';
import { Cell } from '../signal';
import { coreOf } from '../sound/core';
import type { Guard, Payload, SoundHost } from '../sound/roles';
import type { Failure, LoadOptions, Sound, StereoConfig } from '../types';
import { Autoplay } from './autoplay';
import { Levels } from './levels';

export interface Face {
  connections: ConnectionLoader;
  announce: Announce;
  isMobile(): boolean;
  sharesElements(): boolean;
}

/** The one owner of what plays now. */
export class Playback implements SoundHost {
  readonly #face: Face;
  readonly #life = new Controller();
  readonly lifetime = this.#life.signal;
  readonly pool = new ElementPool();
  readonly levels = new Levels();
  readonly autoplay = new Autoplay(this.lifetime);
  readonly cache = new SoundCache(new Entries(() => this.ignoredParams));
  readonly loader: Loader;
  readonly current = new Cell<Sound | null>(null);
  /** The play in flight. */
  readonly pending = new Cell<Request | undefined>(undefined);
  /** A refused sound that may not be current yet. */
  readonly blocked = new Cell<Sound | undefined>(undefined);
  readonly #loads = new Set<Request>();
  readonly withGuard = lazy<Guard>(() =>
    import('../recovery/guard').then((part) => new part.Guardian(this)),
  );
  config: StereoConfig = {};

  constructor(face: Face) {
    this.#face = face;
    this.loader = new Loader({
      ...face,
      host: this,
      cache: this.cache,
      lifetime: this.lifetime,
      displaced: (sound) => this.isCurrent(sound) || coreOf(sound).destroy(),
    });
  }

  get ignoredParams(): IgnoredParams | undefined {
    return this.config.ignoreQueryParams;
  }

  debug(...message: unknown[]): void {
    if (this.config.debug) console.log('ember-stereo', ...message);
  }

  load(identifier: Identifier, options?: LoadOptions): Request {
    const request = this.#request(identifier, options, false);
    this.#loads.add(request);
    onAbort(request.signal, () => this.#loads.delete(request));
    this.#run(request, (sound) => {
      // This loads a released file again, so that it is ready to start.
      if (!sound.isStream) void coreOf(sound).player?.deck;
      request.succeed();
    });
    return request;
  }

  play(identifier: Identifier, options?: LoadOptions): Request {
    const request = this.#request(identifier, options, true);
    const earlier = this.pending.untracked;
    earlier?.cancel(this.#concerns(earlier, identifier) ? request : undefined);
    if (inBrowser) this.pending.value = request;
    onAbort(request.signal, () => {
      if (this.pending.untracked === request) this.pending.value = undefined;
    });
    this.unlock();
    this.#run(request, (sound) => {
      sound.play();
      const { state } = coreOf(sound);
      if (state.isPlaying) request.succeed();
      else if (state.isBlocked) request.holdTests(false);
    });
    return request;
  }

  /** Calls off the play in flight: whichever it is, or only one for `identifier`. */
  callOff(...identifier: [Identifier?]): boolean {
    const request = this.pending.untracked;
    if (!request || (identifier.length && !this.#concerns(request, identifier[0]))) return false;
    request.cancel();
    request.sound?.pause();
    return true;
  }

  remove(identifier: Identifier): void {
    const entries = this.cache.entries.of(identifier, true);
    this.callOff(identifier);
    for (const request of this.#loads) if (this.#concerns(request, identifier)) request.cancel();
    this.cache.clearErrors(entries);
    for (const sound of entries.map((entry) => entry.sound)) {
      if (!sound) continue;
      guarded(() => sound.stop());
      this.cache.remove(sound);
      if (this.isCurrent(sound)) this.makeCurrent(null);
      coreOf(sound).destroy();
    }
  }

  makeCurrent(sound: Sound | null): void {
    const previousSound = this.current.untracked;
    if (sound === previousSound) return;
    this.current.value = sound;
    const previous = previousSound && coreOf(previousSound);
    const wasPlaying = previous?.state.isPlaying;
    if (sound) {
      coreOf(sound).host = this;
      this.cache.promote(sound);
      this.tune(sound);
    }
    if (wasPlaying || previous?.isWanted) guarded(() => previousSound!.pause());
    if (wasPlaying)
      this.#face.announce('current-sound-interrupted', {
        sound: previousSound!,
        previousSound: previousSound!,
      });
    this.#face.announce('current-sound-changed', { sound, previousSound });
    const isDisplaced =
      previous &&
      !this.cache.provenanceOf(previousSound) &&
      this.cache.entries.ofUrl(previousSound.url).sound;
    if (isDisplaced) previous.destroy();
  }

  isCurrent(sound: Sound): boolean {
    return sound === this.current.untracked;
  }

  tune(sound: Sound): void {
    guarded(() => {
      sound._setVolume(this.levels.volume.untracked);
      sound._setPlaybackSpeed(this.levels.speed.untracked);
    });
  }

  retune(): void {
    const primed = this.loader.attempts.sounds.filter((sound) => coreOf(sound).player);
    for (const sound of [this.current.untracked, ...primed]) if (sound) this.tune(sound);
  }

  willPlay(sound: Sound): void {
    const request = this.pending.untracked;
    if (request?.sound !== sound) {
      request?.cancel();
      this.unlock();
    }
    this.makeCurrent(sound);
  }

  willHalt(sound: Sound): void {
    const request = this.pending.untracked;
    if (request?.sound === sound && !coreOf(sound).isHushing) request.cancel();
  }

  report(sound: Sound, name: string, payload: Payload): void {
    const { attempts } = this.loader;
    const request = this.pending.untracked;
    const isAwaited = request?.sound === sound;
    if (name !== 'audio-position-changed') this.debug(name, sound.url);

    if (name === 'audio-ready') {
      attempts.settle(sound);
    } else if (name === 'audio-load-error') {
      const { url, connectionKey } = sound;
      const error = payload.error as string;
      if (attempts.settle(sound, error)) return;
      const failures = (payload.failures ??= [{ url, error, connectionKey }]) as Failure[];

      this.cache.noteError(this.cache.entries.ofUrl(url), { connectionKey, error });
      if (isAwaited) {
        request.failures.push(...failures);
        request.fail(error);
      }
    } else if (name === 'audio-played') {
      this.autoplay.isAllowed = true;
      this.autoplay.stopWaiting();
      this.cache.clearErrors([this.cache.entries.ofUrl(sound.url)]);
      if (isAwaited) request.succeed();
    } else if (name === 'audio-ended' && isAwaited) {
      request.succeed();
    } else if (name === 'audio-blocked') {
      this.blocked.value = sound;

      if (isAwaited) request.holdTests(false);
      this.autoplay.refused(
        () => this.pool.unlock(),
        () => this.retryBlocked(),
      );
    }
    this.#face.announce(name as keyof ServiceEvents, payload as never);
  }

  destroy(): void {
    this.#life.abort();
    for (const sound of [
      this.current.untracked,
      ...this.cache.sounds,
      ...this.loader.attempts.sounds,
    ]) {
      if (sound) coreOf(sound).destroy();
    }
  }

  #request(
    identifier: Identifier,
    options: LoadOptions | undefined,
    isForPlaying: boolean,
  ): Request {
    const silenceErrors = options?.silenceErrors ?? this.config.silenceErrors;
    return new Request(
      identifier,
      { ...options, ...(silenceErrors && { silenceErrors }) },
      isForPlaying,
    );
  }

  #run(request: Request, ready: (sound: Sound) => void): void {
    if (!inBrowser) return request.cancel();
    request.holdTests(true);
    testing.services?.add(this);
    this.loader.run(request, (sound) => {
      try {
        ready(sound);
      } catch (error) {
        sound.trigger('audio-load-error', error);
      }
    });
  }

  #concerns(request: Request, identifier: Identifier): boolean {
    const { entries } = this.cache;
    const asked = entries.of(request.identifier);
    return entries
      .of(identifier)
      .some((entry) => asked.includes(entry) || (!!entry.sound && entry.sound === request.sound));
  }

  unlock(): void {
    if (this.#face.sharesElements() || this.autoplay.hasBeenRefused) this.pool.unlock();
  }

  retryBlocked(): void {
    const sound = this.blocked.untracked!;
    const core = coreOf(sound);
    if (core.isPrimed) core.player?.prime();
    else if (core.isWanted && core.state.isBlocked) sound.play();
    else if (!this.pending.untracked) this.autoplay.stopWaiting();
  }
}
