// How loud a recording of 16-bit samples is.
import { RATE } from '../../tests/host/noise.mjs';

const WINDOW = RATE / 5;

const decibelsOf = (amplitude) => Number((20 * Math.log10(amplitude / 2 ** 15)).toFixed(1));
const rmsOf = (samples) => Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

/** In dBFS. `level` is the median of short windows, so that a dropout does not lower it. */
export function findLevels(recording) {
  const windows = Array.from({ length: Math.floor(recording.length / WINDOW) }, (_, n) =>
    rmsOf(recording.subarray(n * WINDOW, (n + 1) * WINDOW)),
  ).sort((a, b) => a - b);
  return {
    level: decibelsOf(windows[windows.length >> 1]),
    peak: decibelsOf(recording.reduce((most, x) => Math.max(most, Math.abs(x)), 0)),
  };
}
