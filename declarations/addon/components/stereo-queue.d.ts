import Component from '@glimmer/component';
import type { Queue, QueueItem, Stereo } from '../index';
import './parts/theme.css';
import type { IconName } from './parts/icon';
import { type WordArgs, type Words } from './parts/words';
import './parts/rows.css';
import './stereo-queue.css';
export interface StereoQueueSignature {
    Element: HTMLDivElement;
    Args: WordArgs;
}
/** The items of `stereo.queue`, to play, move and remove. */
export default class StereoQueue extends Component<StereoQueueSignature> {
    #private;
    stereo: Stereo;
    announcement: string | undefined;
    get words(): Words;
    get queue(): Queue;
    get repeat(): {
        icon: IconName;
        label: string;
        isOn: boolean;
    };
    get hasNothingToShuffle(): boolean;
    restoreFocus: () => void;
    /** The current item goes on from where it is. */
    play: (item: QueueItem) => void;
    move: (from: number, to: number) => void;
    moveBy: (item: QueueItem, by: number, { currentTarget }: Event) => void;
    remove: (item: QueueItem, { currentTarget }: Event) => void;
    shuffle: () => void;
    switchRepeat: () => void;
}
