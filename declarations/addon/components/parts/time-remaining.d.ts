import Helper from '@ember/component/helper';
import type { PlayerModel } from './player-model';
/** The time that a player has left, as a clock time that ticks with its position. */
export default class TimeRemaining extends Helper<{
    Args: {
        Positional: [PlayerModel];
    };
    Return: string;
}> {
    #private;
    compute([{ sound, startsAt, expectedDuration }]: [PlayerModel]): string;
}
