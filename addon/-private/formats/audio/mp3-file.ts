import type { ReadRange } from '../bytes';
import type { AudioFile, ByteSource, FileRun, SeekPoint, StatedLoudness } from './audio-file';
import { Discontinuity, rangeReaderOf } from './audio-file';
import { FrameReader } from './frames';
import { readGainTags } from './gain-tags';
import { skipTags, type LeadingTags } from './id3-tags';
import { isMp3Header, MP3_DECODER_DELAY } from './mp3-header';
import { Mp3Layout } from './mp3-layout';
import { type Mp3Part, readMp3Part } from './mp3-part';
import { type AudioFormat, type Packet, secondsOf } from './packet';

const MAX_PARTS = 32;
/** Seconds. A frame borrows bits from those before it. */
const PREROLL = 0.3;
/** Seconds between checkpoints, and the distance within which a seek always counts from one. */
const CHECKPOINT_STEP = 5;
const CHECKPOINT_REACH = 15;
/** The most frames that an encoder's padding can fill. */
const PADDING_FRAMES = 8;
/** More bytes than this without a frame, before the end, mean another format. */
const MAX_JUNK_BYTES = 256 * 1024;
/** One request reads the tags and the first frames of most parts. */
const SURVEY_BYTES = 24 * 1024;

/** Where a read begins, and the checkpoints that it adds to. A missing `time` is estimated. */
interface ReadStart {
  byte: number;
  time?: number;
  checkpoints: SeekPoint[];
}

/** Serves neighbouring small reads from one `peek`. */
function peeksOf(source: ByteSource): ReadRange {
  let seen: { from: number; bytes: Uint8Array } | undefined;
  return async (from, length) => {
    if (!seen || from < seen.from || from + length > seen.from + SURVEY_BYTES) {
      seen = { from, bytes: await source.peek(from, SURVEY_BYTES) };
    }
    return seen.bytes.subarray(from - seen.from, from - seen.from + length);
  };
}

/** MP3 or ADTS. Private times count from the first frame, and include the encoder's delay. */
class Mp3File implements AudioFile {
  readonly format: AudioFormat;
  readonly decoderDelay: number;
  readonly statedLoudness: StatedLoudness | undefined;
  readonly #delay: number;
  readonly #frameSeconds: number;
  readonly #layout: Mp3Layout;
  /** Checkpoints counted from the first frame, and checkpoints counted from the last estimate. */
  #counted: SeekPoint[];
  #estimated: SeekPoint[] = [];
  #parts = 1;

  constructor(first: Mp3Part, source: ByteSource, statedLoudness?: StatedLoudness) {
    const { format, delay } = first;
    this.format = format;
    this.decoderDelay = Math.min(delay, MP3_DECODER_DELAY) / format.sampleRate;
    this.statedLoudness = statedLoudness;
    this.#delay = delay / format.sampleRate;
    this.#frameSeconds = first.frameSeconds;
    this.#layout = new Mp3Layout(first, source);
    this.#counted = [{ byte: first.start, time: 0 }];
    if (!(this.duration > 0)) throw new Error('The MP3 header leaves no audio');
  }

  get duration(): number {
    return this.#layout.end.time - this.#delay - this.#layout.padding;
  }

  async survey(source: ByteSource, seconds: number): Promise<void> {
    const layout = this.#layout;
    const readRange = peeksOf(source);
    while (layout.mayHaveMore && layout.statedEnd.time < seconds && this.#parts++ < MAX_PARTS) {
      const { statedEnd } = layout;
      const tags = await skipTags(readRange, statedEnd.byte);
      const part = await readMp3Part(readRange, tags, source.size);
      if (layout.statedEnd !== statedEnd) continue;
      if (part) layout.add(part);
      else layout.endAtStatedEnd();
    }
  }

  async *read(seconds: number, source: ByteSource): AsyncGenerator<FileRun> {
    const target = seconds + this.#delay - PREROLL;
    // Which frames hold the padding is known only when no more follow.
    let held: Packet[] = [];
    let reached: number | undefined;
    for await (const { time, packets } of this.#frames(this.#startFor(target, source), source)) {
      const heldAt = time - secondsOf(held);
      reached = time + secondsOf(packets);
      held = held.concat(packets);
      const ready = held.splice(0, held.length - PADDING_FRAMES);
      if (ready.length && heldAt + secondsOf(ready) > target)
        yield { time: heldAt - this.#delay, packets: ready };
    }
    if (reached === undefined) throw new Error('The MP3 has no frames where its header says');
    const end = reached - this.#delay - this.#layout.padding;
    yield { time: reached - secondsOf(held) - this.#delay, packets: held, end };
  }

  async *#frames(start: ReadStart, source: ByteSource): AsyncGenerator<FileRun> {
    const { byte, checkpoints } = start;
    const reader = new FrameReader(Infinity);
    let { time } = start;
    try {
      for await (const chunk of source.read(byte)) {
        // The header frames of later parts hold no audio, and some browsers drop them.
        const packets = reader.read(chunk).filter((packet) => !isMp3Header(packet));
        if (!packets.length) continue;
        if (time === undefined) {
          // A later read of this audio must find it at the same time, and not estimate again.
          time = this.#frameTimeAt(byte + reader.firstFrameAt!);
          this.#addCheckpoint({ byte: byte + reader.firstFrameAt!, time }, checkpoints);
        }
        const run = { time, packets };
        time += secondsOf(packets);
        this.#addCheckpoint({ byte: byte + reader.consumedBytes, time }, checkpoints);
        yield run;
      }
    } catch (error) {
      if (!(error instanceof Discontinuity)) throw error;
      this.#counted = [];
      this.#estimated = [];
      yield* this.#frames({ byte: error.at, time, checkpoints: this.#estimated }, source);
      return;
    }
    const isShort = (time ?? 0) < this.#layout.end.time - 1;
    if (isShort && reader.junk > MAX_JUNK_BYTES)
      throw new Error('The MP3 goes on in another format');
  }

  #addCheckpoint(point: SeekPoint, checkpoints: SeekPoint[]): void {
    if (point.time < (checkpoints.at(-1)?.time ?? -Infinity) + CHECKPOINT_STEP) return;
    checkpoints.push(point);
    if (checkpoints === this.#counted) this.#layout.correct(point);
  }

  /** Counting frames from a checkpoint is exact, where a seek table is not. */
  #startFor(time: number, source: ByteSource): ReadStart {
    const layout = this.#layout;
    for (const checkpoints of [this.#counted, this.#estimated]) {
      const point = checkpoints.findLast((one) => one.time <= Math.max(0, time));
      if (!point) continue;
      const bytesOn = layout.byteAt(time) - layout.byteAt(point.time);
      const isClose = time - point.time < (layout.isConstant ? CHECKPOINT_STEP : CHECKPOINT_REACH);
      const isCheap = !layout.isConstant && source.isCheapToRead(point.byte, point.byte + bytesOn);
      if (isClose || isCheap) return { ...point, checkpoints };
    }
    return { byte: layout.byteAt(time), checkpoints: (this.#estimated = []) };
  }

  #frameTimeAt(byte: number): number {
    return Math.round(this.#layout.timeAt(byte) / this.#frameSeconds) * this.#frameSeconds;
  }
}

export async function openMp3(source: ByteSource, tags: LeadingTags): Promise<AudioFile> {
  const first = await readMp3Part(rangeReaderOf(source), tags, source.size);
  if (!first) throw new Error('It is not an MP3');
  return new Mp3File(first, source, readGainTags(tags.texts));
}
