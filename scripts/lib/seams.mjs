// Follows a recording through the noise that was played, and finds where it breaks or jumps.
import { NOISE, RATE } from '../../tests/host/noise.mjs';

const samplesIn = (ms) => (ms * RATE) / 1000;
const msOf = (samples) => Math.round((samples * 1000) / RATE);

/** Enough to tell one place in the noise from all the others. */
const SEARCH = samplesIn(32);
/** Enough to tell whether the noise goes on, and so how finely a seam is measured. */
const STEP = samplesIn(4);
const QUIET = 50;

/** Two laps, so that a stretch may run over the end. */
const LAPS = Float32Array.from([...NOISE, ...NOISE]);
const lapped = (place) => ((place % NOISE.length) + NOISE.length) % NOISE.length;

/** The correlation of `length` recorded samples with the noise at `place`. It is 0 for silence. */
function likeness(recording, at, place, length) {
  const start = lapped(place);
  let [product, heard, played] = [0, 0, 0];
  for (let n = 0; n < length; n++) {
    product += recording[at + n] * LAPS[start + n];
    heard += recording[at + n] ** 2;
    played += LAPS[start + n] ** 2;
  }
  return heard > QUIET ** 2 * length ? product / Math.sqrt(heard * played) : 0;
}

/** Where in the noise the recording is at `at`, if it is anywhere. */
function locate(recording, at) {
  const stretch = recording.subarray(at, at + SEARCH);
  const isLoud = (from) => stretch.subarray(from, from + STEP).some((x) => Math.abs(x) > QUIET);
  if (!isLoud(0) || !isLoud(SEARCH - STEP)) return undefined;
  let [best, bestProduct] = [0, 0];
  for (let place = 0; place < NOISE.length; place++) {
    let product = 0;
    for (let n = 0; n < SEARCH; n++) product += stretch[n] * LAPS[place + n];
    if (product > bestProduct) [best, bestProduct] = [place, product];
  }
  return likeness(recording, at, best, SEARCH) > 0.7 ? best : undefined;
}

/** The stretches that play the noise unbroken. In each, sample `n` is the noise's `n + offset`. */
function runsOf(recording) {
  const runs = [];
  for (let at = 0; at + SEARCH <= recording.length;) {
    const place = locate(recording, at);
    if (place === undefined) {
      at += SEARCH / 2;
      continue;
    }
    const offset = place - at;
    const goesOn = (from) =>
      from + STEP <= recording.length && likeness(recording, from, from + offset, STEP) > 0.6;
    let [start, end] = [at + SEARCH / 2, at + SEARCH / 2];
    while (start - STEP >= (runs.at(-1)?.end ?? 0) && goesOn(start - STEP)) start -= STEP;
    // So short a step can miss by chance, but hardly twice running.
    while (goesOn(end) || (goesOn(end + STEP) && goesOn(end + 2 * STEP))) end += STEP;
    runs.push({ start, end, offset });
    at = end;
  }
  return runs;
}

function seamsOf(runs) {
  const half = NOISE.length / 2;
  const seams = runs.slice(1).map((run, n) => {
    const before = runs[n];
    const skip = run.start + run.offset - (before.end + before.offset);
    return {
      at: msOf(before.end),
      silence: msOf(run.start - before.end),
      skip: msOf(lapped(skip + half) - half),
    };
  });
  return seams.filter(({ silence, skip }) => silence || skip);
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const totalOf = (seams, field) => sum(seams.map((seam) => seam[field]));

/** Takes out of a seam what the control lost at the same moment, but never more than the seam has. */
function lessDropouts({ at, silence, skip }, dropouts) {
  const slack = msOf(SEARCH);
  const shared = dropouts.filter(
    (one) => one.at <= at + silence + slack && at <= one.at + one.silence + slack,
  );
  const lessSkip = skip - totalOf(shared, 'skip');
  return {
    at,
    silence: Math.max(0, silence - totalOf(shared, 'silence')),
    skip: Math.abs(lessSkip) < Math.abs(skip) ? lessSkip : skip,
  };
}

/**
 * All in milliseconds. Each seam has its time, its `silence`, in which the programme was not heard,
 * and its `skip`, the audio left out (+) or repeated (-). `silence` and `skip` are their sums,
 * `heard` is the time that the programme played, and `tail` the silence at the end.
 *
 * `control` is what a bare element played meanwhile. Its seams are the machine's own: they are taken
 * out of the programme's, and `dropouts` is their silence.
 */
export function findSeams(programme, control) {
  const runs = runsOf(programme);
  const dropouts = seamsOf(runsOf(control));
  const seams = seamsOf(runs)
    .map((seam) => lessDropouts(seam, dropouts))
    .filter(({ silence, skip }) => silence || skip);
  return {
    seams,
    silence: totalOf(seams, 'silence'),
    skip: totalOf(seams, 'skip'),
    heard: msOf(sum(runs.map(({ start, end }) => end - start))),
    tail: msOf(programme.length - (runs.at(-1)?.end ?? 0)),
    dropouts: totalOf(dropouts, 'silence'),
  };
}
