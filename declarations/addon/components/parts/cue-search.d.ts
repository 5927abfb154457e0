import type { Cue } from '../../index';
export interface Match {
    cue: Cue;
    /** Its text in pieces, of which the marked ones were looked for. */
    pieces: {
        text: string;
        isMarked: boolean;
    }[];
}
/** Searches the cues as one text, since a phrase may run from one cue into the next. */
export declare class CueSearch {
    #private;
    constructor(cues: readonly Cue[]);
    /** How many times the words occur, up to `most`, and the cues that hold them. */
    find(words: string, most: number): {
        count: number;
        matches: Match[];
    };
}
