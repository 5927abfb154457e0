import { hasText, readUint } from '../bytes';
import type { ItunesTrim } from './itunes';
import type { Packet } from './packet';

/** The Xing, Info or VBRI header in an MP3's first frame, which then holds no audio. */
export interface Mp3Header {
  frames?: number;
  /** The size of the audio and this frame together. */
  bytes?: number;
  isVariable: boolean;
  /** For each hundredth of the duration, how far into the file it lies, in 256ths. */
  seekTable?: Uint8Array;
  /** Decoded samples to trim at each end. */
  delay: number;
  padding: number;
}

/** The samples by which every MP3 decoder lags. LAME's figures leave them out. */
export const MP3_DECODER_DELAY = 529;
/** The most samples that LAME's header can give. */
const MAX_TRIM_SAMPLES = 0xfff;
const VBRI_AT = 36;
const [HAS_FRAMES, HAS_BYTES, HAS_TABLE, HAS_QUALITY] = [1, 2, 4, 8];

function xingAt({ sampleRate, channels }: Packet['format']): number {
  const sideInfoBytes = sampleRate >= 32000 ? [17, 32] : [9, 17];
  return 4 + sideInfoBytes[channels - 1]!;
}

export function isMp3Header({ bytes, format }: Packet): boolean {
  if (format.codec !== 'mp3') return false;
  const at = xingAt(format);
  const isXing = hasText(bytes, 'Xing', at) || hasText(bytes, 'Info', at);
  return isXing || hasText(bytes, 'VBRI', VBRI_AT);
}

export function readMp3Header(packet: Packet): Mp3Header | undefined {
  const { bytes, format } = packet;
  if (!isMp3Header(packet)) return undefined;
  if (hasText(bytes, 'VBRI', VBRI_AT)) {
    const [size, frames] = [10, 14].map((at) => readUint(bytes, VBRI_AT + at, 4));
    return { frames, bytes: size, isVariable: true, delay: 0, padding: 0 };
  }
  let at = xingAt(format);
  const isVariable = hasText(bytes, 'Xing', at);
  const flags = readUint(bytes, at + 4, 4);
  at += 8;
  const field = (flag: number, size: number): Uint8Array | undefined =>
    flags & flag ? bytes.slice(at, (at += size)) : undefined;
  const frames = field(HAS_FRAMES, 4);
  const size = field(HAS_BYTES, 4);
  const seekTable = field(HAS_TABLE, 100);
  field(HAS_QUALITY, 4);
  if (at > bytes.length) throw new Error('The Xing header is longer than its frame');

  const isLame = ['LAME', 'Lavf', 'Lavc'].some((encoder) => hasText(bytes, encoder, at));
  const trims = readUint(bytes, at + 21, 3);
  return {
    frames: frames && readUint(frames, 0, 4),
    bytes: size && readUint(size, 0, 4),
    isVariable,
    seekTable,
    delay: isLame ? (trims >> 12) + MP3_DECODER_DELAY : 0,
    padding: isLame ? Math.max(0, (trims & MAX_TRIM_SAMPLES) - MP3_DECODER_DELAY) : 0,
  };
}

/** Like LAME's figures, those of iTunes leave out the decoder's delay. */
export function headerFromItunes(
  { delay, padding, length }: ItunesTrim,
  frameSamples: number,
  own: Mp3Header | undefined,
): Mp3Header | undefined {
  if (Math.max(delay, padding) > MAX_TRIM_SAMPLES) return own;
  return {
    isVariable: false,
    ...own,
    frames: own?.frames || Math.round((delay + length + padding) / frameSamples),
    delay: delay + MP3_DECODER_DELAY,
    padding: Math.max(0, padding - MP3_DECODER_DELAY),
  };
}
