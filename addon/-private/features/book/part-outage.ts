import { environment } from '../../engine/environment';
import { isPassingStatus } from '../../engine/remote/passing-fault';
import { Retries, sleep, type RetryPolicy } from '../../engine/retry';
import type { FailureReason } from '../../formats/failure-reason';

/** Whether a later request may succeed where this one failed. */
export function mayPass({ code, status = 0 }: FailureReason): boolean {
  if (!environment.isOnline()) return true;
  if (code === 'http') return isPassingStatus(status);
  return code === 'offline' || code === 'unreachable' || code === 'timeout';
}

/** Paces the retries of a part whose turn has come, as those of a file that has dropped are paced. */
export class PartOutage {
  readonly #controller = new AbortController();
  readonly #retries: Retries;
  #reason!: FailureReason;

  constructor(policy: RetryPolicy, giveUp: (reason: FailureReason) => void) {
    this.#retries = new Retries(policy);
    this.#retries.giveUpLater(false, this.#controller.signal, () => giveUp(this.#reason));
  }

  /** Calls `retry` after the backoff, and not while offline. */
  async failed(reason: FailureReason, retry: () => void): Promise<void> {
    const { signal } = this.#controller;
    this.#reason = reason;
    this.#retries.tried();
    if (!this.#retries.isOffline) await sleep(this.#retries.dueIn, signal);
    await this.#retries.whenOnline(signal);
    if (!signal.aborted) retry();
  }

  end(): void {
    this.#controller.abort();
  }
}
