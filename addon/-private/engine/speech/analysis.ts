import { sameFormat, secondsOf, type Packet, type Run } from '../../formats/audio/packet';
import { peakOf } from '../../formats/speech/loudness';
import { PauseFinder } from '../../formats/speech/pauses';
import type { TargetGain } from '../../formats/speech/target-gain';
import { KEPT_BEHIND, type Span } from '../media-source/writer';
import { Decoder, type Samples } from './decoder';

/** Seconds that are analysed in one task: enough to be worth decoding, and too few to stall the page. */
const PIECE = { least: 1, most: 4 };

/** Audio that has decoded without a break, in one format, from `start` on. */
interface Stretch {
  start: number;
  shape: string;
  pauses: PauseFinder;
}

/**
 * Finds the pauses, the peaks and the loudness of one read of a file. It decodes a copy of what is
 * read for playback, and so makes no request. Times are the file's seconds.
 */
export class Analysis {
  /** The browser has been given audio, and has decoded none of it. */
  isUndecodable = false;
  readonly #gain: TargetGain;
  readonly #signal: AbortSignal;
  readonly #onProgress: () => void;
  readonly #decoder: Decoder;
  readonly #peaks = new WeakMap<Packet, number>();
  readonly #stretches: Stretch[] = [];
  #open: Stretch | undefined;
  #waiting: Packet[] = [];
  /** Where the first waiting packet begins. */
  #time: number | undefined;
  #work = Promise.resolve();

  constructor(gain: TargetGain, signal: AbortSignal, onProgress: () => void) {
    this.#gain = gain;
    this.#signal = signal;
    this.#onProgress = onProgress;
    this.#decoder = new Decoder(signal);
  }

  /** Puts off the work until this has resolved. */
  delay(until: Promise<void>): void {
    this.#work = this.#work.then(() => until);
  }

  /** The run follows the last one. */
  add({ time, packets }: Run): void {
    this.#time ??= time;
    this.#waiting = this.#waiting.concat(packets);
    void this.#analyseWaiting(PIECE.least);
  }

  /** Resolves when all that has been added is analysed. */
  flush(): Promise<void> {
    return this.#analyseWaiting(0);
  }

  async end(): Promise<void> {
    await this.flush();
    this.#open?.pauses.end();
  }

  peakOf(packet: Packet): number | undefined {
    return this.#peaks.get(packet);
  }

  /** The first pause that ends after this time. */
  pauseAfter(time: number): Span | undefined {
    const stretch = this.#stretches.findLast(({ start }) => start <= time);
    const pause = stretch?.pauses.pauseAfter(time - stretch.start);
    return pause && [stretch!.start + pause[0], stretch!.start + pause[1]];
  }

  /** Forgets what the Media Source no longer holds. A seek back to there starts another analysis. */
  forgetPlayed(playhead: number): void {
    const time = playhead - 2 * KEPT_BEHIND;
    while ((this.#stretches[1]?.start ?? Infinity) < time) this.#stretches.shift();
    const [first] = this.#stretches;
    first?.pauses.forgetBefore(time - first.start);
  }

  #analyseWaiting(leastSeconds: number): Promise<void> {
    return (this.#work = this.#work.then(async () => {
      while (secondsOf(this.#waiting) > leastSeconds && !this.#signal.aborted)
        await this.#analyse(this.#takePiece());
    }));
  }

  #takePiece(): Run {
    const { format } = this.#waiting[0]!;
    let seconds = 0;
    const end = this.#waiting.findIndex((packet) => {
      const isFull = seconds >= PIECE.most || !sameFormat(format, packet.format);
      seconds += secondsOf([packet]);
      return isFull;
    });
    const piece = { time: this.#time!, packets: this.#waiting.splice(0, end < 0 ? Infinity : end) };
    this.#time! += secondsOf(piece.packets);
    return piece;
  }

  async #analyse({ time, packets }: Run): Promise<void> {
    const samples = await this.#decoder.decode(packets);
    if (this.#signal.aborted) return;
    this.isUndecodable = !samples && !this.#stretches.length;
    if (samples) {
      this.#stretchFor(samples, time).pauses.add(samples.channels);
      this.#gain.add(samples.channels, samples.sampleRate);
      this.#keepPeaks(packets, samples);
    } else {
      this.#open = undefined;
    }
    this.#onProgress();
  }

  #stretchFor({ channels, sampleRate }: Samples, start: number): Stretch {
    const shape = `${channels.length} ${sampleRate}`;
    if (this.#open?.shape !== shape) {
      this.#open = { start, shape, pauses: new PauseFinder(sampleRate) };
      this.#stretches.push(this.#open);
    }
    return this.#open;
  }

  #keepPeaks(packets: readonly Packet[], { channels, sampleRate }: Samples): void {
    let from = 0;
    for (const packet of packets) {
      const to = from + Math.round(secondsOf([packet]) * sampleRate);
      this.#peaks.set(packet, peakOf(channels, from, Math.min(to, channels[0]!.length)));
      from = to;
    }
  }
}
