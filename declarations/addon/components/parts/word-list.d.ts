import Component from '@glimmer/component';
import type { Cue } from '../../index';
interface Paragraph {
    time: string;
    /** Only where it changes. */
    speaker: string | undefined;
    words: Cue[];
}
/** Cues of single words, as running text. They are not buttons, so a screen reader reads it as prose. */
export default class WordList extends Component<{
    Args: {
        cues: readonly Cue[];
    };
}> {
    get paragraphs(): Paragraph[];
}
export {};
