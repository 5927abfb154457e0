import { powerOf } from './decibels';

/** How many frames are kept. A steady stretch opens with this many. */
export const HISTORY_FRAMES = 32;
/** The numbers of frames over which a sound is looked for. A longer span finds a softer one. */
export const SPANS = [1, 4, 16];

/** The first two bins hold any DC offset. */
const FIRST_BIN = 2;
/** About the ear's critical bands. */
const MIN_BAND_BINS = 4;
const BAND_RATIO = 1.3;
const VOICE_HERTZ = [250, 3000] as const;
/** How many standard deviations over its mean a band of noise is taken never to go. */
const DEVIATIONS = 5;
/** A codec adds some unevenness of its own. */
const CODEC_MARGIN = powerOf(0.8);
/** Noise dips further under its mean than it rises over it. */
const FALL_MARGIN = powerOf(1.5);
/** A codec switches the bands above this on and off, so each may be as dense as the band below. */
const CODEC_HERTZ = 5000;

/** The most that the mean power of noise exceeds its expected value by (Wilson and Hilferty). */
function noiseLimit(bins: number, frames: number): number {
  // The window makes neighbouring bins alike, and so halves the number that are independent.
  const count = (bins / 2) * frames;
  return (1 - 1 / (9 * count) + DEVIATIONS / (3 * Math.sqrt(count))) ** 3 * CODEC_MARGIN;
}

/** The power in each band of the last few frames, which are numbered by the caller. */
export class BandHistory {
  /** How many bins each band has. */
  readonly #widths: number[];
  readonly #frames: Float64Array[];
  /** For each span, by how much each band may exceed its usual power. */
  readonly #limits: number[][];
  readonly #voiceBands: [first: number, end: number];
  readonly #firstCodecBand: number;

  constructor(bins: number, binHertz: number) {
    const edges = [FIRST_BIN];
    for (let edge = FIRST_BIN; edge < bins; edges.push(edge)) {
      edge = Math.max(edge + MIN_BAND_BINS, Math.round(edge * BAND_RATIO));
      if (edge * Math.sqrt(BAND_RATIO) > bins) edge = bins;
    }
    const widths = edges.slice(1).map((end, band) => end - edges[band]!);
    const bandAt = (hertz: number): number =>
      edges.findLastIndex((edge) => edge * binHertz <= hertz);
    this.#widths = widths;
    this.#frames = Array.from({ length: HISTORY_FRAMES }, () => new Float64Array(widths.length));
    this.#limits = SPANS.map((span) => widths.map((width) => noiseLimit(width, span)));
    this.#voiceBands = [bandAt(VOICE_HERTZ[0]) + 1, bandAt(VOICE_HERTZ[1])];
    this.#firstCodecBand = bandAt(CODEC_HERTZ);
  }

  set(frame: number, powers: Float64Array): void {
    const bands = this.#frames[frame % HISTORY_FRAMES]!;
    for (let band = 0, bin = FIRST_BIN; band < bands.length; band++) {
      let sum = 0;
      for (const end = bin + this.#widths[band]!; bin < end; bin++) sum += powers[bin]!;
      bands[band] = sum;
    }
  }

  /** The mean of each band over so many frames, up to and including `last`. */
  mean(last: number, span: number): number[] {
    const means = new Array<number>(this.#widths.length).fill(0);
    for (let frame = last - span + 1; frame <= last; frame++) {
      const bands = this.#frames[frame % HISTORY_FRAMES]!;
      for (let band = 0; band < means.length; band++) means[band]! += bands[band]! / span;
    }
    return means;
  }

  /** The power where a voice is strongest, above most hum and rumble. */
  voicePower(bands: number[]): number {
    return bands.slice(...this.#voiceBands).reduce((sum, power) => sum + power, 0);
  }

  /** The shortest span, of frames `first` to `last`, that ends at `last` and is no usual noise. */
  spanOfSound(first: number, last: number, usual: number[]): number | undefined {
    const widths = this.#widths;
    const density = usual[this.#firstCodecBand - 1]! / widths[this.#firstCodecBand - 1]!;
    return SPANS.find((span, index) => {
      if (last - span + 1 < first) return false;
      return this.mean(last, span).some((power, band) => {
        const least = band < this.#firstCodecBand ? 0 : density * widths[band]!;
        return power > Math.max(usual[band]!, least) * this.#limits[index]![band]!;
      });
    });
  }

  /** Whether some band holds clearly less than it did, each as a mean over the longest span. */
  hasFallen(before: number[], after: number[]): boolean {
    return this.#limits
      .at(-1)!
      .slice(0, this.#firstCodecBand)
      .some((limit, band) => after[band]! * limit * FALL_MARGIN < before[band]!);
  }
}
