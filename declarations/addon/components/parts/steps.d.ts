import type { PlayerModel } from './player-model';
export interface Step {
    label: string;
    isDisabled: boolean;
    go: (event: Event) => unknown;
}
/** What the buttons at the two ends of the transport do. */
export interface Steps {
    previous?: Step;
    next?: Step;
}
export declare function queueSteps({ stereo: { _queue: queue }, words }: PlayerModel): Required<Steps>;
export declare function chapterSteps({ stereo, sound, isCurrent, words }: PlayerModel): Steps;
