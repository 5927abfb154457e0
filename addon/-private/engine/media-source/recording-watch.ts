import { childOf } from '../../utils/async';
import { backoff, reconnectTimes, sleep } from '../backoff';
import type { SourceContext } from '../source';
import type { IcecastReceiver } from './icecast-receiver';

/** A new socket loses nothing if it is answered within the burst, so only part of that is waited. */
const SHARE_OF_BURST = 0.6;
const LEAST_QUIET_MS = 2000;

/**
 * Keeps a time-shifted station arriving. The player reconnects only what it is about to need, and
 * so misses a socket that fails while the listener has paused, or that freezes far ahead of them.
 */
export class RecordingWatch {
  readonly #context: SourceContext;
  readonly #receiver: IcecastReceiver;
  readonly #isUnwatched: () => boolean;
  /** Lasts until more audio comes. */
  #lull: AbortController | undefined;
  #isReconnecting = false;

  constructor(context: SourceContext, receiver: IcecastReceiver, isUnwatched: () => boolean) {
    this.#context = context;
    this.#receiver = receiver;
    this.#isUnwatched = isUnwatched;
  }

  arrived(): void {
    this.#reconnectAfter(Math.max(LEAST_QUIET_MS, 1000 * SHARE_OF_BURST * this.#receiver.burst));
  }

  cut(): void {
    // A socket that closes having given nothing new must not restart the backoff.
    if (!this.#isReconnecting) this.#reconnectAfter(0);
  }

  #reconnectAfter(ms: number): void {
    this.#lull?.abort();
    this.#isReconnecting = false;
    const { signal } = (this.#lull = childOf(this.#context.signal));
    this.#context.environment.after(ms, signal, () => void this.#reconnect(signal));
  }

  async #reconnect(signal: AbortSignal): Promise<void> {
    const times = reconnectTimes(undefined);
    this.#isReconnecting = true;
    for (let tries = 0; !signal.aborted;) {
      if (this.#isUnwatched()) {
        tries++;
        await this.#receiver.reconnect(signal, times.tryTimeout);
      }
      await sleep(backoff(tries, times, this.#context.environment.random()), signal);
    }
  }
}
