import { clamp, toNumber } from '../formats/numbers';
import { tracked, untracked } from '../utils/tracking';

/** Chromium throws outside these. */
const SLOWEST = 0.0625;
const FASTEST = 16;

/** A tracked speed that stays within its range, and ignores what is no number. */
export class Speed {
  @tracked value = 1;

  constructor(given: unknown) {
    this.set(given);
  }

  set(given: unknown): boolean {
    const before = untracked(() => this.value);
    const value = clamp(toNumber(given) ?? before, SLOWEST, FASTEST);
    this.value = value;
    return value !== before;
  }
}
