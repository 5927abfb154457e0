import type { Cue } from '../../index';
/** Whether a transcript has a cue for each word, as speech recognisers make them. */
export declare function isWordByWord(cues: readonly Cue[]): boolean;
/** Groups words into passages: each has one speaker, and ends with the first sentence that makes it long enough. */
export declare function passagesOf(words: readonly Cue[], fewestWords: number): Cue[][];
/** A cue for each sentence. */
export declare function sentencesOf(words: readonly Cue[]): Cue[];
