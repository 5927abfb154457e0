// FLAC frames (RFC 9639).
import { joinBytes, readUint } from '../bytes';
import { crcTable } from './crc';
import type { AudioFormat, Packet } from './packet';

export interface FlacFrame extends Packet {
  /** In samples. */
  start: number;
}

interface FlacFrameHeader {
  at: number;
  start: number;
  samples: number;
}

const MAX_HEADER_BYTES = 16;
const CRC_8 = crcTable(8, 0x07);
const CRC_16 = crcTable(16, 0x8005);

export function flacBitDepth(streamInfo: Uint8Array): number {
  return ((readUint(streamInfo, 12, 2) >> 4) & 31) + 1;
}

export function flacFormat(streamInfo: Uint8Array): AudioFormat {
  return {
    codec: 'flac',
    sampleRate: readUint(streamInfo, 10, 3) >> 4,
    channels: ((readUint(streamInfo, 12, 1) >> 1) & 7) + 1,
    headers: [streamInfo],
  };
}

/** A frame's number is of variable length, coded like UTF-8. */
function numberBytesOf(frame: Uint8Array): number {
  return Math.max(1, Math.clz32(~(readUint(frame, 4, 1) << 24)));
}

/** 0 if these bytes do not begin a frame. */
export function flacSamples(frame: Uint8Array): number {
  if (readUint(frame, 0, 2) >> 1 !== 0x7ffc) return 0;
  const code = readUint(frame, 2, 1) >> 4;
  if (code >= 8) return 1 << code;
  if (code < 6) return [0, 192, 576, 1152, 2304, 4608][code]!;
  return readUint(frame, 4 + numberBytesOf(frame), code - 5) + 1;
}

function headerAt(bytes: Uint8Array, at: number, blockSize: number): FlacFrameHeader | undefined {
  if (bytes[at + 1]! >> 1 !== 0x7c) return undefined;
  const header = bytes.subarray(at, at + MAX_HEADER_BYTES);
  const samples = flacSamples(header);
  const numberBytes = numberBytesOf(header);
  const [sizeCode, rateCode] = [header[2]! >> 4, header[2]! & 15];
  const extraBytes = ([1, 2][sizeCode - 6] ?? 0) + ([1, 2, 2][rateCode - 12] ?? 0);
  const checked = header.subarray(0, 5 + numberBytes + extraBytes);
  if (!samples || checked.reduce((crc, byte) => CRC_8[crc ^ byte]!, 0)) return undefined;

  const lead = header[4]! & (numberBytes > 1 ? 0x7f >> numberBytes : 0x7f);
  const number = header
    .subarray(5, 4 + numberBytes)
    .reduce((n, byte) => n * 64 + (byte & 63), lead);
  const countsSamples = header[1]! & 1;
  return { at, samples, start: countsSamples ? number : number * blockSize };
}

/** The length of the first frame, found by its checksum; 0 if it is incomplete. */
function checkedLength(bytes: Uint8Array): number {
  let length = 0;
  for (let at = 0, crc = 0; at < bytes.length; at++) {
    crc = ((crc << 8) & 0xffff) ^ CRC_16[(crc >> 8) ^ bytes[at]!]!;
    if (!crc) length = at + 1;
  }
  return length;
}

/** Splits FLAC into frames, from any offset. A frame ends where the next in number starts. */
export class FlacFrameReader {
  readonly #format: AudioFormat;
  readonly #blockSize: number;
  readonly #maxFrameBytes: number;
  #rest: Uint8Array = new Uint8Array();
  #searched = 0;
  /** Possible headers of the current frame. Audio data can look like a header. */
  #candidates: FlacFrameHeader[] = [];
  #hasFrame = false;

  constructor(format: AudioFormat) {
    const streamInfo = format.headers[0]!;
    const bits = flacBitDepth(streamInfo);
    this.#format = format;
    this.#blockSize = readUint(streamInfo, 2, 2);
    this.#maxFrameBytes = (this.#blockSize * format.channels * (bits + 1)) / 8 + 1024;
  }

  /** No next frame was found within the greatest possible distance. */
  get isLost(): boolean {
    return this.#searched > (this.#hasFrame ? 1 : 3) * this.#maxFrameBytes;
  }

  read(chunk: Uint8Array): FlacFrame[] {
    const bytes = joinBytes([this.#rest, chunk]);
    const frames = this.#search(bytes, bytes.length - MAX_HEADER_BYTES);
    const used = this.#hasFrame ? this.#candidates[0]!.at : 0;
    if (used) this.#candidates[0]!.at = 0;
    this.#rest = bytes.subarray(used);
    this.#searched -= used;
    return frames;
  }

  /** The last frames of the file, which a tag may follow. */
  finish(): FlacFrame[] {
    const frames = this.#search(this.#rest, this.#rest.length);
    const [last] = this.#candidates;
    const rest = last && this.#rest.subarray(last.at, last.at + this.#maxFrameBytes);
    const length = rest ? checkedLength(rest) : 0;
    return length ? [...frames, this.#frameOf(last!, rest!.subarray(0, length))] : frames;
  }

  #search(bytes: Uint8Array, end: number): FlacFrame[] {
    const frames: FlacFrame[] = [];
    for (let at = this.#searched; (at = bytes.indexOf(0xff, at)) >= 0 && at < end; at++) {
      const next = headerAt(bytes, at, this.#blockSize);
      if (!next) continue;
      const before = this.#candidates.find(({ start, samples }) => start + samples === next.start);
      if (before) {
        frames.push(this.#frameOf(before, bytes.subarray(before.at, at)));
        this.#candidates = [next];
        this.#hasFrame = true;
      } else if (!this.#hasFrame) {
        this.#candidates = [...this.#candidates.slice(-7), next];
      }
    }
    this.#searched = Math.max(this.#searched, end);
    return frames;
  }

  #frameOf({ start, samples }: FlacFrameHeader, bytes: Uint8Array): FlacFrame {
    return { format: this.#format, start, samples, bytes };
  }
}
