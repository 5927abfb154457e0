import type { ReadRange } from '../bytes';
import { FrameReader } from './frames';
import type { LeadingTags } from './id3-tags';
import { headerFromItunes, type Mp3Header, readMp3Header } from './mp3-header';
import { type AudioFormat, type Packet, secondsOf } from './packet';

/** The start of one encoder's output. A file may be several parts, joined end to end. */
export interface Mp3Part {
  format: AudioFormat;
  frameSeconds: number;
  start: number;
  /** Bytes a second, in its first frames. */
  rate: number;
  isConstant: boolean;
  /** `delay` is in samples, and `padding` in seconds. */
  delay: number;
  padding: number;
  stated?: { bytes: number; seconds: number; seekTable?: Uint8Array };
}

/** Enough for the header and several frames at any bit rate. */
const OPENING_BYTES = 8 * 1024;
const MIN_FRAMES = 2;
const ADTS_HEADER_BYTES = 7;
/** An MP3's bit rate is a whole number of 8 kbit/s. */
const RATE_STEP = 1000;

function rateOf(frames: Packet[], isConstant: boolean): number {
  const framing = frames[0]!.format.codec === 'aac' ? ADTS_HEADER_BYTES : 0;
  const bytes = frames.reduce((sum, frame) => sum + frame.bytes.length + framing, 0);
  const rate = bytes / secondsOf(frames);
  return isConstant ? Math.round(rate / RATE_STEP) * RATE_STEP : rate;
}

function looksConstant(frames: Packet[], header: Mp3Header | undefined): boolean {
  const { format, bytes } = frames[0]!;
  const isEven = frames.every((frame) => Math.abs(frame.bytes.length - bytes.length) <= 1);
  return format.codec === 'mp3' && isEven && !header?.isVariable;
}

export async function readMp3Part(
  readRange: ReadRange,
  tags: LeadingTags,
  fileSize: number,
): Promise<Mp3Part | undefined> {
  const reader = new FrameReader();
  const frames = reader.read(await readRange(tags.end, OPENING_BYTES));
  if (frames.length < MIN_FRAMES) return undefined;
  const { format, samples } = frames[0]!;
  const own = readMp3Header(frames[0]!);
  const headerBytes = own ? frames.shift()!.bytes.length : 0;
  const header = tags.trim && !own?.delay ? headerFromItunes(tags.trim, samples, own) : own;

  const start = tags.end + reader.firstFrameAt! + headerBytes;
  const isConstant = looksConstant(frames, header);
  const rate = rateOf(frames, isConstant);
  const frameSeconds = samples / format.sampleRate;
  const seconds = (header?.frames ?? 0) * frameSeconds;
  // Some tools include the tags in the header's byte count, and some give no count.
  const hasOwnCount = header?.bytes && header.bytes > headerBytes && header.bytes !== fileSize;
  const counted = hasOwnCount ? header.bytes! - headerBytes : fileSize - start;
  const bytes = header?.bytes || !isConstant ? counted : Math.round(seconds * rate);
  return {
    format,
    frameSeconds,
    start,
    rate,
    isConstant,
    delay: header?.delay ?? 0,
    padding: (header?.padding ?? 0) / format.sampleRate,
    stated: seconds && bytes > 0 ? { bytes, seconds, seekTable: header?.seekTable } : undefined,
  };
}
