import { environment } from '../../engine/environment';
import { childController, onAbort } from '../../utils/async';
import { SupersededError } from './errors';

/** Milliseconds between heartbeats. After `SILENCE` without one, a lock may be stolen. */
const HEARTBEAT = 2000;
const SILENCE = 6000;

export type Work = (signal: AbortSignal) => Promise<void>;

/**
 * Web Locks with a heartbeat. A suspended tab keeps its locks, so a visible tab steals a lock whose
 * heartbeat has stopped.
 */
export class Leases {
  readonly #prefix: string;
  readonly #lifetime: AbortSignal;
  readonly #channel: BroadcastChannel;
  readonly #held = new Set<string>();
  readonly #lastHeartbeat = new Map<string, number>();
  /** Set while the page is frozen in the back/forward cache. */
  #pageShown: Promise<unknown> | undefined;

  constructor(prefix: string, lifetime: AbortSignal) {
    this.#prefix = prefix;
    this.#lifetime = lifetime;
    this.#channel = new BroadcastChannel(`${prefix} leases`);
    this.#channel.onmessage = ({ data }: MessageEvent<string[]>) => this.#recordAlive(data);
    onAbort(lifetime, () => this.#channel.close());
    onFreeze(lifetime, () => {
      this.#pageShown = new Promise((resolve) =>
        addEventListener('pageshow', resolve, { once: true }),
      );
    });
  }

  /** Sends a heartbeat. Call it on other activity too, since a hidden tab's timers are slow. */
  renew(): void {
    if (this.#held.size && !this.#lifetime.aborted) this.#channel.postMessage([...this.#held]);
  }

  /**
   * Runs `work` under whichever of the locks comes free first. Those that wait are served in order.
   * If the lock is lost, the signal of `work` aborts, and this rejects with a `SupersededError`.
   */
  async hold(names: string[], signal: AbortSignal, work: Work): Promise<void> {
    if (this.#pageShown) await this.#pageShown;
    this.#pageShown = undefined;
    const lease = childController(signal);
    onFreeze(lease.signal, () => lease.abort());
    try {
      const name = await this.#acquire(names, lease);
      this.#keepAlive(name, lease.signal);
      await work(lease.signal);
      lease.signal.throwIfAborted();
    } catch (error) {
      throw lease.signal.aborted && !signal.aborted ? new SupersededError() : error;
    } finally {
      lease.abort();
    }
  }

  /** Resolves with the name of the lock that was granted. It is held until the lease aborts. */
  #acquire(names: string[], lease: AbortController): Promise<string> {
    const waiting = childController(lease.signal);
    const { signal } = waiting;
    return new Promise((resolve, reject) => {
      const request = (name: string, options: LockOptions): void => {
        let isGranted = false;
        const use = (): Promise<unknown> | undefined => {
          if (signal.aborted) return undefined;
          isGranted = true;
          resolve(name);
          waiting.abort();
          return new Promise((release) => onAbort(lease.signal, () => release(undefined)));
        };
        navigator.locks.request(`${this.#prefix} ${name}`, options, use).catch((error: Error) => {
          if (isGranted) lease.abort();
          else if (!signal.aborted) reject(error);
        });
      };
      onAbort(lease.signal, () => reject(lease.signal.reason as Error));
      for (const name of names) request(name, { signal });
      this.#watchHolders(names, signal, (name) => request(name, { steal: true }));
    });
  }

  /** Calls `steal` for a lock with no heartbeat for `SILENCE` while this page was visible. */
  #watchHolders(names: string[], signal: AbortSignal, steal: (name: string) => void): void {
    const since = environment.now();
    const isSilent = (name: string): boolean =>
      !this.#held.has(name) && (this.#lastHeartbeat.get(name) ?? -Infinity) < since;
    const wasVisible = !environment.isHidden();
    environment.setTimer(SILENCE, signal, () => {
      const name = wasVisible && !environment.isHidden() ? names.find(isSilent) : undefined;
      if (name === undefined) return this.#watchHolders(names, signal, steal);
      // Keep other waiters in this tab from stealing the same lock again.
      this.#recordAlive([name]);
      steal(name);
    });
  }

  #keepAlive(name: string, signal: AbortSignal): void {
    const beat = (): void => {
      this.renew();
      environment.setTimer(HEARTBEAT, signal, beat);
    };
    this.#held.add(name);
    onAbort(signal, () => {
      this.#held.delete(name);
      this.#recordAlive([name]);
    });
    beat();
  }

  #recordAlive(names: string[]): void {
    for (const name of names) this.#lastHeartbeat.set(name, environment.now());
  }
}

/** Safari keeps or breaks the locks of a page that goes into the back/forward cache. */
function onFreeze(signal: AbortSignal, callback: () => void): void {
  addEventListener('pagehide', ({ persisted }) => persisted && callback(), { signal });
}
