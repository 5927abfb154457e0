import { withResolvers } from '../../utils/async';
import { SupersededError } from './errors';
import type { Work } from './leases';
import type { DownloadTabs } from './tabs';

export type Slots = Pick<DownloadTabs, 'inSlot'>;

/** Keeps a slot from one part to the next, so that a book does not queue again for each. */
export class KeptSlot implements Slots {
  readonly #slots: Slots;
  #kept: { lease: AbortSignal; release: () => void } | undefined;

  constructor(slots: Slots) {
    this.#slots = slots;
  }

  async inSlot(signal: AbortSignal, work: Work): Promise<void> {
    const lease = this.#kept?.lease ?? (await this.#acquire(signal));
    try {
      lease.throwIfAborted();
      await work(lease);
    } catch (error) {
      throw lease.aborted && !signal.aborted ? new SupersededError() : error;
    }
  }

  release(): void {
    this.#kept?.release();
    this.#kept = undefined;
  }

  #acquire(signal: AbortSignal): Promise<AbortSignal> {
    const granted = withResolvers<AbortSignal>();
    const keep: Work = (lease) =>
      new Promise((release) => {
        this.#kept = { lease, release };
        granted.resolve(lease);
      });
    this.#slots.inSlot(signal, keep).catch(granted.reject);
    return granted.promise;
  }
}
