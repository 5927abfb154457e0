import { clamp, toNumber } from '../formats/numbers';
import { Cell } from '../signal';

/** Chromium throws outside these. */
const SLOWEST = 0.0625;
const FASTEST = 16;

/** The volume and the speed, which carry from sound to sound. */
export class Levels {
  readonly volume = new Cell(100);
  readonly speed = new Cell(1);
  /** What unmuting goes back to. */
  audible = 100;

  /** Each returns whether it changed anything. */
  setVolume(given: unknown): boolean {
    const before = this.volume.untracked;
    const volume = (this.volume.value = clamp(toNumber(given) ?? before, 0, 100));
    if (volume) this.audible = volume;
    return volume !== before;
  }

  setSpeed(given: unknown): boolean {
    const before = this.speed.untracked;
    this.speed.value = clamp(toNumber(given) ?? before, SLOWEST, FASTEST);
    return this.speed.untracked !== before;
  }
}
