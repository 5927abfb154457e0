import type { FileRun } from '../../formats/audio/audio-file';
import { secondsOf, type Packet } from '../../formats/audio/packet';
import { GainSteps } from '../../formats/speech/gain-steps';
import { withGain } from '../../formats/speech/mp3-gain';
import type { TargetGain } from '../../formats/speech/target-gain';
import type { Analysis } from './analysis';

/** A frame's gain reaches into the audio of the next few, so their peaks limit it too. */
const OVERLAPPED_FRAMES = 4;
/** The most seconds that are held back, so that the gain knows what is coming. */
const MAX_HELD = 8;

export interface Deadlines {
  /** Frames before this time of the file do not wait for their analysis, so are not raised. */
  urgentUntil: number;
  /** Seconds until the playhead needs more audio. */
  secondsLeft(): number;
}

/** Changes an MP3's level frame by frame on its way to the Media Source, with no re-encoding. */
export class Mp3Leveller {
  readonly #analysis: Analysis;
  readonly #gain: TargetGain;
  readonly #steps = new GainSteps();
  #held: Packet[] = [];
  /** Where the first held frame begins. */
  #time = 0;

  constructor(analysis: Analysis, gain: TargetGain) {
    this.#analysis = analysis;
    this.#gain = gain;
  }

  /** `runs` must give each run to the analysis first. */
  async *level(runs: AsyncIterable<FileRun>, deadlines: Deadlines): AsyncGenerator<FileRun> {
    for await (const { time, packets, end } of runs) {
      if (!this.#held.length) this.#time = time;
      this.#held = this.#held.concat(packets);
      const urgent = (deadlines.urgentUntil - this.#time) / secondsOf(packets.slice(0, 1));
      if (urgent > 0 && end === undefined) yield this.#release(Math.ceil(urgent));

      const isDue = secondsOf(this.#held) >= Math.min(MAX_HELD, deadlines.secondsLeft() / 2);
      const count = this.#held.length - (end === undefined ? OVERLAPPED_FRAMES : 0);
      if (end === undefined && (!isDue || count <= 0)) continue;
      await this.#analysis.flush();
      yield { ...this.#release(count), end };
    }
  }

  #release(count: number): FileRun {
    const [time, { decibels }] = [this.#time, this.#gain];
    const packets = this.#held
      .slice(0, count)
      .map((packet, index) =>
        withGain(packet, this.#steps.next(secondsOf([packet]), decibels, this.#peakFrom(index))),
      );
    this.#held = this.#held.slice(count);
    this.#time += secondsOf(packets);
    return { time, packets };
  }

  #peakFrom(index: number): number | undefined {
    const frames = this.#held.slice(index, index + OVERLAPPED_FRAMES + 1);
    const peaks = frames.map((packet) => this.#analysis.peakOf(packet));
    return peaks.every((peak) => peak !== undefined) ? Math.max(...peaks) : undefined;
  }
}
