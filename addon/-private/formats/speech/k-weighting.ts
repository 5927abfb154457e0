// ITU-R BS.1770 gives its two filters for 48 kHz only. These analogue figures yield those
// coefficients through the bilinear transform, and so serve for any rate.
const SHELF = { hertz: 1681.974450955533, q: 0.7071752369554196, decibels: 3.999843853973347 };
const SHELF_MIDDLE = 0.4996667741545416;
const HIGH_PASS = { hertz: 38.13547087602444, q: 0.5003270373238773 };
/** A state that decays below this would reach denormal numbers, which are slow. */
const NEGLIGIBLE = 1e-20;

type Coefficients = [b0: number, b1: number, b2: number, a1: number, a2: number];

function biquad(
  { hertz, q }: typeof HIGH_PASS,
  sampleRate: number,
  [low, middle, high]: [number, number, number],
): Coefficients {
  const k = Math.tan((Math.PI * hertz) / sampleRate);
  const a0 = 1 + k / q + k * k;
  return [
    (high + (middle * k) / q + low * k * k) / a0,
    (2 * (low * k * k - high)) / a0,
    (high - (middle * k) / q + low * k * k) / a0,
    (2 * (k * k - 1)) / a0,
    (1 - k / q + k * k) / a0,
  ];
}

/** The frequency weighting of ITU-R BS.1770, for one channel. */
export class KWeighting {
  readonly #shelf: Coefficients;
  readonly #highPass: Coefficients;
  readonly #state = new Float64Array(4);
  #energy = 0;

  constructor(sampleRate: number) {
    const gain = 10 ** (SHELF.decibels / 20);
    this.#shelf = biquad(SHELF, sampleRate, [1, gain ** SHELF_MIDDLE, gain]);
    this.#highPass = biquad(HIGH_PASS, sampleRate, [0, 0, 1]);
  }

  add(samples: Float32Array, from: number, to: number): void {
    const [b0, b1, b2, a1, a2] = this.#shelf;
    const [, , , c1, c2] = this.#highPass;
    const state = this.#state;
    let s1 = state[0]!;
    let s2 = state[1]!;
    let t1 = state[2]!;
    let t2 = state[3]!;
    let energy = this.#energy;
    for (let at = from; at < to; at++) {
      const input = samples[at]!;
      const shelved = b0 * input + s1;
      s1 = b1 * input + s2 - a1 * shelved;
      s2 = b2 * input - a2 * shelved;
      // The standard leaves the high-pass filter's numerator at 1, -2, 1.
      const output = shelved + t1;
      t1 = t2 - 2 * shelved - c1 * output;
      t2 = shelved - c2 * output;
      energy += output * output;
    }
    state.set([s1, s2, t1, t2]);
    this.#energy = energy;
  }

  /** The sum of the squares of the weighted samples since the last call. */
  takeEnergy(): number {
    const energy = this.#energy;
    this.#energy = 0;
    // This also clears a NaN, which would otherwise stay in the filter for good.
    if (!(energy > NEGLIGIBLE && energy < Infinity)) this.#state.fill(0);
    return energy;
  }
}
