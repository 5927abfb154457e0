import { toNumber } from '../formats/numbers';
import { clampSpeed } from '../track/own-speed';
import { tracked, untracked } from '../utils/tracking';

/** A tracked speed that stays within its range, and ignores what is no number. */
export class Speed {
  @tracked value = 1;

  constructor(given: unknown) {
    this.set(given);
  }

  set(given: unknown): boolean {
    const before = untracked(() => this.value);
    const value = clampSpeed(toNumber(given) ?? before);
    this.value = value;
    return value !== before;
  }
}
