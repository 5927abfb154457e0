function combinePairs(part: Float64Array): void {
  for (let at = 0; at < part.length; at += 2) {
    const odd = part[at + 1]!;
    part[at + 1] = part[at]! - odd;
    part[at]! += odd;
  }
}

/** The power spectrum of a fixed number of samples, a power of two, under a Hann window. */
export class Spectrum {
  readonly size: number;
  readonly #window: Float32Array;
  readonly #cosines: Float64Array;
  readonly #sines: Float64Array;
  readonly #bitReversed: Uint32Array;
  readonly #real: Float64Array;
  readonly #imaginary: Float64Array;
  readonly #powers: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.#window = new Float32Array(size);
    this.#cosines = new Float64Array(size);
    this.#sines = new Float64Array(size);
    this.#bitReversed = new Uint32Array(size);
    this.#real = new Float64Array(size);
    this.#imaginary = new Float64Array(size);
    this.#powers = new Float64Array(size / 2);
    for (let at = 0; at < size; at++) {
      this.#cosines[at] = Math.cos((2 * Math.PI * at) / size);
      this.#sines[at] = Math.sin((2 * Math.PI * at) / size);
      this.#window[at] = (1 - this.#cosines[at]!) / 2;
      this.#bitReversed[at] = (this.#bitReversed[at >> 1]! >> 1) | (at & 1 ? size >> 1 : 0);
    }
  }

  /**
   * Reads the samples before `end` from ring buffers, whose length is a power of two. The bins add
   * up to the mean power of the channels. The next call overwrites them.
   */
  of(rings: readonly Float32Array[], end: number): Float64Array {
    const { size } = this;
    const [real, imaginary, powers] = [this.#real, this.#imaginary, this.#powers.fill(0)];
    const scale = 8 / (3 * size * size * rings.length);
    // Two channels share one transform, as its real and imaginary parts. A bin and its mirror
    // image then hold the power of both, whatever their phases.
    for (let channel = 0; channel < rings.length; channel += 2) {
      this.#load(real, rings[channel], end);
      this.#load(imaginary, rings[channel + 1], end);
      this.#transform();
      for (let bin = 1; bin < size / 2; bin++) {
        const own = real[bin]! ** 2 + imaginary[bin]! ** 2;
        const mirrored = real[size - bin]! ** 2 + imaginary[size - bin]! ** 2;
        powers[bin]! += (own + mirrored) * scale;
      }
    }
    return powers;
  }

  #load(part: Float64Array, ring: Float32Array | undefined, end: number): void {
    if (!ring) return void part.fill(0);
    const { size } = this;
    const [window, bitReversed, mask] = [this.#window, this.#bitReversed, ring.length - 1];
    for (let at = 0; at < size; at++) {
      part[bitReversed[at]!] = ring[(end - size + at) & mask]! * window[at]!;
    }
  }

  /** An FFT in place, of input in bit-reversed order. Radix 4 takes half the time of radix 2. */
  #transform(): void {
    const isPowerOfFour = Math.log2(this.size) % 2 === 0;
    if (!isPowerOfFour) [this.#real, this.#imaginary].forEach(combinePairs);
    for (let quarter = isPowerOfFour ? 1 : 2; quarter < this.size; quarter *= 4) {
      this.#combineFours(quarter);
    }
  }

  /** Makes one transform of each four, `a` to `d`, whose length is `quarter`. */
  #combineFours(quarter: number): void {
    const { size } = this;
    const [re, im, cos, sin] = [this.#real, this.#imaginary, this.#cosines, this.#sines];
    const stride = (size / (4 * quarter)) | 0;
    for (let first = 0; first < size; first += 4 * quarter) {
      for (let a = first, turn = 0; a < first + quarter; a++, turn += stride) {
        const b = a + quarter;
        const c = b + quarter;
        const d = c + quarter;
        const bRe = re[b]! * cos[2 * turn]! + im[b]! * sin[2 * turn]!;
        const bIm = im[b]! * cos[2 * turn]! - re[b]! * sin[2 * turn]!;
        const cRe = re[c]! * cos[turn]! + im[c]! * sin[turn]!;
        const cIm = im[c]! * cos[turn]! - re[c]! * sin[turn]!;
        const dRe = re[d]! * cos[3 * turn]! + im[d]! * sin[3 * turn]!;
        const dIm = im[d]! * cos[3 * turn]! - re[d]! * sin[3 * turn]!;
        const aRe = re[a]!;
        const aIm = im[a]!;
        re[a] = aRe + bRe + (cRe + dRe);
        im[a] = aIm + bIm + (cIm + dIm);
        re[b] = aRe - bRe + (cIm - dIm);
        im[b] = aIm - bIm - (cRe - dRe);
        re[c] = aRe + bRe - (cRe + dRe);
        im[c] = aIm + bIm - (cIm + dIm);
        re[d] = aRe - bRe - (cIm - dIm);
        im[d] = aIm - bIm + (cRe - dRe);
      }
    }
  }
}
