import { childOf, ignore, onAbort, pending } from '../../utils/async';
import type { DownloadStatus } from './types';

/** How many downloads run at a time, over all tabs. */
const SLOTS = 2;

/** A download has changed. Its record says how, but for what is never stored. */
export interface News {
  key: string;
  status?: DownloadStatus | 'added' | 'removed';
  error?: string;
}

/** What the tabs of one app share. The browser frees a tab's locks however that tab ends. */
export class Tabs {
  readonly #name: string;
  readonly #lifetime: AbortSignal;
  readonly #channel: BroadcastChannel;

  constructor(name: string, lifetime: AbortSignal, hear: (news: News) => void) {
    this.#name = name;
    this.#lifetime = lifetime;
    this.#channel = new BroadcastChannel(name);
    this.#channel.onmessage = ({ data }: MessageEvent<News>) => hear(data);
    onAbort(lifetime, () => this.#channel.close());
  }

  tell(news: News): void {
    if (!this.#lifetime.aborted) this.#channel.postMessage(news);
  }

  /** Runs `work` once no other tab is fetching that download. */
  async alone(key: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    await navigator.locks.request(`${this.#name} fetch ${key}`, { signal }, work);
  }

  /** Runs `work` in whichever slot comes free first. Those that wait are served in order. */
  inSlot(signal: AbortSignal, work: () => Promise<unknown>): Promise<unknown> {
    const waiting = childOf(signal);
    return new Promise((resolve, reject) => {
      let isServed = false;
      const serve = async (): Promise<void> => {
        if (isServed) return;
        isServed = true;
        waiting.abort();
        await work().then(resolve, reject);
      };
      for (let slot = 0; slot < SLOTS; slot++) {
        navigator.locks
          .request(`${this.#name} slot ${slot}`, { signal: waiting.signal }, serve)
          .catch((error: Error) => isServed || reject(error));
      }
    });
  }

  /** Keeps every tab from erasing those pieces, until the function that it gives is called. */
  protect(id: string): Promise<() => Promise<void>> {
    const released = pending();
    return new Promise((resolve, reject) => {
      const held = navigator.locks.request(`${this.#name} read ${id}`, { mode: 'shared' }, () => {
        resolve(async () => {
          released.resolve();
          await held.catch(ignore);
        });
        return released.promise;
      });
      held.catch(reject);
    });
  }

  /** Runs `work` unless some tab protects those pieces. */
  async ifUnprotected(id: string, work: () => Promise<void>): Promise<void> {
    await navigator.locks.request(
      `${this.#name} read ${id}`,
      { ifAvailable: true },
      async (lock) => {
        if (lock) await work();
      },
    );
  }
}
