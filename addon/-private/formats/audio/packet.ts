import { sameBytes } from '../bytes';

export type Codec = 'mp3' | 'aac' | 'opus' | 'vorbis' | 'flac';

export interface AudioFormat {
  readonly codec: Codec;
  readonly sampleRate: number;
  readonly channels: number;
  /** AAC's AudioSpecificConfig, the OpusHead, FLAC's STREAMINFO or Vorbis's three headers. */
  readonly headers: readonly Uint8Array[];
}

/** One frame of encoded audio, out of its container. */
export interface Packet {
  readonly format: AudioFormat;
  readonly samples: number;
  readonly bytes: Uint8Array;
}

/** Consecutive packets. `time` is in seconds. */
export interface Run {
  time: number;
  packets: Packet[];
}

export function secondsOf(packets: readonly Packet[]): number {
  return packets.reduce((sum, { samples, format }) => sum + samples / format.sampleRate, 0);
}

export function sameFormat(a: AudioFormat, b: AudioFormat | undefined): boolean {
  if (a === b) return true;
  return (
    a.codec === b?.codec &&
    a.sampleRate === b.sampleRate &&
    a.channels === b.channels &&
    a.headers.every((header, index) => sameBytes(header, b.headers[index]))
  );
}

export function groupByFormat(packets: readonly Packet[]): Packet[][] {
  const groups: Packet[][] = [];
  for (const packet of packets) {
    const group = groups.at(-1);
    if (group && sameFormat(packet.format, group[0]!.format)) group.push(packet);
    else groups.push([packet]);
  }
  return groups;
}
