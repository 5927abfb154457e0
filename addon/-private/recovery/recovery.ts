import { after, childOf, onAbort } from '../utils/async';
import { mainFailure } from '../loading/failure';
import type { Loader } from '../loading/loader';
import { Request } from '../loading/request';
import type { Provenance } from '../loading/sound-cache';
import type { SoundCore } from '../sound/core';
import type { Failure, ReconnectConfig, Sound } from '../types';
import { TIMED_OUT } from './health';
import { mirrorOrder } from './mirrors';
import { backoff } from './times';

/** How a dropped sound tries its own URL again. */
export interface Mender {
  /** Resolves when this try has failed, or has had no data for `timeout`. */
  retry(signal: AbortSignal, timeout: number, onStandby: () => void): Promise<void>;
  /** A replacement is ready, and waits for the buffered audio to run out. */
  readonly isStandingBy: boolean;
  /** Why the source failed, unless it may only be slow. */
  readonly error: string | undefined;
}

export interface Outage {
  core: SoundCore;
  mender: Mender;
  provenance: Provenance | undefined;
  /** Drops that came straight after earlier recoveries. They count as failed tries. */
  relapses: number;
  times: ReconnectConfig;
  loader: Loader;
  recovered(): void;
  takeOver(mirror: Sound): void;
}

/** Brings a wanted sound back: from its own URL, and if that stays down, from a mirror. */
export class Recovery {
  readonly #outage: Outage;
  readonly #life = new AbortController();
  #search: Request | undefined;
  #failures: Failure[] = [];

  constructor(outage: Outage) {
    this.#outage = outage;
    // The watch is still in the middle of noticing the drop.
    queueMicrotask(() => void (outage.core.state.isPlaying ? this.#mend() : this.#rescueStart()));
  }

  /** A stall is at first only a suspicion. Listeners are told when the drop is certain. */
  announce(): void {
    const { core } = this.#outage;
    if (core.state.isReconnecting || !core.state.isPlaying || this.#life.signal.aborted) return;
    core.set({ isReconnecting: true });
    core.trigger('audio-reconnecting');
  }

  succeed(): void {
    this.end();
    this.#outage.recovered();
    if (this.#outage.core.state.isReconnecting) this.#outage.core.trigger('audio-reconnected');
  }

  end(): void {
    this.#life.abort();
    this.#search?.cancel();
  }

  get #isOffline(): boolean {
    return !navigator.onLine && !this.#outage.provenance?.worksOffline;
  }

  async #mend(): Promise<void> {
    const { core, mender, times, relapses } = this.#outage;
    const { signal } = this.#life;
    let mirrors: Promise<void> | undefined;
    const tryMirrors = (): void => {
      mirrors ??= this.#repeat(0, () =>
        mender.isStandingBy ? undefined : this.#findMirror(!!core.player),
      );
    };
    after(times.mirrorAfter, signal, tryMirrors);
    this.#expireLater();

    if (relapses > 2) tryMirrors();
    if (relapses > 1) await this.#rest(backoff(relapses - 2, times, Math.random()));
    await this.#repeat(relapses, async () => {
      await mender.retry(signal, times.tryTimeout, () => this.#search?.cancel());
      this.announce();
      tryMirrors();
    });
  }

  /** A cached sound that will not start is a failed load: each URL gets one try, and then it is an error. */
  async #rescueStart(): Promise<void> {
    const { mender } = this.#outage;
    const { signal } = this.#life;
    if (!signal.aborted && !mender.error) await this.#findMirror(true);
    while (!signal.aborted && !mender.error) await this.#rest(200);
    await this.#findMirror(false);
    this.#giveUp('');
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

  async #findMirror(skipsOwn: boolean): Promise<void> {
    const { core, provenance, loader } = this.#outage;
    const { sound, playhead } = core;
    if (
      !provenance ||
      this.#life.signal.aborted ||
      (skipsOwn && provenance.identifier === sound.url)
    )
      return;

    const place = sound.isStream
      ? { position: undefined, live: true }
      : { position: playhead.untracked };
    const request = (this.#search = new Request(provenance.identifier, {
      ...provenance.options,
      ...place,
      silenceErrors: true,
    }));
    request.mirrorOrder = mirrorOrder(sound.url, skipsOwn, provenance.listed);
    loader.run(request, (mirror) => {
      request.succeed();
      this.announce();
      if (this.#life.signal.aborted) return;
      this.#outage.recovered();
      this.#outage.takeOver(mirror);
    });
    const { failures } = await request.result.promise;
    if (failures.length) this.#failures = failures;
  }

  /** Time spent offline is no evidence against the host. */
  #expireLater(): void {
    const { core, times } = this.#outage;
    after(
      core.sound.isStream ? times.giveUpAfter : times.giveUpFileAfter,
      this.#life.signal,
      () => {
        if (this.#isOffline) void this.#rest(Infinity).then(() => this.#expireLater());
        else this.#giveUp('Gave up reconnecting: ');
      },
    );
  }

  #giveUp(preface: string): void {
    if (this.#life.signal.aborted) return;
    const { core, mender } = this.#outage;
    const { url, connectionKey } = core.sound;
    const others = this.#failures;
    const own = { url, connectionKey, error: mender.error ?? TIMED_OUT };
    const failures = others.some((failure) => failure.url === url) ? others : [own, ...others];
    core.fail(preface + mainFailure(failures)!.error, failures);
  }
}
