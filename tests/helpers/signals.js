// Makes and mixes audio for the tests of its analysis. Levels are dBFS, and times are seconds.
export const RATE = 48000;

export const amplitudeOf = (decibels) => 10 ** (decibels / 20);

export function signal(seconds, sampleAt, rate = RATE) {
  const samples = new Float32Array(Math.round(seconds * rate));
  for (let at = 0; at < samples.length; at++) samples[at] = sampleAt(at / rate, at);
  return samples;
}

export const silence = (seconds, rate = RATE) => new Float32Array(Math.round(seconds * rate));

export function levelOf(samples) {
  return 10 * Math.log10(samples.reduce((sum, one) => sum + one * one, 0) / samples.length);
}

export function amplified(samples, decibels) {
  const gain = amplitudeOf(decibels);
  return samples.map((sample) => sample * gain);
}

/** Scaled to that root mean square. */
export const atLevel = (samples, level) => amplified(samples, level - levelOf(samples));

export function joined(...parts) {
  const whole = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

/** As long as the first. */
export function mixed(first, ...others) {
  return others.reduce((sum, one) => sum.map((sample, at) => sample + (one[at] ?? 0)), first);
}

export function tones(seconds, pitches, level, rate = RATE) {
  const sampleAt = (time) =>
    pitches.reduce((sum, hertz, n) => sum + Math.sin(2 * Math.PI * hertz * time + n), 0);
  return atLevel(signal(seconds, sampleAt, rate), level);
}

/** Nearly Gaussian numbers, from a Lehmer generator. */
function randomFrom(seed) {
  let state = seed * 7919 + 1;
  const uniform = () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff - 0.5;
  return () => uniform() + uniform() + uniform() + uniform();
}

function lowPass(hertz, rate) {
  const share = 1 - Math.exp((-2 * Math.PI * hertz) / rate);
  let output = 0;
  return (input) => (output += share * (input - output));
}

/** Each makes a filter of white noise. */
const COLOURS = {
  white: () => (input) => input,
  pink(rate) {
    const poles = [20, 80, 320, 1280, 5120, 20480].map((hertz) => [lowPass(hertz, rate), hertz]);
    return (input) => poles.reduce((sum, [pole, hertz]) => sum + pole(input) / Math.sqrt(hertz), 0);
  },
  brown: (rate) => lowPass(40, rate),
  /** In the band of a voice. */
  voice(rate) {
    const [rumble, ...poles] = [250, 1300, 1300, 1300, 1300].map((hertz) => lowPass(hertz, rate));
    return (input) => poles.reduce((sample, pole) => pole(sample), input - rumble(input));
  },
};

export function noise(seconds, colour, level, seed = 1, rate = RATE) {
  const [random, filter] = [randomFrom(seed), COLOURS[colour](rate)];
  return atLevel(
    signal(seconds, () => filter(random()), rate),
    level,
  );
}

/** White, pink or brown noise, or with a number of hertz, white noise and that mains hum. */
export function room(seconds, kind, level, seed = 1, rate = RATE) {
  if (typeof kind === 'string') return noise(seconds, kind, level, seed, rate);
  const hum = [1, 2, 3, 5].map((n) => tones(seconds, [n * kind * 1.001], level - 3 * n, rate));
  return atLevel(mixed(noise(seconds, 'white', level - 6, seed, rate), ...hum), level);
}

/** Each makes music from a root pitch. */
const MUSIC = {
  tone: (root) => (time) => Math.sin(2 * Math.PI * root * time),
  chord: (root) => (time) =>
    [1, 1.26, 1.498].reduce((sum, step) => sum + Math.sin(2 * Math.PI * root * step * time), 0),
  /** Detuned voices with overtones and vibrato. */
  pad: (root) => (time) => {
    const wobbled = time + 0.0001 * Math.sin(2 * Math.PI * 5 * time);
    let sum = 0;
    for (const step of [0.995, 1.004, 1.186, 1.193, 1.492, 1.503]) {
      for (const n of [1, 2, 3]) sum += Math.sin(2 * Math.PI * root * step * n * wobbled) / n;
    }
    return sum;
  },
  plucked: (root) => (time) =>
    Math.sin(2 * Math.PI * root * 2 ** (((Math.floor(time) * 5) % 12) / 12) * time) *
    Math.exp(-2 * (time % 1)),
};

export const MUSIC_KINDS = Object.keys(MUSIC);

export function music(seconds, kind, root, level, rate = RATE) {
  return atLevel(signal(seconds, MUSIC[kind](root), rate), level);
}

/** The channels in pieces of these lengths, taken in turn. */
export function* inPieces(channels, lengths) {
  for (let at = 0, turn = 0; at < channels[0].length;) {
    const from = at;
    at += lengths[turn++ % lengths.length];
    yield channels.map((samples) => samples.subarray(from, at));
  }
}
