import { type AudioFile, type FileRun, readAtLeast, type ReadBytes } from './audio-file';
import { FrameReader, id3Length } from './frames';
import { MP3_DECODER_DELAY, type Mp3Header, readMp3Header } from './mp3-header';
import { type AudioFormat, type Packet, secondsOf } from './packet';

/** A byte at which a frame begins, and that frame's time. */
interface Checkpoint {
  byte: number;
  time: number;
}

/** Enough for the header and several frames at any bit rate. */
const OPENING_BYTES = 8 * 1024;
const MOST_TAGS = 8;
/** Seconds. A frame borrows bits from those before it. */
const PREROLL = 0.3;
/** Reading on from a checkpoint is exact where the seek table is not, and worth so many seconds. */
const CHECKPOINT_REACH = 15;
/** The most frames that an encoder's padding can fill. */
const PADDING_FRAMES = 8;

class Mp3File implements AudioFile {
  readonly format: AudioFormat;
  readonly duration: number;
  readonly decoderDelay: number;
  readonly #header: Mp3Header;
  readonly #first: Checkpoint;
  readonly #audioBytes: number;
  readonly #frameSeconds: number;
  /** The length of all the frames, with the encoder's delay and padding. */
  readonly #seconds: number;
  /** By their time in whole seconds. */
  readonly #checkpoints = new Map<number, Checkpoint>();

  constructor(header: Mp3Header, sample: Packet[], audioAt: number, size: number) {
    const { format, samples } = sample[0]!;
    const sampleBytes = sample.reduce((sum, { bytes }) => sum + bytes.length, 0);
    this.format = format;
    this.decoderDelay = Math.min(header.delay, MP3_DECODER_DELAY) / format.sampleRate;
    this.#header = header;
    this.#first = { byte: audioAt, time: -header.delay / format.sampleRate };
    this.#audioBytes = size - audioAt;
    this.#frameSeconds = samples / format.sampleRate;
    const frames = header.frames || Math.round((this.#audioBytes * sample.length) / sampleBytes);
    this.#seconds = frames * this.#frameSeconds;
    this.duration = this.#seconds - (header.delay + header.padding) / format.sampleRate;
    if (this.duration <= 0) throw new Error('The MP3 header leaves no audio');
  }

  async *read(seconds: number, readBytes: ReadBytes): AsyncGenerator<FileRun> {
    const wanted = seconds - PREROLL;
    const checkpoint = this.#checkpointBefore(wanted);
    const from = checkpoint?.byte ?? this.#estimateByte(wanted);
    const reader = new FrameReader(Infinity);
    let time = checkpoint?.time;
    // Which frames hold the padding is known only when no more follow.
    let held: Packet[] = [];
    for await (const chunk of readBytes(from)) {
      held = held.concat(reader.read(chunk));
      if (reader.firstFrameAt === undefined) continue;
      time ??= this.#estimateTime(wanted, reader.firstFrameAt);
      const reached = time + secondsOf(held);
      this.#checkpoints.set(Math.ceil(reached), { byte: from + reader.consumed, time: reached });
      const packets = held.splice(0, held.length - PADDING_FRAMES);
      const run = { time, packets };
      time += secondsOf(packets);
      if (packets.length && time > wanted) yield run;
    }
    time ??= wanted;
    const end = time + secondsOf(held) - this.#header.padding / this.format.sampleRate;
    yield { time, packets: held, end };
  }

  #checkpointBefore(time: number): Checkpoint | undefined {
    const reach = this.#header.isVariable ? CHECKPOINT_REACH : 1;
    for (let second = Math.floor(time); second > time - reach; second--) {
      const checkpoint = this.#checkpoints.get(second);
      if (checkpoint) return checkpoint;
    }
    return time < reach ? this.#first : undefined;
  }

  #estimateByte(time: number): number {
    const { isVariable, seekTable } = this.#header;
    let fraction = Math.min((time - this.#first.time) / this.#seconds, 1);
    if (isVariable && seekTable) {
      const index = Math.floor(100 * fraction);
      const [low = 256, high = 256] = seekTable.subarray(index);
      fraction = (low + (high - low) * (100 * fraction - index)) / 256;
    }
    return this.#first.byte + Math.floor(fraction * this.#audioBytes);
  }

  /** The time of a frame that lies `skipped` bytes after the estimate for `time`. */
  #estimateTime(time: number, skipped: number): number {
    const elapsed = time - this.#first.time + (skipped * this.#seconds) / this.#audioBytes;
    return this.#first.time + Math.round(elapsed / this.#frameSeconds) * this.#frameSeconds;
  }
}

/** Reads an MP3's header, stepping over its tags. It throws for anything else. */
export async function openMp3(readBytes: ReadBytes, size: number): Promise<AudioFile> {
  let at = 0;
  let opening = await readAtLeast(readBytes, at, OPENING_BYTES);
  for (let tags = 0; tags < MOST_TAGS && id3Length(opening); tags++) {
    at += id3Length(opening);
    opening = await readAtLeast(readBytes, at, OPENING_BYTES);
  }
  // Other containers can hold MP3 frames too, further in.
  const beginsAsMp3 = opening[0] === 0xff || opening[0] === 0;
  const reader = new FrameReader();
  const [first, ...rest] = beginsAsMp3 ? reader.read(opening) : [];
  if (first?.format.codec !== 'mp3' || !rest.length) throw new Error('It is not an MP3');

  const header = readMp3Header(first);
  const isConstant = rest.every(({ bytes }) => Math.abs(bytes.length - rest[0]!.bytes.length) <= 1);
  if (!header?.frames && !isConstant) throw new Error('The MP3 does not give its length');
  const audioAt = at + reader.firstFrameAt! + (header ? first.bytes.length : 0);
  return new Mp3File(header ?? { isVariable: false, delay: 0, padding: 0 }, rest, audioAt, size);
}
