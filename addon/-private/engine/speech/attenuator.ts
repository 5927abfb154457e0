import { clamp } from '../../formats/numbers';
import { environment } from '../environment';

/** Decibels a second. */
const SLEW = 6;
/** A smaller change, in decibels, cannot be heard. */
const SMALLEST = 0.2;

/** Turns a file down by the element's volume, for formats whose frames cannot be given a gain. */
export class Attenuator {
  #file: object | undefined;
  #decibels: number | undefined;
  #updatedAt = 0;

  /** From 0 to 1. */
  get gain(): number {
    return 10 ** ((this.#decibels ?? 0) / 20);
  }

  /** A file's first gain applies at once, and later ones gradually. */
  follow(file: object, decibels: number | undefined): void {
    const now = environment.now();
    const reach = (SLEW * (now - this.#updatedAt)) / 1000;
    const before = file === this.#file ? this.#decibels : undefined;
    const wanted = decibels === undefined ? undefined : Math.min(0, decibels);
    this.#file = file;
    this.#updatedAt = now;
    if (before === undefined || wanted === undefined) this.#decibels = wanted;
    else if (Math.abs(wanted - before) > SMALLEST)
      this.#decibels = clamp(wanted, before - reach, before + reach);
  }
}
