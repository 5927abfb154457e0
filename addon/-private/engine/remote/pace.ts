import { clamp } from '../../formats/numbers';

/** A host sends about so much at once, whatever the link can keep up. */
const BURST = 128 * 1024;
/** On any link, so few bytes are not worth a new request, and so many are. */
const MIN_SOON = 64 * 1024;
const MAX_SOON = 4 * 2 ** 20;
/** Milliseconds: about what a new request costs, and the least over which a pace is measured. */
const SOON = 500;
const MIN_MEASURED = 50;

/** The pace of one download. */
export class Pace {
  #bytes = 0;
  #ms = 0;

  /** How many more bytes will have come before a new request could bring any. */
  get bytesDueSoon(): number {
    const perMs = (this.#bytes - BURST) / Math.max(this.#ms, MIN_MEASURED);
    return clamp(perMs * SOON, MIN_SOON, MAX_SOON);
  }

  /** The wait for the first bytes is the host's delay, and not the link's pace. */
  add(bytes: number, waited: number): void {
    if (this.#bytes) this.#ms += waited;
    this.#bytes += bytes;
  }
}
