import { encodeAscii, joinBytes, viewOf } from '../bytes';
import type { AudioFormat } from './packet';

const MODE_BITS = 41;
const MAX_MODES = 64;
/** The decoder gets empty comments, or each new title would restart it. */
const NO_COMMENTS = joinBytes([encodeAscii('\x03vorbis'), new Uint8Array(8), Uint8Array.of(1)]);

/**
 * For each mode, whether it uses the long block. The modes end the setup header, so they are read
 * backwards, which spares decoding the codebooks before them.
 */
function readModes(setup: Uint8Array): boolean[] {
  const bitAt = (at: number): number => (setup[at >> 3]! >> (at & 7)) & 1;
  const bitsAt = (at: number, count: number): number => {
    let value = 0;
    while (count--) value = value * 2 + bitAt(at + count);
    return value;
  };
  const framingBit = 8 * (setup.length - 1) + 31 - Math.clz32(setup.at(-1) ?? 0);
  const candidates: boolean[] = [];
  let modes: boolean[] | undefined;
  for (let at = framingBit - MODE_BITS; at >= 6; at -= MODE_BITS) {
    // After its flag, a mode has two types that are always zero, and the number of a mapping.
    const isMode = bitsAt(at + 1, 32) === 0 && bitsAt(at + 33, 8) < MAX_MODES;
    if (!isMode || candidates.length === MAX_MODES) break;
    candidates.unshift(bitAt(at) === 1);
    if (bitsAt(at - 6, 6) + 1 === candidates.length) modes = [...candidates];
  }
  if (!modes) throw new Error('The Vorbis setup header is broken');
  return modes;
}

export function vorbisFormat(identification: Uint8Array, setup: Uint8Array): AudioFormat {
  return {
    codec: 'vorbis',
    channels: identification[11]!,
    sampleRate: viewOf(identification).getUint32(12, true),
    headers: [identification.slice(), NO_COMMENTS, setup.slice()],
  };
}

/** Counts the samples in each packet in turn. The count depends on the previous packet. */
export function vorbisCounter({ headers }: AudioFormat): (packet: Uint8Array) => number {
  const exponents = headers[0]![28]!;
  const [short, long] = [1 << (exponents & 15), 1 << (exponents >> 4)];
  const modes = readModes(headers[2]!);
  const modeMask = (1 << (32 - Math.clz32(modes.length - 1))) - 1;
  let previous: number | undefined;
  return ([first = 1]) => {
    if (first & 1) return 0;
    const size = modes[(first >> 1) & modeMask] ? long : short;
    const samples = ((previous ?? size) + size) / 4;
    previous = size;
    return samples;
  };
}
