import type { Sound } from '../../index';
import { clockTime } from '../formats/clock-time';
import { Revision } from '../utils/tracking';
import { PositionFollower } from './position-follower';

/** A sound's position that causes a render only when its second changes. */
export class ThrottledPosition {
  readonly #follower: PositionFollower;
  readonly #ticks = new Revision();
  #rendered = '';

  constructor(helper: object) {
    this.#follower = new PositionFollower(helper, () => {
      if (clockTime(this.#follower.position) !== this.#rendered) this.#ticks.change();
    });
  }

  read(sound: Sound | undefined): number | undefined {
    this.#ticks.read();
    this.#follower.follow(sound);
    const { position } = this.#follower;
    this.#rendered = clockTime(position);
    return position;
  }
}
