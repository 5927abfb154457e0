import { environment } from '../engine/environment';
import { nextMicrotask } from '../utils/async';
import type { ClearTimes } from '../utils/shared-record';
import { readStored, writeStored } from '../utils/storage';

function toTime(text: string | null | undefined): number {
  return Number.isSafeInteger(Number(text)) ? Number(text) : 0;
}

/**
 * When any tab last cleared the listener's data. The time is kept in `localStorage`, so a tab that
 * was frozen and got no event still finds that what it holds is out of date.
 */
export class LastClear implements ClearTimes {
  /** The latest clear that this tab has acted on. */
  #handledAt = this.time;
  #onClear: (() => void) | undefined;

  /** Epoch milliseconds, or 0 if there has been no clear. */
  get time(): number {
    return toTime(readStored(environment.lastClearKey));
  }

  /** Calls back at each clear by another tab, or when this tab wakes after one. */
  watch(signal: AbortSignal, onClear: () => void): void {
    this.#onClear = () => signal.aborted || onClear();
    const follow = ({ key, newValue }: StorageEvent): void => {
      // Use the event's value, since an app may empty `localStorage` straight after a clear.
      if (key === environment.lastClearKey) this.#handle(toTime(newValue));
    };
    const wake = (): void => this.#handle(this.time);
    addEventListener('storage', follow, { signal });
    addEventListener('pageshow', wake, { signal });
    for (const name of ['resume', 'visibilitychange'])
      document.addEventListener(name, wake, { signal });
  }

  /** A missed clear is handled in a microtask, since the caller may be part-way through a change. */
  checkMissed(): boolean {
    const { time } = this;
    const isMissed = time > this.#handledAt;
    if (isMissed) nextMicrotask(() => this.#handle(time));
    return isMissed;
  }

  /** Gives the time for a clear by this tab, which is later than any before. */
  begin(): number {
    return (this.#handledAt = Math.max(Date.now(), this.time + 1, this.#handledAt + 1));
  }

  /** Tells the other tabs of this tab's clear. Returns false if storage refuses. */
  publish(): boolean {
    return writeStored(environment.lastClearKey, String(this.#handledAt));
  }

  #handle(time: number): void {
    if (time <= this.#handledAt) return;
    this.#handledAt = time;
    this.#onClear?.();
  }
}
