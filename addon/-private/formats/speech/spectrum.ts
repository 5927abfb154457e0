/** The power spectrum of a fixed number of samples, a power of two, under a Hann window. */
export class Spectrum {
  readonly size: number;
  readonly #window: Float32Array;
  readonly #cosines: Float32Array;
  readonly #sines: Float32Array;
  readonly #bitReversed: Uint32Array;
  readonly #real: Float64Array;
  readonly #imaginary: Float64Array;
  readonly #powers: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.#window = new Float32Array(size);
    this.#cosines = new Float32Array(size);
    this.#sines = new Float32Array(size);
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

  /** A radix-2 FFT in place, of input in bit-reversed order. */
  #transform(): void {
    const { size } = this;
    const [real, imaginary] = [this.#real, this.#imaginary];
    for (let half = 1, stride = size >> 1; half < size; half *= 2, stride >>= 1) {
      for (let offset = 0; offset < half; offset++) {
        const cosine = this.#cosines[offset * stride]!;
        const sine = this.#sines[offset * stride]!;
        for (let even = offset; even < size; even += 2 * half) {
          const odd = even + half;
          const turnedReal = real[odd]! * cosine + imaginary[odd]! * sine;
          const turnedImaginary = imaginary[odd]! * cosine - real[odd]! * sine;
          real[odd] = real[even]! - turnedReal;
          imaginary[odd] = imaginary[even]! - turnedImaginary;
          real[even]! += turnedReal;
          imaginary[even]! += turnedImaginary;
        }
      }
    }
  }
}
