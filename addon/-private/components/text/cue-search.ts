import type { Cue } from '../../../index';

interface Piece {
  text: string;
  isMarked: boolean;
}

export interface Match {
  cue: Cue;
  /** The cue's text, split so that the matching pieces are marked. */
  pieces: Piece[];
  /** The speaker's name, split likewise. It is empty if the cue has no speaker. */
  speaker: Piece[];
}

interface Range {
  from: number;
  to: number;
}

const QUOTES: Record<string, string | undefined> = { '‘': "'", '’': "'", '“': '"', '”': '"' };

/** Removes case and accents but keeps the length, so that offsets match the original text. */
function fold(text: string): string {
  const plain = (character: string): string =>
    QUOTES[character] ?? character.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const folded = text.replace(/[^ -~]/g, (character) => {
    const replacement = /\s/.test(character) ? ' ' : plain(character).replace('ς', 'σ');
    return replacement.length === 1 ? replacement : character;
  });
  return folded.toLowerCase();
}

function split(text: string, marked: Range[]): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const { from, to } of marked) {
    const start = Math.max(0, from);
    pieces.push({ text: text.slice(done, start), isMarked: false });
    pieces.push({ text: text.slice(start, (done = to)), isMarked: true });
  }
  return [...pieces, { text: text.slice(done), isMarked: false }].filter((piece) => piece.text);
}

const ENDS_IN_WORD = /[\p{L}\p{M}\p{N}]$/u;

/** Marks the query where it begins a word of the name. "Ann" would otherwise find all of Joanna. */
function markName(speaker: string, query: string): Piece[] {
  const name = speaker.normalize();
  const folded = fold(name);
  let at = folded.indexOf(query);
  while (at > 0 && ENDS_IN_WORD.test(folded.slice(0, at))) at = folded.indexOf(query, at + 1);
  return split(name, at < 0 ? [] : [{ from: at, to: at + query.length }]);
}

/** Searches the cues as one text, since a phrase may run from one cue into the next. */
export class CueSearch {
  readonly #cues: readonly Cue[];
  readonly #texts: string[];
  readonly #whole: string;
  readonly #speakers: string[];

  constructor(cues: readonly Cue[]) {
    this.#cues = cues;
    this.#texts = cues.map(({ text }) => text.normalize());
    this.#whole = fold(this.#texts.join(' '));
    this.#speakers = [...new Set(cues.flatMap(({ speaker }) => speaker || []))];
  }

  /**
   * Gives the first `limit` hits, and the cues that hold them. A hit is an occurrence in the text,
   * or a cue that is found by its speaker alone.
   */
  find(words: string, limit: number): { count: number; matches: Match[] } {
    const query = fold(words.normalize()).trim().replace(/ +/g, ' ');
    if (!query) return { count: 0, matches: [] };
    const speakers = new Map(this.#speakers.map((name) => [name, markName(name, query)]));
    const speakerOf = (cue: Cue): Piece[] => speakers.get(cue.speaker ?? '') ?? [];

    const matches: Match[] = [];
    let count = 0;
    for (const { cue, text, ranges } of this.#occurrences(query)) {
      const speaker = speakerOf(cue);
      // An occurrence that began in an earlier cue has been counted there.
      const carried = ranges[0] && ranges[0].from < 0 ? 1 : 0;
      if (count >= limit && !carried) break;
      if (!ranges.length && !speaker.some(({ isMarked }) => isMarked)) continue;
      const shown = ranges.slice(0, carried + limit - count);
      count += shown.length ? shown.length - carried : 1;
      matches.push({ cue, pieces: split(text, shown), speaker });
      if (shown.length < ranges.length) break;
    }
    return { count, matches };
  }

  /** Each cue, and where the query is in it. A range may begin before the cue, or end after it. */
  *#occurrences(query: string): Generator<{ cue: Cue; text: string; ranges: Range[] }> {
    let at = this.#whole.indexOf(query);
    let offset = 0;
    for (const [index, text] of this.#texts.entries()) {
      const ranges: Range[] = [];
      while (at >= 0 && at < offset + text.length) {
        const to = at + query.length - offset;
        ranges.push({ from: at - offset, to });
        if (to > text.length) break;
        at = this.#whole.indexOf(query, at + query.length);
      }
      yield { cue: this.#cues[index]!, text, ranges };
      offset += text.length + 1;
    }
  }
}
