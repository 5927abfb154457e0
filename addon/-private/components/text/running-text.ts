import type { Cue } from '../../../index';

/** In milliseconds. In a script with no spaces, a line looks like a word but lasts longer. */
const MAX_WORD_DURATION = 1500;
/** Below 1, since recognisers keep some phrases in one cue, such as "New York". */
const MIN_WORD_SHARE = 0.8;
/** A silence of this many milliseconds starts a new paragraph. */
const LONG_PAUSE = 2000;
/** Text with no punctuation breaks this many words after `minWords`. */
const MAX_OVERRUN = 40;

const SENTENCE_END = /[.!?…。！？؟।]["'”’»)]*$/u;

/** Whether a transcript has a cue for each word, as speech recognisers make them. */
export function isWordByWord(cues: readonly Cue[]): boolean {
  const words = cues.filter(
    ({ start, end, text }) => end - start < MAX_WORD_DURATION && !/\s/.test(text),
  );
  return words.length > 1 && words.length >= cues.length * MIN_WORD_SHARE;
}

/** Groups words by speaker. A passage ends at the first sentence end from `minWords` on. */
export function passagesOf(words: readonly Cue[], minWords: number): Cue[][] {
  const endsBefore = (passage: Cue[], word: Cue): boolean => {
    const last = passage.at(-1)!;
    if (word.speaker !== last.speaker || word.start - last.end > LONG_PAUSE) return true;
    return passage.length >= minWords + (SENTENCE_END.test(last.text) ? 0 : MAX_OVERRUN);
  };
  const passages: Cue[][] = [];
  for (const word of words) {
    const passage = passages.at(-1);
    if (passage && !endsBefore(passage, word)) passage.push(word);
    else passages.push([word]);
  }
  return passages;
}

export function sentencesOf(words: readonly Cue[]): Cue[] {
  return passagesOf(words, 1).map((sentence) => ({
    ...sentence[0]!,
    end: sentence.at(-1)!.end,
    text: sentence.map(({ text }) => text).join(' '),
  }));
}
