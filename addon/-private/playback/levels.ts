import { clamp, toNumber } from '../formats/numbers';
import { tracked } from '../utils/tracking';

/** Chromium throws outside these. */
const SLOWEST = 0.0625;
const FASTEST = 16;

/** A tracked number that stays within its range, and ignores what is no number. */
class Level {
  @tracked value = 0;
  readonly #range: [number, number];

  constructor(value: number, ...range: [least: number, most: number]) {
    this.#range = range;
    this.value = clamp(value, ...range);
  }

  /** Returns whether that changed it. */
  set(given: unknown): boolean {
    const before = this.value;
    this.value = clamp(toNumber(given) ?? before, ...this.#range);
    return this.value !== before;
  }
}

export class Speed extends Level {
  constructor(given: unknown) {
    super(toNumber(given) ?? 1, SLOWEST, FASTEST);
  }
}

export class Volume extends Level {
  /** What unmuting goes back to. */
  audible = 100;

  constructor() {
    super(100, 0, 100);
  }

  override set(given: unknown): boolean {
    const isChanged = super.set(given);
    this.audible = this.value || this.audible;
    return isChanged;
  }
}
