import { joinBytes } from './text';

export interface Frame {
  type: 'audio/mpeg' | 'audio/aac';
  seconds: number;
  bytes: Uint8Array;
}

type Header = Omit<Frame, 'bytes'> & { length: number };

const HEADER_BYTES = 7;
const AAC_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000,
];
const MPEG1_RATES = [44100, 48000, 32000];
const MPEG1_KBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

function adtsHeader(bytes: Uint8Array, at: number): Header | undefined {
  const rate = AAC_RATES[(bytes[at + 2]! >> 2) & 15];
  const length = ((bytes[at + 3]! & 3) << 11) | (bytes[at + 4]! << 3) | (bytes[at + 5]! >> 5);
  if (!rate || length <= HEADER_BYTES) return undefined;
  return { type: 'audio/aac', length, seconds: (1024 * ((bytes[at + 6]! & 3) + 1)) / rate };
}

function layer3Header(bytes: Uint8Array, at: number): Header | undefined {
  // The version bits give MPEG 2.5, nothing, 2 and 1, whose rates are these fractions of MPEG 1's.
  const fraction = [0.25, 0, 0.5, 1][(bytes[at + 1]! >> 3) & 3]!;
  const third = bytes[at + 2]!;
  const kbits = (fraction === 1 ? MPEG1_KBITS : MPEG2_KBITS)[third >> 4];
  const rate = (MPEG1_RATES[(third >> 2) & 3] ?? 0) * fraction;
  if (!kbits || !rate) return undefined;
  const samples = fraction === 1 ? 1152 : 576;
  const length = Math.floor((samples * kbits * 125) / rate) + ((third >> 1) & 1);
  return { type: 'audio/mpeg', length, seconds: samples / rate };
}

function headerAt(bytes: Uint8Array, at: number): Header | undefined {
  if (bytes[at] !== 0xff) return undefined;
  if ((bytes[at + 1]! & 0xf6) === 0xf0) return adtsHeader(bytes, at);
  return (bytes[at + 1]! & 0xe6) === 0xe2 ? layer3Header(bytes, at) : undefined;
}

/** Cuts MP3 or ADTS AAC into whole frames, wherever in a frame the stream begins. */
export class FrameReader {
  #rest: Uint8Array = new Uint8Array();
  #inStep = false;
  /** Bytes since the last frame that belonged to none. */
  skipped = 0;

  read(chunk: Uint8Array): Frame[] {
    const bytes = joinBytes([this.#rest, chunk]);
    const frames: Frame[] = [];
    let at = 0;
    while (at + HEADER_BYTES <= bytes.length) {
      const header = headerAt(bytes, at);
      const end = at + (header?.length ?? 0);
      if (end + (this.#inStep ? 0 : HEADER_BYTES) > bytes.length) break;
      // Audio data can look like a header, so the first frame counts only if another follows it.
      if (header && (this.#inStep || headerAt(bytes, end)?.seconds === header.seconds)) {
        frames.push({ type: header.type, seconds: header.seconds, bytes: bytes.subarray(at, end) });
        this.#inStep = true;
        this.skipped = 0;
        at = end;
      } else {
        this.#inStep = false;
        this.skipped++;
        at++;
      }
    }
    this.#rest = bytes.subarray(at);
    return frames;
  }
}
