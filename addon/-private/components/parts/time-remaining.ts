import Helper from '@ember/component/helper';
import { clockTime } from '../../formats/clock-time';
import { ThrottledPosition } from '../../templates/throttled-position';
import type { PlayerModel } from '../player-model';

/** The time left, as a clock time that ticks in step with the position. */
export default class TimeRemaining extends Helper<{
  Args: { Positional: [PlayerModel] };
  Return: string;
}> {
  readonly #position = new ThrottledPosition(this);

  override compute([{ sound, startsAt, expectedDuration }]: [PlayerModel]): string {
    const duration = sound?.duration ?? expectedDuration;
    if (duration === undefined) return clockTime(undefined);
    const position = startsAt ?? this.#position.read(sound) ?? 0;
    return `−${clockTime(duration - position + (position % 1000))}`;
  }
}
