import type { Identifier, LoadOptions, QueueItem, Sound } from '../index';
import './parts/theme.css';
import { PlayerModel, type ControlArgs, type Subject } from './parts/player-model';
import SoundComponent, { type SoundArgs } from './parts/sound-component';
import { type Steps } from './parts/steps';
import './stereo-player.css';
export type { Translation as Words } from './parts/words';
interface OwnArgs extends SoundArgs, ControlArgs {
    /** Shows and plays `stereo.queue`, in place of `@identifier`. */
    queue?: boolean;
}
export interface StereoPlayerSignature {
    Element: HTMLDivElement;
    /** Every option of `stereo.play` is an argument too. */
    Args: OwnArgs & LoadOptions;
    /** Goes under the controls. */
    Blocks: {
        default: [];
    };
}
/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends SoundComponent<StereoPlayerSignature> {
    readonly player: PlayerModel;
    /** A seek before the first play wins over `@position`. */
    soughtSound: Sound | undefined;
    get item(): QueueItem | undefined;
    get identifier(): Identifier;
    get options(): LoadOptions;
    get linkedPosition(): number | undefined;
    /** `@position`, until the sound has been played or sought, on this page or before a reload. */
    get startsAt(): number | undefined;
    get subject(): Subject;
    get label(): string;
    get steps(): Steps;
    noteSeek: (sound: Sound) => void;
    /** A pointer or the focus arrives well before a click, and that is time to fetch hls.js. */
    prewarm: () => void;
}
