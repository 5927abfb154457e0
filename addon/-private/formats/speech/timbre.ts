import { powerOf } from './decibels';

/**
 * What a steady sound is. `hiss` is broad noise, from white to brown. `coloured` noise has a hump
 * or a cliff, as a breath or a telephone line has. Either may have mains hum. `tonal` has any other
 * pitch in it.
 */
export type Timbre = 'hiss' | 'coloured' | 'tonal';

/** Hertz. Octaves, up to where a codec at a low bit rate cuts off. */
const EDGES = [40, 125, 250, 500, 1000, 2000, 4000, 6000];
/** The bands below this one hold a room's rumble, which may have any slope. */
const FIRST_SHAPED_BAND = 2;
/** From one band to the next. Pink noise falls by 3 dB, and brown by 6. */
const MAX_FALL = powerOf(8.5);
const MAX_RISE = powerOf(4);
/** Over its band's median. Noise stays below this, and a tone here is just audible in it. */
const TONE = powerOf(16);
/** Above the last band, a codec at a low bit rate makes hiss out of a few strong bins. */
const HIGH_TONE = powerOf(22);
/** The bins on either side over which a strong tone leaks. */
const LEAK_BINS = 6;
const MAINS = [50, 60];
/** Hum has one of its first harmonics, and none far up. */
const MAX_FIRST_HARMONIC = 3;
const MAX_HUM_HERTZ = 1500;

function isPeak(powers: Float64Array, bin: number): boolean {
  const near = powers.subarray(Math.max(0, bin - LEAK_BINS), bin + LEAK_BINS + 1);
  return near.every((power) => power <= powers[bin]!);
}

/** Where a peak lies between bins, by a parabola through the logarithms. */
function centreOf(powers: Float64Array, bin: number): number {
  const [below, at, above] = [-1, 0, 1].map((step) => Math.log(powers[bin + step]!));
  return bin + (below! - above!) / (2 * (below! - 2 * at! + above!));
}

function isHum(pitches: number[], mains: number): boolean {
  // The mains drift by up to 0.2%, and noise moves a weak peak by about a hertz.
  const isHarmonic = (hertz: number): boolean =>
    hertz < MAX_HUM_HERTZ &&
    Math.abs(hertz - Math.round(hertz / mains) * mains) < 1 + hertz * 0.002;
  return pitches.every(isHarmonic) && Math.round(pitches[0]! / mains) <= MAX_FIRST_HARMONIC;
}

/** Judges a power spectrum whose bins are a few hertz apart. */
export function timbreOf(powers: Float64Array, binHertz: number): Timbre {
  // A resampler or a codec dulls the top tenth.
  const top = Math.floor(powers.length * 0.9);
  const edges = [...new Set(EDGES.map((hertz) => Math.min(top, Math.round(hertz / binHertz))))];
  const medians = edges.slice(1).map((end, band) => {
    const sorted = powers.slice(edges[band], end).sort();
    return sorted[sorted.length >> 1]!;
  });

  const pitches: number[] = [];
  const limits = [...medians.map((median) => median * TONE), medians.at(-1)! * HIGH_TONE];
  limits.forEach((limit, band) => {
    const end = edges[band + 1] ?? powers.length - 1;
    for (let bin = edges[band]!; bin < end; bin++) {
      if (powers[bin]! > limit && isPeak(powers, bin))
        pitches.push(centreOf(powers, bin) * binHertz);
    }
  });
  if (pitches.length && !MAINS.some((mains) => isHum(pitches, mains))) return 'tonal';

  const isSmooth = medians.slice(FIRST_SHAPED_BAND + 1).every((median, index) => {
    const below = medians[FIRST_SHAPED_BAND + index]!;
    return median * MAX_FALL > below && median < below * MAX_RISE;
  });
  return isSmooth ? 'hiss' : 'coloured';
}
