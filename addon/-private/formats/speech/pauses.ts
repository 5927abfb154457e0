import { powerOf } from './decibels';
import { type Lull, LullFinder } from './lulls';

/** A lull, and what was heard around it. */
interface Candidate {
  lull: Lull;
  /** The mean square of the loudest second. */
  loudest: number;
  /** The voice band's power in the quietest lull of noise. */
  floor: number;
  isNearSilence: boolean;
}

/** Seconds. */
const MIN_PAUSE = 0.6;
/** Seconds on either side of a lull by which it is judged. */
const CONTEXT = 30;
/** Steady noise that is louder than this is part of the programme, as rain or applause is. */
const MAX_NOISE_POWER = powerOf(-40);
/** Noise that is further above the floor than this has a sound in it. */
const FLOOR_MARGIN = powerOf(3);
/** How far under the programme a room's noise must be. Coloured noise may be a soft sound. */
const HISS_CONTRAST = powerOf(6);
const COLOURED_CONTRAST = powerOf(40);

function isPause({ lull, loudest, floor, isNearSilence }: Candidate): boolean {
  const { kind, power, voicePower } = lull;
  if (kind === 'silence') return true;
  if (power > MAX_NOISE_POWER || voicePower > floor * FLOOR_MARGIN) return false;
  if (kind === 'hiss') return loudest > power * HISS_CONTRAST;
  return kind === 'coloured' && !isNearSilence && loudest > power * COLOURED_CONTRAST;
}

function compare(candidate: Candidate, other: Lull): void {
  if (other.kind === 'silence') candidate.isNearSilence = true;
  else candidate.floor = Math.min(candidate.floor, other.voicePower);
}

/**
 * Finds the pauses in consecutive pieces of audio. A pause is digital silence, or steady noise with
 * no pitch but mains hum, which is the quietest noise around and well under the programme.
 * Times are in seconds from the first sample added.
 */
export class PauseFinder {
  readonly #lulls: LullFinder;
  /** Those that have not been forgotten, and those that what comes next still bears on. */
  #candidates: Candidate[] = [];
  #recent: Candidate[] = [];
  /** The mean square of each of the last seconds, and the sums for the one that is under way. */
  #seconds: number[] = [];
  #second = { end: 1, sum: 0, hops: 0 };

  constructor(sampleRate: number) {
    this.#lulls = new LullFinder(sampleRate, {
      onLull: (lull) => this.#addLull(lull),
      onHop: (power, time) => this.#addHop(power, time),
    });
  }

  add(channels: readonly Float32Array[]): void {
    this.#lulls.add(channels);
  }

  /** Says that no more audio follows. */
  end(): void {
    this.#lulls.end();
  }

  /** The first pause of over 600 ms that ends after that time. More audio may change the answer. */
  pauseAfter(time: number): readonly [start: number, end: number] | undefined {
    const candidates = this.#candidates;
    for (let index = 0; index < candidates.length;) {
      const first = candidates[index++]!;
      if (!isPause(first)) continue;
      const { start } = first.lull;
      let { end } = first.lull;
      for (let next; (next = candidates[index])?.lull.isJoined && isPause(next); index++) {
        end = next.lull.end;
      }
      if (end > time && end - start > MIN_PAUSE) return [start, end];
    }
    return undefined;
  }

  /** Frees what `pauseAfter` needs only for earlier times. */
  forgetBefore(time: number): void {
    const candidates = this.#candidates;
    // The last lull may still be open, and a pause may begin with the lulls joined to it.
    const kept = candidates.findLastIndex(({ lull }) => lull.start <= time && !lull.isJoined);
    candidates.splice(0, kept);
  }

  #addLull(lull: Lull): void {
    const loudest = Math.max(0, ...this.#seconds);
    const candidate = { lull, loudest, floor: Infinity, isNearSilence: false };
    for (const other of this.#recent) {
      compare(candidate, other.lull);
      compare(other, lull);
    }
    this.#candidates.push(candidate);
    this.#recent.push(candidate);
  }

  #addHop(power: number, time: number): void {
    const second = this.#second;
    if (Number.isFinite(power)) second.sum += power;
    second.hops++;
    if (time < second.end) return;

    const mean = second.sum / second.hops;
    this.#second = { end: second.end + 1, sum: 0, hops: 0 };
    this.#seconds = [...this.#seconds, mean].slice(-CONTEXT);
    this.#recent = this.#recent.filter(({ lull }) => lull.end > time - CONTEXT);
    for (const candidate of this.#recent) candidate.loudest = Math.max(candidate.loudest, mean);
  }
}
