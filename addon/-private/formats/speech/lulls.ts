import { BandHistory, HISTORY_FRAMES, SPANS } from './band-history';
import { powerOf } from './decibels';
import { type Hop, HopCutter } from './hops';
import { Spectrum } from './spectrum';
import { type Timbre, timbreOf } from './timbre';

/** A stretch of quiet audio in which nothing happens. Times are in seconds. */
export interface Lull {
  start: number;
  end: number;
  kind: Timbre | 'silence' | 'fading';
  /** Its mean square, in all and in the voice band. */
  power: number;
  voicePower: number;
  /** Whether it and the lull before it are noise and silence, with no sound between them. */
  isJoined: boolean;
}

export interface LullListener {
  /** The lull goes on changing until it ends. */
  onLull(lull: Lull): void;
  onHop(power: number, time: number): void;
}

/** A lull of noise that is still open, and what is usual in it. */
interface Noise {
  lull: Lull;
  firstFrame: number;
  bands: number[];
  step: number;
}

/** No hop of a room's noise is louder than this, so most of a programme needs no spectrum. */
const MAX_HOP_POWER = powerOf(-36);
/**
 * Digital silence, with or without 16-bit dither. It has a margin in which it goes on but does not
 * begin, so that a hiss near the threshold does not flicker between silence and noise.
 */
const SILENT_POWER = powerOf(-93);
const NEARLY_SILENT_POWER = powerOf(-84);
const SILENT_STEP = 8 / 2 ** 15;
/** A step this many times the usual one is a click. */
const CLICK = 6.5;
/** The most that the voice band differs between the halves of a lull's opening, and falls later. */
const MAX_TREND = powerOf(1.2);
const MAX_FALL = powerOf(2.5);
/** A lull that falls this soon after it began was part of a fade, or had a sound in it. */
const MAX_FADE_SECONDS = 3;
/** What is usual is then fixed, so that a sound that swells slowly still stands out. */
const LEARNING_FRAMES = 128;
const LONGEST_SPAN = Math.max(...SPANS);
/** A codec takes this long to go from noise to silence, or back. */
const MAX_JOIN_HOPS = 12;

const meanOf = (hops: Hop[], field: keyof Hop): number =>
  hops.reduce((sum, hop) => sum + hop[field], 0) / hops.length;

/**
 * Finds lulls. Frame `n` is the spectrum of hops `n - 1` and `n`, so its middle is where hop `n`
 * begins. A lull of noise opens when the last frames are alike, and ends at the first that is not.
 */
export class LullFinder {
  readonly #listener: LullListener;
  readonly #sampleRate: number;
  readonly #hopLength: number;
  readonly #cutter: HopCutter;
  readonly #frameSpectrum: Spectrum;
  readonly #fineSpectrum: Spectrum;
  readonly #history: BandHistory;
  /** The latest hops, and the number of the last of them. */
  readonly #hops: Hop[] = [];
  #now = -1;
  /** The first frame that the next lull of noise may hold. */
  #firstFrame = 1;
  #analysedFrame = 0;
  #nearlySilentHops = 0;
  #noise: Noise | undefined;
  #silence: Lull | undefined;
  /** The last lull: its last hop, and its usual step, which is 0 for silence. */
  #last = { hop: -Infinity, step: 0 };

  constructor(sampleRate: number, listener: LullListener) {
    const hopLength = 2 ** Math.round(Math.log2(sampleRate / 80));
    this.#listener = listener;
    this.#sampleRate = sampleRate;
    this.#hopLength = hopLength;
    this.#cutter = new HopCutter(hopLength, 2 * HISTORY_FRAMES);
    this.#frameSpectrum = new Spectrum(2 * hopLength);
    this.#fineSpectrum = new Spectrum(HISTORY_FRAMES * hopLength);
    this.#history = new BandHistory(hopLength, sampleRate / (2 * hopLength));
  }

  add(channels: readonly Float32Array[]): void {
    for (const hop of this.#cutter.cut(channels)) {
      this.#now++;
      if (this.#hops.push(hop) > HISTORY_FRAMES + MAX_JOIN_HOPS) this.#hops.shift();
      this.#followSilence(hop);
      if (this.#silence || !(hop.power < MAX_HOP_POWER)) this.#restart(1);
      else if (this.#noise) this.#followNoise(this.#noise);
      else if (this.#now + 1 - this.#firstFrame >= HISTORY_FRAMES) this.#tryOpening();
      this.#listener.onHop(hop.power, this.#timeOf(this.#now + 1));
    }
  }

  end(): void {
    this.#restart(0);
  }

  #timeOf(hop: number): number {
    return (hop * this.#hopLength) / this.#sampleRate;
  }

  /** Hops `from` up to but not including `to`, which must be recent. */
  #hopsBetween(from: number, to: number): Hop[] {
    const oldest = this.#now + 1 - this.#hops.length;
    return this.#hops.slice(from - oldest, to - oldest);
  }

  /** Ends any lull of noise before the last `soundHops` hops, and looks for the next after them. */
  #restart(soundHops: number): void {
    if (this.#noise) {
      const end = this.#now + 1 - soundHops;
      this.#noise.lull.end = this.#timeOf(end);
      this.#last = { hop: end - 1, step: this.#noise.step };
      this.#noise = undefined;
    }
    this.#firstFrame = this.#now + 2;
  }

  /** Ends the lull of noise before the last so many hops, with which the next may begin. */
  #handOver(hops: number): void {
    this.#restart(hops);
    this.#firstFrame -= hops;
  }

  #followSilence({ power, largestStep }: Hop): void {
    const isNearlySilent = power < NEARLY_SILENT_POWER && largestStep < SILENT_STEP;
    this.#nearlySilentHops = isNearlySilent ? this.#nearlySilentHops + 1 : 0;
    if (!isNearlySilent) this.#silence = undefined;
    else if (power < SILENT_POWER) this.#silence ??= this.#openSilence();
    if (!this.#silence) return;
    this.#silence.end = this.#timeOf(this.#now + 1);
    this.#last = { hop: this.#now, step: 0 };
  }

  #openSilence(): Lull {
    this.#restart(1);
    const hops = Math.min(this.#nearlySilentHops, HISTORY_FRAMES);
    const firstHop = Math.max(this.#last.hop + 1, this.#now + 1 - hops);
    return this.#open(firstHop, 0, { kind: 'silence', power: 0, voicePower: 0 });
  }

  /** Done only when it is needed, since most quiet moments are too short to be lulls. */
  #analyseFrames(): void {
    const first = Math.max(this.#firstFrame, this.#analysedFrame + 1);
    for (let frame = first; frame <= this.#now; frame++) {
      const end = this.#cutter.at - (this.#now - frame) * this.#hopLength;
      this.#history.set(frame, this.#frameSpectrum.of(this.#cutter.rings, end));
    }
    this.#analysedFrame = this.#now;
  }

  #followNoise(noise: Noise): void {
    const { lull, firstFrame, bands } = noise;
    const [history, now] = [this.#history, this.#now];
    if (this.#hops.at(-1)!.largestStep > noise.step * CLICK) return this.#restart(1);
    this.#analyseFrames();
    const span = history.spanOfSound(firstFrame, now, bands);
    if (span) return this.#restart(span + 1);
    const latest = history.mean(now, LONGEST_SPAN);
    if (
      history.voicePower(latest) * MAX_FALL < lull.voicePower ||
      history.hasFallen(bands, latest)
    ) {
      if (lull.end - lull.start < MAX_FADE_SECONDS) lull.kind = 'fading';
      return this.#handOver(LONGEST_SPAN);
    }
    const count = now + 1 - firstFrame;
    // A pitch may have been only the tail of the last sound. One more look tells.
    if (count === 2 * HISTORY_FRAMES && lull.kind === 'tonal' && this.#timbre() !== 'tonal') {
      return this.#handOver(HISTORY_FRAMES);
    }

    // The latest frames may yet turn out to be the start of a soft sound.
    lull.end = this.#timeOf(now - LONGEST_SPAN);
    if (count > LEARNING_FRAMES) return;
    history.mean(now, 1).forEach((power, band) => (bands[band]! += (power - bands[band]!) / count));
    lull.voicePower = history.voicePower(bands);
  }

  #tryOpening(): void {
    this.#analyseFrames();
    const [history, now, firstFrame] = [this.#history, this.#now, this.#firstFrame];
    const hops = this.#hopsBetween(firstFrame, now + 1);
    const bands = history.mean(now, HISTORY_FRAMES);
    const step = meanOf(hops, 'usualStep');
    for (let frame = now; frame >= firstFrame; frame--) {
      const isClick = hops[frame - firstFrame]!.largestStep > step * CLICK;
      const span = isClick ? 1 : history.spanOfSound(firstFrame, frame, bands);
      if (!span) continue;
      this.#firstFrame = frame - span + 2;
      return;
    }
    if (this.#hasTrend()) {
      this.#firstFrame++;
      return;
    }

    const lull = this.#open(firstFrame, step, {
      kind: this.#timbre(),
      power: meanOf(hops, 'power'),
      voicePower: history.voicePower(bands),
    });
    this.#noise = { lull, firstFrame, bands, step };
  }

  #timbre(): Timbre {
    const powers = this.#fineSpectrum.of(this.#cutter.rings, this.#cutter.at);
    return timbreOf(powers, this.#sampleRate / this.#fineSpectrum.size);
  }

  #hasTrend(): boolean {
    const [history, half] = [this.#history, HISTORY_FRAMES / 2];
    const [early, late] = [history.mean(this.#now - half, half), history.mean(this.#now, half)];
    const trend = history.voicePower(late) / history.voicePower(early);
    return trend > MAX_TREND || trend < 1 / MAX_TREND || history.hasFallen(early, late);
  }

  #open(firstHop: number, step: number, sound: Pick<Lull, 'kind' | 'power' | 'voicePower'>): Lull {
    const last = this.#last;
    const isClick = (hop: Hop): boolean => hop.largestStep > (step + last.step) * CLICK;
    const isJoined =
      !step !== !last.step &&
      firstHop - last.hop <= MAX_JOIN_HOPS &&
      !this.#hopsBetween(last.hop + 1, firstHop).some(isClick);
    const start = this.#timeOf(firstHop);
    const lull = { ...sound, start, end: start, isJoined };
    this.#listener.onLull(lull);
    return lull;
  }
}
