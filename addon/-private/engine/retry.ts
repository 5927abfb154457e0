import { toNumber } from '../formats/numbers';
import { childController, onAbort } from '../utils/async';
import { environment } from './environment';
import { setBackgroundTimer } from './timers';
import type { ReconnectConfig } from './types';

const DEFAULT_TIMES: ReconnectConfig = {
  hedgeAfter: 1500,
  stallAfter: 1200,
  mirrorAfter: 800,
  tryTimeout: 8000,
  firstDelay: 500,
  maxDelay: 10_000,
  giveUpAfter: 600_000,
  giveUpFileAfter: 120_000,
};

/** A source that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;

/** An app's `reconnect` setting: whether anything is tried again, and at what pace. */
export class RetryPolicy {
  readonly isEnabled: boolean;
  readonly times = { ...DEFAULT_TIMES };

  constructor(setting?: unknown) {
    const chosen = Object(setting) as Record<string, unknown>;
    this.isEnabled = setting !== false;
    for (const name of Object.keys(this.times) as (keyof ReconnectConfig)[]) {
      this.times[name] = Math.max(0, toNumber(chosen[name]) ?? this.times[name]);
    }
  }

  /** The delay from the start of try number `tries`, counted from 0, to the next. */
  backoff(tries: number, chance = environment.random()): number {
    const { firstDelay, maxDelay } = this.times;
    return Math.min(maxDelay, firstDelay * 2 ** Math.min(tries, 30)) * (1 - chance / 2);
  }
}

/** Counts and paces the retries of one source, over all of its outages. */
export class Retries {
  count = 0;
  readonly #policy: RetryPolicy;
  readonly #needsNetwork: () => boolean;
  #nextAt = 0;
  #recoveredAt = -Infinity;

  /** `needsNetwork` is false for a URL that has played while the browser was offline. */
  constructor(policy: RetryPolicy, needsNetwork = (): boolean => true) {
    this.#policy = policy;
    this.#needsNetwork = needsNetwork;
  }

  get isOffline(): boolean {
    return !environment.isOnline() && this.#needsNetwork();
  }

  /** Milliseconds until the backoff allows the next try. */
  get dueIn(): number {
    return Math.max(0, this.#nextAt - environment.now());
  }

  /** An outage begins. After a relapse, the earlier tries still count. */
  dropped(): void {
    if (environment.now() - this.#recoveredAt > RELAPSE) this.count = 0;
    if (this.count < 2) this.#nextAt = 0;
  }

  tried(): void {
    this.#nextAt = environment.now() + this.#policy.backoff(this.count++);
  }

  recovered(): void {
    this.#recoveredAt = environment.now();
  }

  /** Clears the backoff, for when the cause of the earlier failures has gone. */
  reset(): void {
    this.count = this.#nextAt = 0;
  }

  async whenOnline(signal: AbortSignal): Promise<void> {
    while (this.isOffline && !signal.aborted) {
      await sleep(Infinity, signal);
      this.reset();
    }
  }

  /** Makes one try after another until the signal aborts: with backoff, and none while offline. */
  async repeat(signal: AbortSignal, attempt: () => Promise<unknown>): Promise<void> {
    while (!signal.aborted) {
      if (this.count) await sleep(this.dueIn, signal);
      if (this.isOffline) await this.whenOnline(signal);
      if (signal.aborted) return;
      this.tried();
      await attempt();
    }
  }

  /** Calls back when an outage has lasted too long. If offline then, waits and starts over. */
  giveUpLater(isLive: boolean, signal: AbortSignal, giveUp: () => void): void {
    const { giveUpAfter, giveUpFileAfter } = this.#policy.times;
    environment.setTimer(isLive ? giveUpAfter : giveUpFileAfter, signal, () => {
      if (!this.isOffline) return giveUp();
      void this.whenOnline(signal).then(() => this.giveUpLater(isLive, signal, giveUp));
    });
  }
}

/** Resolves after `ms`, or sooner if the browser comes online or the signal aborts. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  const waiting = childController(signal);
  const wake = (): void => waiting.abort();
  setBackgroundTimer(ms, waiting.signal, wake);
  globalThis.addEventListener?.('online', wake, { signal: waiting.signal });
  return new Promise((resolve) => onAbort(waiting.signal, () => resolve()));
}
