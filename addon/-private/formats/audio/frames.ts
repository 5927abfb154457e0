import { joinBytes, encodeUints } from '../bytes';
import { ID3_HEADER_BYTES, id3Length } from '../id3';
import type { AudioFormat, Packet } from './packet';

interface MpegFrameHeader {
  formatBits: number;
  describe(): AudioFormat;
  samples: number;
  length: number;
  /** An MP3 packet keeps its header, and an AAC packet does not. */
  payloadAt: number;
}

/** Enough for an ID3 header, and so for either kind of frame header. */
const HEADER_BYTES = ID3_HEADER_BYTES;
/** More bytes than this without a frame mean another format, not damage. */
const MAX_JUNK_BYTES = 48 * 1024;
const MPEG1_RATES = [44100, 48000, 32000];
const MPEG1_KBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
export const AAC_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000,
];

function adtsHeader(bytes: Uint8Array, at: number): MpegFrameHeader | undefined {
  const rateIndex = (bytes[at + 2]! >> 2) & 15;
  const sampleRate = AAC_RATES[rateIndex];
  const channels = ((bytes[at + 2]! & 1) << 2) | (bytes[at + 3]! >> 6);
  const length = ((bytes[at + 3]! & 3) << 11) | (bytes[at + 4]! << 3) | (bytes[at + 5]! >> 5);
  const payloadAt = bytes[at + 1]! & 1 ? 7 : 9;
  const holdsOneBlock = (bytes[at + 6]! & 3) === 0;
  if (!sampleRate || !channels || !holdsOneBlock || length <= payloadAt) return undefined;
  const config = (((bytes[at + 2]! >> 6) + 1) << 11) | (rateIndex << 7) | (channels << 3);
  return {
    formatBits: -config,
    describe: () => ({ codec: 'aac', sampleRate, channels, headers: [encodeUints(2, config)] }),
    samples: 1024,
    length,
    payloadAt,
  };
}

function layer3Header(bytes: Uint8Array, at: number): MpegFrameHeader | undefined {
  // Version bits 0 to 3 mean MPEG 2.5, none, 2 and 1, at these fractions of the MPEG 1 rates.
  const fraction = [0.25, 0, 0.5, 1][(bytes[at + 1]! >> 3) & 3]!;
  const third = bytes[at + 2]!;
  const kbits = (fraction === 1 ? MPEG1_KBITS : MPEG2_KBITS)[third >> 4];
  const sampleRate = (MPEG1_RATES[(third >> 2) & 3] ?? 0) * fraction;
  if (!kbits || !sampleRate) return undefined;
  const channels = bytes[at + 3]! >> 6 === 3 ? 1 : 2;
  const samples = fraction === 1 ? 1152 : 576;
  return {
    formatBits: sampleRate + channels,
    describe: () => ({ codec: 'mp3', sampleRate, channels, headers: [] }),
    samples,
    length: Math.floor((samples * kbits * 125) / sampleRate) + ((third >> 1) & 1),
    payloadAt: 0,
  };
}

function headerAt(bytes: Uint8Array, at: number): MpegFrameHeader | undefined {
  if (bytes[at] !== 0xff) return undefined;
  if ((bytes[at + 1]! & 0xf6) === 0xf0) return adtsHeader(bytes, at);
  return (bytes[at + 1]! & 0xe6) === 0xe2 ? layer3Header(bytes, at) : undefined;
}

/** Splits MP3 or ADTS AAC into packets, from any offset, and skips ID3 tags. */
export class FrameReader {
  readonly #maxJunk: number;
  #rest: Uint8Array = new Uint8Array();
  #format: AudioFormat | undefined;
  /** The format of the last frame; `undefined` after junk. */
  #formatBits: number | undefined;
  #tagLeft = 0;
  /** Bytes since the last frame that were neither frame nor tag. */
  junk = 0;
  consumedBytes = 0;
  firstFrameAt: number | undefined;

  constructor(maxJunk = MAX_JUNK_BYTES) {
    this.#maxJunk = maxJunk;
  }

  read(chunk: Uint8Array): Packet[] {
    const bytes = this.#rest.length ? joinBytes([this.#rest, chunk]) : chunk;
    const packets: Packet[] = [];
    let at = 0;
    for (let step; (step = this.#step(bytes, at, packets));) at += step;
    this.consumedBytes += at;
    this.#rest = bytes.slice(at);
    return packets;
  }

  /** Consumes a frame, part of a tag or a byte of junk. Returns 0 if it needs more bytes. */
  #step(bytes: Uint8Array, at: number, packets: Packet[]): number {
    const left = bytes.length - at;
    if (!this.#tagLeft && left < HEADER_BYTES) return 0;
    this.#tagLeft ||= id3Length(bytes, at);
    if (this.#tagLeft) {
      const skipped = Math.min(left, this.#tagLeft);
      this.#tagLeft -= skipped;
      return skipped;
    }

    const header = headerAt(bytes, at);
    if (!header) return this.#skipJunk();
    const { formatBits, samples, length, payloadAt } = header;
    if (formatBits !== this.#formatBits) {
      // Audio data can look like a header, so require a second frame of the same format.
      if (left < length + HEADER_BYTES) return 0;
      if (headerAt(bytes, at + length)?.formatBits !== formatBits) return this.#skipJunk();
      this.#formatBits = formatBits;
      this.#format = header.describe();
    }
    if (left < length) return 0;
    this.junk = 0;
    this.firstFrameAt ??= this.consumedBytes + at;
    const payload = bytes.subarray(at + payloadAt, at + length);
    packets.push({ format: this.#format!, samples, bytes: payload });
    return length;
  }

  #skipJunk(): number {
    this.#formatBits = undefined;
    if (++this.junk <= this.#maxJunk) return 1;
    throw new Error(`No MP3 or AAC frame was found in ${Math.round(this.#maxJunk / 1024)} kB`);
  }
}
