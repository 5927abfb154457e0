import type { Cue } from '../../../index';

export interface Match {
  cue: Cue;
  /** The cue's text, split so that the matching pieces are marked. */
  pieces: { text: string; isMarked: boolean }[];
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

/** Searches the cues as one text, since a phrase may run from one cue into the next. */
export class CueSearch {
  readonly #cues: readonly Cue[];
  readonly #texts: string[];
  readonly #whole: string;

  constructor(cues: readonly Cue[]) {
    this.#cues = cues;
    this.#texts = cues.map(({ text }) => text.normalize());
    this.#whole = fold(this.#texts.join(' '));
  }

  /** Counts occurrences, up to `limit`, and returns the cues that hold them. */
  find(words: string, limit: number): { count: number; matches: Match[] } {
    const query = fold(words.normalize()).trim().replace(/ +/g, ' ');
    const starts: number[] = [];
    for (let from = 0, at; query && starts.length < limit; from = at + query.length) {
      if ((at = this.#whole.indexOf(query, from)) < 0) break;
      starts.push(at);
    }
    return { count: starts.length, matches: this.#matchesAt(starts, query.length) };
  }

  #matchesAt(starts: number[], length: number): Match[] {
    const matches: Match[] = [];
    let next = 0;
    let offset = 0;
    this.#texts.forEach((text, index) => {
      const pieces: Match['pieces'] = [];
      let done = 0;
      while ((starts[next] ?? Infinity) < offset + text.length) {
        const from = Math.max(0, starts[next]! - offset);
        const to = starts[next]! + length - offset;
        pieces.push({ text: text.slice(done, from), isMarked: false });
        pieces.push({ text: text.slice(from, (done = to)), isMarked: true });
        if (to > text.length) break;
        next++;
      }
      if (pieces.length) {
        pieces.push({ text: text.slice(done), isMarked: false });
        matches.push({ cue: this.#cues[index]!, pieces });
      }
      offset += text.length + 1;
    });
    return matches;
  }
}
