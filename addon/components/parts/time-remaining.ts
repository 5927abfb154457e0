import Helper from '@ember/component/helper';
import { clockTime } from '../../-private/formats/clock-time';
import { Clock } from '../../-private/templates/clock';
import type { PlayerModel } from './player-model';

/** The time that a player has left, as a clock time that ticks with its position. */
export default class TimeRemaining extends Helper<{
  Args: { Positional: [PlayerModel] };
  Return: string;
}> {
  readonly #clock = new Clock(this);

  override compute([{ sound, startsAt, expectedDuration }]: [PlayerModel]): string {
    const duration = sound?.duration ?? expectedDuration;
    if (duration === undefined) return clockTime(undefined);
    const position = startsAt ?? this.#clock.read(sound) ?? 0;
    return `−${clockTime(duration - position + (position % 1000))}`;
  }
}
