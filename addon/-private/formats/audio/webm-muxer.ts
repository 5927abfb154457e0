// WebM with one audio track, for Media Source. MP4 cannot hold Vorbis.
import { encodeAscii, joinBytes, totalLength, encodeUints, viewOf } from '../bytes';
import type { AudioFormat, Packet } from './packet';

const ID = {
  ebml: 0x1a45dfa3,
  docType: 0x4282,
  docTypeVersion: 0x4287,
  docTypeReadVersion: 0x4285,
  segment: 0x18538067,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  trackNumber: 0xd7,
  trackUid: 0x73c5,
  trackType: 0x83,
  codecId: 0x86,
  codecPrivate: 0x63a2,
  audio: 0xe1,
  samplingFrequency: 0xb5,
  channels: 0x9f,
  cluster: 0x1f43b675,
  timestamp: 0xe7,
  blockGroup: 0xa0,
  block: 0xa1,
  blockDuration: 0x9b,
};
const TRACK = 1;
const AUDIO_TRACK = 2;
const NANOSECONDS_PER_TICK = 1e6;
const UNKNOWN_SIZE = Uint8Array.of(1, 255, 255, 255, 255, 255, 255, 255);
const FOUR_BYTE_SIZE = 0x10000000;
/** A block's time is a signed 16-bit offset from its cluster's. */
const MAX_CLUSTER_MS = 30_000;

function element(id: number, ...parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const size = encodeUints(4, FOUR_BYTE_SIZE + totalLength(parts));
  const idBytes = 4 - (Math.clz32(id) >> 3);
  return joinBytes([encodeUints(idBytes, id), size, ...parts]);
}

function uintElement(id: number, value: number, size = 1): Uint8Array {
  return element(id, encodeUints(size, value));
}

function float(value: number): Uint8Array {
  const bytes = new Uint8Array(8);
  viewOf(bytes).setFloat64(0, value);
  return bytes;
}

/** Xiph lacing: the count, the lengths of all headers but the last, then the headers. */
function laced(headers: readonly Uint8Array[]): Uint8Array {
  const lengths = headers
    .slice(0, -1)
    .flatMap(({ length }) => [...Array<number>(Math.floor(length / 255)).fill(255), length % 255]);
  return joinBytes([encodeUints(1, headers.length - 1, ...lengths), ...headers]);
}

export function webmHeader(format: AudioFormat): Uint8Array<ArrayBuffer> {
  const { codec, headers, sampleRate, channels } = format;
  const rate = element(ID.samplingFrequency, float(sampleRate));
  const track = element(
    ID.trackEntry,
    uintElement(ID.trackNumber, TRACK),
    uintElement(ID.trackUid, TRACK),
    uintElement(ID.trackType, AUDIO_TRACK),
    element(ID.codecId, encodeAscii(`A_${codec.toUpperCase()}`)),
    element(ID.codecPrivate, headers.length > 1 ? laced(headers) : headers[0]!),
    element(ID.audio, rate, uintElement(ID.channels, channels)),
  );
  const versions = [uintElement(ID.docTypeVersion, 2), uintElement(ID.docTypeReadVersion, 2)];
  return joinBytes([
    element(ID.ebml, element(ID.docType, encodeAscii('webm')), ...versions),
    encodeUints(4, ID.segment),
    UNKNOWN_SIZE,
    element(ID.info, uintElement(ID.timestampScale, NANOSECONDS_PER_TICK, 4)),
    element(ID.tracks, track),
  ]);
}

/** The packets share one format. `start` is in samples. */
export function webmClusters(packets: readonly Packet[], start: number): Uint8Array<ArrayBuffer> {
  const clusters: { time: number; blocks: Uint8Array[] }[] = [];
  let sample = start;
  for (const { format, samples, bytes } of packets) {
    const from = Math.round((1000 * sample) / format.sampleRate);
    const to = Math.round((1000 * (sample += samples)) / format.sampleRate);
    let cluster = clusters.at(-1);
    if (!cluster || from - cluster.time > MAX_CLUSTER_MS) {
      clusters.push((cluster = { time: from, blocks: [] }));
    }
    const header = [
      encodeUints(1, 0x80 + TRACK),
      encodeUints(2, from - cluster.time),
      encodeUints(1, 0),
    ];
    const duration = uintElement(ID.blockDuration, to - from, 2);
    cluster.blocks.push(element(ID.blockGroup, element(ID.block, ...header, bytes), duration));
  }
  return joinBytes(
    clusters.map(({ time, blocks }) =>
      element(ID.cluster, uintElement(ID.timestamp, time, 6), joinBytes(blocks)),
    ),
  );
}
