import { KWeighting } from './k-weighting';

/** A gating block lasts 400 ms, and one begins every 100. */
const STEP_SECONDS = 0.1;
const STEPS_IN_BLOCK = 4;
const ABSOLUTE_GATE = -70;
const RELATIVE_GATE = -10;
/** The histogram runs from the absolute gate to +10 LUFS. */
const BINS_IN_LU = 20;
const BINS = 80 * BINS_IN_LU;
const SURROUND = 1.41;
/** By the number of channels, in Web Audio's order. The LFE channel does not count. */
const WEIGHTS: Record<number, number[]> = {
  4: [1, 1, SURROUND, SURROUND],
  5: [1, 1, 1, SURROUND, SURROUND],
  6: [1, 1, 1, 0, SURROUND, SURROUND],
  8: [1, 1, 1, 0, 1, 1, SURROUND, SURROUND],
};

const lufsOf = (power: number): number => 10 * Math.log10(power) - 0.691;
const binOf = (lufs: number): number =>
  Math.max(0, Math.min(BINS - 1, Math.floor((lufs - ABSOLUTE_GATE) * BINS_IN_LU)));

/** Gated integrated loudness, as in ITU-R BS.1770. Mono counts as one channel. */
export class LoudnessMeter {
  /** For each bin of loudness, how many blocks fell in it, and the sum of their powers. */
  readonly #counts = new Uint32Array(BINS);
  readonly #powers = new Float64Array(BINS);
  #blocks = 0;
  #sampleRate = 0;
  #filters: KWeighting[] = [];
  #samplesInStep = 0;
  #lastSteps: number[] = [];

  /** LUFS, or `undefined` until a block has passed the absolute gate. */
  get integrated(): number | undefined {
    if (!this.#blocks) return undefined;
    return this.#meanFrom(binOf(this.#meanFrom(0) + RELATIVE_GATE));
  }

  /** How much audio has passed the absolute gate. */
  get seconds(): number {
    return this.#blocks * STEP_SECONDS;
  }

  add(channels: readonly Float32Array[], sampleRate: number): void {
    const length = channels[0]?.length;
    if (!length) return;
    if (sampleRate !== this.#sampleRate || channels.length !== this.#filters.length) {
      this.#filters = channels.map(() => new KWeighting(sampleRate));
      this.#sampleRate = sampleRate;
      this.#samplesInStep = 0;
    }
    const stepLength = Math.round(sampleRate * STEP_SECONDS);
    for (let from = 0, to; from < length; from = to) {
      to = Math.min(length, from + stepLength - this.#samplesInStep);
      for (const [index, filter] of this.#filters.entries()) filter.add(channels[index]!, from, to);
      this.#samplesInStep += to - from;
      if (this.#samplesInStep === stepLength) this.#endStep();
    }
  }

  #endStep(): void {
    const weights = WEIGHTS[this.#filters.length];
    const energy = this.#filters.reduce(
      (sum, filter, index) => sum + filter.takeEnergy() * (weights?.[index] ?? 1),
      0,
    );
    const steps = [...this.#lastSteps, energy / this.#samplesInStep].slice(-STEPS_IN_BLOCK);
    this.#lastSteps = steps;
    this.#samplesInStep = 0;
    if (steps.length < STEPS_IN_BLOCK) return;

    const power = steps.reduce((sum, step) => sum + step) / STEPS_IN_BLOCK;
    const lufs = lufsOf(power);
    if (!Number.isFinite(lufs) || lufs <= ABSOLUTE_GATE) return;
    this.#counts[binOf(lufs)]!++;
    this.#powers[binOf(lufs)]! += power;
    this.#blocks++;
  }

  #meanFrom(firstBin: number): number {
    let [power, count] = [0, 0];
    for (let bin = firstBin; bin < BINS; bin++) {
      power += this.#powers[bin]!;
      count += this.#counts[bin]!;
    }
    return lufsOf(power / count);
  }
}

/** The largest absolute sample of any channel, from index `from` up to but not including `to`. */
export function peakOf(channels: readonly Float32Array[], from: number, to: number): number {
  let peak = 0;
  for (const samples of channels) {
    const end = Math.min(Math.ceil(to), samples.length);
    for (let at = Math.max(0, Math.floor(from)); at < end; at++) {
      const size = Math.abs(samples[at]!);
      if (size > peak) peak = size;
    }
  }
  return peak;
}
