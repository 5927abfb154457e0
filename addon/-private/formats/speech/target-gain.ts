import type { AudioFile } from '../audio/audio-file';
import { LoudnessMeter } from './loudness';

/** In LUFS. A mono file is heard from both speakers, which adds 3 LU. */
const TARGET = { mono: -19, stereo: -16 };
/** LUFS. Anything softer is a room's hiss, which must not be raised as if it were speech. */
const SOFTEST = -50;
/** Decibels. */
const MAX_GAIN = 24;

/** Says how much louder a file should be: by its tags, or else by as much of it as has been measured. */
export class TargetGain {
  readonly #meter = new LoudnessMeter();
  readonly #stated: number | undefined;
  #channels: number;

  constructor({ statedLoudness, format }: Pick<AudioFile, 'statedLoudness' | 'format'>) {
    this.#stated = statedLoudness?.album ?? statedLoudness?.track;
    this.#channels = format.channels;
  }

  /** Missing until the loudness is known. */
  get decibels(): number | undefined {
    const loudness = this.#stated ?? this.#meter.integrated;
    if (loudness === undefined || loudness < SOFTEST) return undefined;
    return Math.min(MAX_GAIN, TARGET[this.#channels === 1 ? 'mono' : 'stereo'] - loudness);
  }

  add(channels: readonly Float32Array[], sampleRate: number): void {
    if (this.#stated !== undefined) return;
    // A decoder may give more channels than the file's header says.
    this.#channels = channels.length;
    this.#meter.add(channels, sampleRate);
  }
}
