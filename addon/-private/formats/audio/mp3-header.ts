import { hasText, readUint } from './bytes';
import type { Packet } from './packet';

/** What an encoder says in an MP3's first frame, which then holds no audio. */
export interface Mp3Header {
  frames?: number;
  isVariable: boolean;
  /** For each hundredth of the duration, how far into the file it lies, in 256ths. */
  seekTable?: Uint8Array;
  /** Samples of decoded audio to leave out at each end. */
  delay: number;
  padding: number;
}

/** Every MP3 decoder's output lags by so many samples, which LAME's figures leave out. */
export const MP3_DECODER_DELAY = 529;
const VBRI_AT = 36;
const [HAS_FRAMES, HAS_BYTES, HAS_TABLE, HAS_QUALITY] = [1, 2, 4, 8];

export function readMp3Header({ bytes, format }: Packet): Mp3Header | undefined {
  if (hasText(bytes, 'VBRI', VBRI_AT)) {
    return { frames: readUint(bytes, VBRI_AT + 14, 4), isVariable: true, delay: 0, padding: 0 };
  }
  const sideInfoBytes = format.sampleRate >= 32000 ? [17, 32] : [9, 17];
  let at = 4 + sideInfoBytes[format.channels - 1]!;
  const isVariable = hasText(bytes, 'Xing', at);
  if (!isVariable && !hasText(bytes, 'Info', at)) return undefined;

  const flags = readUint(bytes, at + 4, 4);
  at += 8;
  const field = (flag: number, size: number): Uint8Array | undefined =>
    flags & flag ? bytes.slice(at, (at += size)) : undefined;
  const frames = field(HAS_FRAMES, 4);
  field(HAS_BYTES, 4);
  const seekTable = field(HAS_TABLE, 100);
  field(HAS_QUALITY, 4);
  if (at > bytes.length) throw new Error('The Xing header is longer than its frame');

  const isLame = ['LAME', 'Lavf', 'Lavc'].some((encoder) => hasText(bytes, encoder, at));
  const trims = readUint(bytes, at + 21, 3);
  return {
    frames: frames && readUint(frames, 0, 4),
    isVariable,
    seekTable,
    delay: isLame ? (trims >> 12) + MP3_DECODER_DELAY : 0,
    padding: isLame ? Math.max(0, (trims & 0xfff) - MP3_DECODER_DELAY) : 0,
  };
}
