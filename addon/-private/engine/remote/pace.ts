import { clamp } from '../../formats/numbers';

/** About this many bytes arrive at once, whatever the link's real speed. */
const BURST = 128 * 1024;
/** Bounds on `bytesDueSoon`, in case the measured speed is far off. */
const MIN_BYTES = 64 * 1024;
const MAX_BYTES = 4 * 2 ** 20;
/** About how many milliseconds a new request takes. */
const REQUEST_TIME = 500;
const MIN_MEASURED = 50;

export class Pace {
  #bytes = 0;
  #ms = 0;

  /** How many more bytes will have come before a new request could bring any. */
  get bytesDueSoon(): number {
    const perMs = (this.#bytes - BURST) / Math.max(this.#ms, MIN_MEASURED);
    return clamp(perMs * REQUEST_TIME, MIN_BYTES, MAX_BYTES);
  }

  /** The wait for the first bytes is latency, so it does not count against the speed. */
  add(bytes: number, waited: number): void {
    if (this.#bytes) this.#ms += waited;
    this.#bytes += bytes;
  }
}
