import type { Frame } from './audio-frames';

/** About 100 s of audio, which is longer than any server's burst. */
const REMEMBERED = 4096;
const SAMPLE = 8;

function fingerprint({ bytes }: Frame): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5);
}

/** Joins a station's connections into one run of frames: each begins with some already received. */
export class Splice {
  readonly #past: number[] = [];
  #opening: Frame[] | undefined;
  #expected = 0;
  #repeats: number[] = [];

  /** Whether frames are being held back or dropped as repeats. */
  get isCatchingUp(): boolean {
    return !!this.#opening || this.#repeats.length > 0;
  }

  /** `expected` is a guess at how many frames will repeat. It decides in silence and in loops. */
  rejoin(expected: number): void {
    this.#opening = [];
    this.#expected = expected;
  }

  /** The frames that are new. */
  admit(frames: Frame[]): Frame[] {
    if (this.#opening) {
      frames = this.#opening = [...this.#opening, ...frames];
      if (frames.length < SAMPLE) return [];
      this.#opening = undefined;
      this.#repeats = this.#overlap(frames.slice(0, SAMPLE).map(fingerprint));
    }
    const fresh = frames.filter((frame) => {
      const print = fingerprint(frame);
      if (this.#repeats.shift() === print) return false;
      this.#repeats = [];
      this.#past.push(print);
      return true;
    });
    this.#past.splice(0, this.#past.length - REMEMBERED);
    return fresh;
  }

  #overlap(sample: number[]): number[] {
    const past = this.#past;
    const miss = (start: number): number => Math.abs(past.length - start - this.#expected);
    let best: number | undefined;
    for (let start = 0; start < past.length; start++) {
      const fits = sample.every((print, n) => (past[start + n] ?? print) === print);
      if (fits && (best === undefined || miss(start) < miss(best))) best = start;
    }
    return past.slice(best ?? past.length);
  }
}
