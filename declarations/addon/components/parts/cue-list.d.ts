import Component from '@glimmer/component';
import type { Cue } from '../../index';
interface Row {
    time: string;
    text: string;
    /** Only where it changes. */
    speaker: string | undefined;
}
/** A row for each cue. Nothing in it depends on the position, so it renders once. */
export default class CueList extends Component<{
    Args: {
        cues: readonly Cue[];
    };
}> {
    get groups(): Row[][];
}
export {};
