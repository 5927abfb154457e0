import type { FailureCause } from '../../formats/failure-reason';
import type { DownloadStatus } from '../../types';
import { ignore, onAbort, withResolvers } from '../../utils/async';
import { Leases, type Work } from './leases';

/** One lock for each download that may run at once, across all tabs. */
const SLOTS = ['slot 0', 'slot 1'];

/** A download has changed. Only what its record does not store is sent. */
export interface TabMessage {
  key: string;
  status?: DownloadStatus | 'added' | 'removed';
  error?: string;
  failure?: FailureCause;
  /** Its last round of tries failed, and no audio has come since. */
  isInOutage?: boolean;
}

/** The locks and messages that tabs share. The browser frees a closed tab's locks. */
export class DownloadTabs {
  readonly #name: string;
  readonly #lifetime: AbortSignal;
  readonly #channel: BroadcastChannel;
  readonly #leases: Leases;

  constructor(name: string, lifetime: AbortSignal, onMessage: (message: TabMessage) => void) {
    this.#name = name;
    this.#lifetime = lifetime;
    this.#leases = new Leases(name, lifetime);
    this.#channel = new BroadcastChannel(name);
    this.#channel.onmessage = ({ data }: MessageEvent<TabMessage>) => onMessage(data);
    onAbort(lifetime, () => this.#channel.close());
  }

  broadcast(message: TabMessage): void {
    if (!this.#lifetime.aborted) this.#channel.postMessage(message);
    this.#leases.renew();
  }

  alone(key: string, signal: AbortSignal, work: Work): Promise<void> {
    return this.#leases.hold([`fetch ${key}`], signal, work);
  }

  inSlot(signal: AbortSignal, work: Work): Promise<void> {
    return this.#leases.hold(SLOTS, signal, work);
  }

  /** Keeps every tab from erasing those pieces, until the function that it gives is called. */
  protect(id: string): Promise<() => Promise<void>> {
    const released = withResolvers();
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
