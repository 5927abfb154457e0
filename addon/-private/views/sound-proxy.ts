import { task, type Task } from 'ember-concurrency';
import { isUrlKey, type Key, type KeyRecord } from '../cache/records';
import type { Core } from '../core';
import { reasonIn, type FailureCause, type FailureReason } from '../formats/failure-reason';
import type { Identifier } from '../formats/identifier';
import type { Request } from '../loading/request';
import { mainFailure } from '../track/failure';
import { trackOf } from '../track/track';
import type { Failure, LoadOptions, UrlErrors } from '../track/types';
import { batch, guarded } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import { WeakValueMap } from '../utils/weak-value-map';
import type { Sound } from '../versions/types';

type Collaborators = Pick<
  Core,
  | 'api'
  | 'cache'
  | 'connections'
  | 'events'
  | 'loader'
  | 'playback'
  | 'settings'
  | 'speeds'
  | 'starts'
>;

const failuresIn = ({ url, errors }: UrlErrors): Failure[] =>
  Object.entries(errors).map(([connectionKey, error]) => ({ url, connectionKey, error }));

/** A page has a proxy for each row, so the task is created only on demand. */
class LoadWait {
  readonly #proxy: SoundProxy;

  constructor(proxy: SoundProxy) {
    this.#proxy = proxy;
  }

  task = task(async () => await new Promise<Sound>((resolve) => this.#proxy.afterLoad(resolve)));
}

/**
 * What `stereo.soundProxy` gives: all that is known about one identifier, before and after its
 * sound loads. All of it is tracked.
 */
export class SoundProxy {
  /** What it describes: a list of absolute URLs, or else the given Sound, promise or function. */
  readonly identifier: Identifier;
  readonly #core: Collaborators;
  #loadWait: LoadWait | undefined;

  /** @internal */
  constructor(core: Collaborators, identifier: Identifier) {
    this.#core = core;
    this.identifier = identifier;
  }

  /** The Sound, once it has loaded. */
  get value(): Sound | undefined {
    const { api, playback } = this.#core;
    const track = api.find(this.identifier, true);
    if (track?.adapter) return api.view(track);
    const { standIn } = playback;
    return standIn && this.#keys.includes(this.#core.settings.keyOf(standIn.url))
      ? standIn
      : undefined;
  }

  /** Its `perform()` resolves with the Sound once that has loaded. It requests nothing itself. */
  get waitForLoadTask(): Task<Sound, []> {
    return (this.#loadWait ??= new LoadWait(this)).task;
  }

  /** Whether the sound has loaded. */
  get isResolved(): boolean {
    return !!this.value;
  }

  /** Whether the sound has yet to load. */
  get isPending(): boolean {
    return !this.value;
  }

  /** Whether a request for it is in flight, or its Sound is starting. */
  get isLoading(): boolean {
    const sound = this.value;
    return sound && !sound.isErrored ? sound.isLoading : this.#isRequested;
  }

  /** Whether the browser wants a gesture before it starts the sound. */
  get isBlocked(): boolean {
    if (this.value?.isBlocked) return true;
    return this.#isRequested && !!this.#play && this.#core.playback.isAttemptBlocked;
  }

  /** Whether it has failed. A list has failed only when none of its URLs plays. */
  get isErrored(): boolean {
    const sound = this.value;
    if (this.#isRequested) return false;
    if (sound) return sound.isErrored;
    const hasFailed = (key: Key): boolean => !!this.#record(key).errors;
    const keys = this.#keys;
    return keys.some(hasFailed) && keys.filter(isUrlKey).every(hasFailed);
  }

  /** Its entries in `stereo.cachedErrors`: one for each URL that failed. */
  get errors(): UrlErrors[] {
    const failed = this.#keys.flatMap((key) => this.#record(key).errors ?? []);
    return failed.some(({ url }) => url) ? failed.filter(({ url }) => url) : failed;
  }

  /** @internal Why its latest attempt failed. `isOfPlay` is false if nobody has asked to hear it. */
  get failure(): (FailureReason & { isOfPlay: boolean }) | undefined {
    if (!this.isErrored) return undefined;
    const isOfPlay =
      !!trackOf(this.value)?.wasAskedToPlay ||
      this.#keys.some((key) => this.#record(key).failure?.isOfPlay);
    return { ...reasonIn(this.#reason ?? {}), isOfPlay };
  }

  /** The text of its error: from the connection with this key or name, if one is given. */
  errorOf(connectionName?: string): string | undefined {
    const { api, connections } = this.#core;
    if (!connectionName) return this.isErrored ? this.#reason?.error : undefined;
    if (!this.isErrored && !api.reportsEarlierFailures) return undefined;
    const failures = [...this.errors.flatMap(failuresIn), ...this.#trackFailures];
    const isNamed = (failure: Failure): boolean =>
      [
        failure.connectionKey,
        failure.connectionName,
        connections.get(failure.connectionKey)?.toString(),
      ].includes(connectionName);
    return failures.find(isNamed)?.error;
  }

  /**
   * Where the sound first starts on this page: at a link's time, if any, else at its saved place. A
   * place that was reached after that link wins. `options` are those that it will be played with.
   */
  startFor(linkedTime?: number, options?: LoadOptions): number | undefined {
    return this.#core.starts.startFromLink(this.identifier, linkedTime, options);
  }

  /** @internal The speed to show until the sound has loaded with these options. */
  speedFor(options: LoadOptions): number {
    return this.#core.speeds.expectedFor(this.identifier, options);
  }

  /**
   * Says that the loaded sound was opened from a link to this time, in milliseconds. From then on,
   * `startFor` prefers a later place to that time.
   */
  noteLink(linkedTime: number): void {
    const track = trackOf(untracked(() => this.value));
    if (track) this.#core.starts.setLink(track, linkedTime);
  }

  /** Cancels a pending play of this sound. Returns whether there was one. */
  cancelPlay(): boolean {
    return batch(() => {
      const play = this.#play;
      if (play) this.#core.playback.cancel(play);
      return !!play;
    });
  }

  /** Calls back once: at once if the sound has loaded, or else when it does. */
  afterLoad(callback: (sound: Sound) => unknown): void {
    const check = (): void => {
      const sound = untracked(() => this.value);
      if (!sound) return;
      this.#core.events.off('loaded', check);
      guarded(() => callback(sound));
    };
    this.#core.events.on('loaded', check);
    check();
  }

  get #keys(): Key[] {
    const { api, cache } = this.#core;
    return cache.records.keysOf(this.identifier, api.callsFunctions);
  }

  get #reason(): (Partial<FailureCause> & { error: string }) | undefined {
    const sound = this.value;
    const own = trackOf(sound)?.failure;
    // A subclass, or a test's stand-in, may have an `error` of its own.
    if (sound?.error) return own?.error === sound.error ? own : { error: sound.error };
    // `errors` also holds what earlier requests met, which may no longer be so.
    const latest = this.#keys.flatMap((key) => {
      const { errors, failure } = this.#record(key);
      return errors ? (failure ?? failuresIn(errors)) : [];
    });
    return mainFailure(latest.length ? latest : this.#trackFailures);
  }

  get #trackFailures(): Failure[] {
    return this.#core.api.find(this.identifier)?.failures ?? [];
  }

  get #isRequested(): boolean {
    return this.#keys.some((key) => this.#record(key).loads);
  }

  get #play(): Request | undefined {
    const { loader, playback } = this.#core;
    const { pending } = playback;
    return pending && loader.concerns(pending, this.identifier) ? pending : undefined;
  }

  #record(key: Key): KeyRecord {
    return this.#core.cache.records.get(key);
  }
}

/** @internal One proxy for each identifier, while anything holds it. Equal URLs share one. */
export class SoundProxies {
  readonly #core: Collaborators;
  readonly #byUrls = new WeakValueMap<SoundProxy>();
  readonly #byIdentity = new WeakMap<object, SoundProxy>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  for(identifier: Identifier): SoundProxy {
    const { cache, settings } = this.#core;
    const [addresses, deferreds] = untracked(() => cache.records.expand(identifier));
    const isItself = deferreds.length || trackOf(identifier);
    const proxies = (isItself ? this.#byIdentity : this.#byUrls) as Map<unknown, SoundProxy>;
    const key = isItself ? identifier : addresses.map(({ url }) => settings.keyOf(url)).join(' ');
    let proxy = proxies.get(key);
    if (!proxy) {
      // Copy the URLs, since an app may change its list later.
      const urls = addresses.map(({ url }) => settings.absolute(url));
      proxies.set(key, (proxy = new SoundProxy(this.#core, isItself ? identifier : urls)));
    }
    return proxy;
  }
}
