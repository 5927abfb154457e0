/** About 10 ms of audio. */
export interface Hop {
  /** The mean square of the channels, less any DC offset. */
  power: number;
  /** The largest step from one sample to the next, and the root mean square of such steps. */
  largestStep: number;
  usualStep: number;
}

/** Cuts pieces of any length into hops of one length, and keeps the latest samples. */
export class HopCutter {
  /** A ring buffer for each channel. */
  rings: Float32Array[] = [];
  /** Where in the rings the next sample goes. */
  at = 0;
  readonly #hopLength: number;
  readonly #ringLength: number;

  constructor(hopLength: number, hopsKept: number) {
    this.#hopLength = hopLength;
    this.#ringLength = hopLength * hopsKept;
  }

  /** Yields each hop as it is completed, while it is the latest in the rings. */
  *cut(channels: readonly Float32Array[]): Generator<Hop> {
    const length = channels[0]?.length;
    if (!length) return;
    if (channels.length !== this.rings.length) {
      const [first = new Float32Array(this.#ringLength)] = this.rings;
      this.rings = channels.map((_, index) => this.rings[index] ?? first.slice());
    }
    for (let from = 0, to; from < length; from = to) {
      to = Math.min(length, from + this.#hopLength - (this.at % this.#hopLength));
      for (const [index, ring] of this.rings.entries()) {
        ring.set(channels[index]!.subarray(from, to), this.at);
      }
      const end = this.at + to - from;
      this.at = end % this.#ringLength;
      if (end % this.#hopLength === 0) yield this.#measure(end - this.#hopLength, end);
    }
  }

  #measure(from: number, to: number): Hop {
    const length = to - from;
    const hop = { power: 0, largestStep: 0, usualStep: 0 };
    for (const ring of this.rings) {
      let sum = 0;
      let squares = 0;
      let stepSquares = 0;
      let largestSquare = 0;
      let previous = ring.at(from - 1)!;
      for (let at = from; at < to; at++) {
        const sample = ring[at]!;
        const stepSquare = (sample - previous) * (sample - previous);
        sum += sample;
        squares += sample * sample;
        stepSquares += stepSquare;
        if (stepSquare > largestSquare) largestSquare = stepSquare;
        previous = sample;
      }
      hop.power += (squares / length - (sum / length) ** 2) / this.rings.length;
      hop.largestStep = Math.max(hop.largestStep, Math.sqrt(largestSquare));
      hop.usualStep = Math.max(hop.usualStep, Math.sqrt(stepSquares / length));
    }
    return hop;
  }
}
