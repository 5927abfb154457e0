import { after, childOf, onAbort } from '../async';
import type { Loader } from '../loading/loader';
import { mainFailure } from '../loading/failure';
import { Request } from '../loading/request';
import type { Provenance } from '../loading/sound-cache';
import { coreOf } from '../sound/core';
import type { Mender } from '../sound/roles';
import type { Failure, ReconnectConfig, Sound } from '../types';
import { backoff } from './backoff';

export interface Outage {
  sound: Sound;
  mender: Mender;
  provenance: Provenance | undefined;
  /** Drops that came straight after earlier recoveries. They count as failed tries. */
  relapses: number;
  times: ReconnectConfig;
  loader: Loader;
  takeOver(mirror: Sound): void;
  giveUp(error: string, failures: Failure[]): void;
}

/** Brings a wanted sound back: from its own URL, and if that stays down, from a mirror. */
export class Recovery {
  readonly #outage: Outage;
  readonly #life = new AbortController();
  readonly sound: Sound;
  #failures: Failure[] = [];
  #isSearching = false;

  constructor(outage: Outage) {
    this.#outage = outage;
    this.sound = outage.sound;
    // The player is still in the middle of noticing the drop.
    queueMicrotask(
      () => void (coreOf(this.sound).state.isPlaying ? this.#mend() : this.#rescueStart()),
    );
  }

  end(): void {
    this.#life.abort();
  }

  get #isOffline(): boolean {
    return !navigator.onLine && !this.#outage.provenance?.worksOffline;
  }

  async #mend(): Promise<void> {
    const { sound, mender, times, relapses } = this.#outage;
    const { signal } = this.#life;
    const search = (): void => {
      if (this.#isSearching) return;
      this.#isSearching = true;
      void this.#repeat(0, () =>
        mender.isStandingBy ? undefined : this.#search(!!coreOf(sound).engine),
      );
    };
    after(times.mirrorAfter, signal, search);
    after(
      sound.isStream ? times.giveUpAfter : times.giveUpFileAfter,
      signal,
      () => void this.#expire(),
    );

    if (relapses > 1) await this.#rest(backoff(relapses - 2, times, Math.random()));
    if (relapses > 2) search();
    await this.#repeat(relapses, async () => {
      await mender.retry(signal, times.tryTimeout);
      if (signal.aborted) return;
      coreOf(sound).outage();
      search();
    });
  }

  /** A cached sound that will not start is a failed load: each URL gets one try, and then it is an error. */
  async #rescueStart(): Promise<void> {
    const { mender } = this.#outage;
    const { signal } = this.#life;
    if (!mender.error) await this.#search(true);
    while (!mender.error && !signal.aborted) await this.#rest(200);
    if (!signal.aborted) await this.#search(false);
    if (!signal.aborted) this.#giveUp('');
  }

  async #repeat(tries: number, attempt: () => Promise<void> | undefined): Promise<void> {
    for (; !this.#life.signal.aborted; tries++) {
      if (this.#isOffline) {
        await this.#rest(Infinity);
        tries = -1;
      } else {
        await Promise.all([
          this.#rest(backoff(tries, this.#outage.times, Math.random())),
          attempt(),
        ]);
      }
    }
  }

  /** Ends early when the browser comes back online. */
  #rest(ms: number): Promise<void> {
    const rest = childOf(this.#life.signal);
    const wake = (): void => rest.abort();
    after(ms, rest.signal, wake);
    addEventListener('online', wake, { signal: rest.signal });
    return new Promise((resolve) => onAbort(rest.signal, resolve));
  }

  async #search(skipsOwn: boolean): Promise<void> {
    const { sound, mender, provenance, loader } = this.#outage;
    const { signal } = this.#life;
    const core = coreOf(sound);
    const isLoneUrl = provenance?.identifier === sound.url;
    if (!provenance || signal.aborted || (skipsOwn && isLoneUrl)) return;

    const request = new Request(provenance.identifier, {
      ...provenance.options,
      silenceErrors: true,
      ...(sound.isStream
        ? { position: undefined, live: true }
        : { position: core.playhead.untracked }),
    });
    signal.addEventListener('abort', () => request.cancel(), { signal: request.signal });
    const found = (mirror: Sound): void => {
      request.succeed();
      if (!mender.isStandingBy) this.#outage.takeOver(mirror);
    };
    loader.run(request, found, { own: sound.url, skipsOwn, listed: provenance.listed ?? [] });
    const { failures } = await request.result.promise;
    if (failures.length) this.#failures = failures;
  }

  async #expire(): Promise<void> {
    if (this.#isOffline) {
      await this.#rest(Infinity);
      return after(
        this.#outage.times.giveUpFileAfter,
        this.#life.signal,
        () => void this.#expire(),
      );
    }
    this.#giveUp('Gave up reconnecting: ');
  }

  #giveUp(preface: string): void {
    const { sound, mender } = this.#outage;
    const { url, connectionKey } = sound;
    const others = this.#failures;
    const own = {
      url,
      connectionKey,
      error: mender.error ?? 'Timed out: the server stopped sending audio',
    };
    const failures = others.some((failure) => failure.url === url) ? others : [own, ...others];
    this.#outage.giveUp(preface + mainFailure(failures)!.error, failures);
  }
}
