import type { Cue } from '../../index';

/** Scripts with no spaces have whole lines that look like words, but take longer than this to say. */
const MAX_WORD_DURATION = 1500;
/** Recognisers keep a few phrases together, such as "New York". */
const MIN_WORD_SHARE = 0.8;
/** A silence of this many milliseconds starts a new paragraph. */
const LONG_PAUSE = 2000;
/** Text with no punctuation is broken after this many words more than was asked for. */
const MAX_OVERRUN = 40;

const SENTENCE_END = /[.!?…。！？؟।]["'”’»)]*$/u;

/** Whether a transcript has a cue for each word, as speech recognisers make them. */
export function isWordByWord(cues: readonly Cue[]): boolean {
  const words = cues.filter(
    ({ start, end, text }) => end - start < MAX_WORD_DURATION && !/\s/.test(text),
  );
  return words.length > 1 && words.length >= cues.length * MIN_WORD_SHARE;
}

/** Groups words into passages: each has one speaker, and ends with the first sentence that makes it long enough. */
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

/** A cue for each sentence. */
export function sentencesOf(words: readonly Cue[]): Cue[] {
  return passagesOf(words, 1).map((sentence) => ({
    ...sentence[0]!,
    end: sentence.at(-1)!.end,
    text: sentence.map(({ text }) => text).join(' '),
  }));
}
