import Modifier from 'ember-modifier';
import type { Identifier, Sound, Stereo } from '../../index';
import type { SoundArgs } from './options';
import { type Timeline } from './timeline';
export interface PositionOptions {
    /** These two override the sound's own, in milliseconds. */
    position?: number | string;
    duration?: number | string;
}
export interface Progress {
    sound: Sound | undefined;
    position: number;
    timeline: Timeline;
    percent: number;
    /** Whether it has only played on a little, and was not sought or paused. */
    isTick: boolean;
}
/** The base of the modifiers that show a sound's position. */
export declare abstract class PositionModifier<Named extends PositionOptions> extends Modifier<{
    Element: HTMLElement;
    Args: SoundArgs<Named>;
}> {
    #private;
    protected stereo: Stereo;
    /** Runs when the arguments or the sound change, and at each move, outside any render. */
    protected abstract show(element: HTMLElement, progress: Progress, named: Named): void;
    modify(element: HTMLElement, [identifier]: [Identifier?], args: SoundArgs<Named>['Named']): void;
}
