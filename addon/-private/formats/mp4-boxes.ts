import { decodeAscii, readUint } from './bytes';

interface BoxHeader {
  type: string;
  bodyAt: number;
  /** Includes the header. */
  size: number;
}

export const MAX_BOX_HEADER_BYTES = 16;
const MAX_CHILDREN = 1024;

/** `room` is what is left of the box's parent. `message` replaces the error for a wrong size. */
export function readBoxHeader(bytes: Uint8Array, room: number, message?: string): BoxHeader {
  const type = decodeAscii(bytes, 4, 4).replace(/[^ -~]/g, '?');
  const short = readUint(bytes, 0, 4);
  const bodyAt = short === 1 ? 16 : 8;
  const size = short === 1 ? readUint(bytes, 8, 8) : short || room;
  if (size >= bodyAt && size <= room) return { type, bodyAt, size };
  throw new Error(message ?? `The MP4 box "${type}" has an impossible size`);
}

/** The field after the two dates: the timescale in `mvhd` and `mdhd`, the track's id in `tkhd`. */
export function fieldAfterDates(box: Uint8Array): number {
  return readUint(box, box[0] ? 20 : 12, 4);
}

export function findBoxes(parent: Uint8Array, type: string): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let at = 0, count = 0; at + 8 <= parent.length; count++) {
    if (count === MAX_CHILDREN) throw new Error('An MP4 box holds too many others');
    const header = readBoxHeader(parent.subarray(at), parent.length - at);
    if (header.type === type) found.push(parent.subarray(at + header.bodyAt, at + header.size));
    at += header.size;
  }
  return found;
}

export function findBox(parent: Uint8Array, path: string): Uint8Array | undefined {
  let box: Uint8Array | undefined = parent;
  for (const type of path.split('/')) box &&= findBoxes(box, type)[0];
  return box;
}

export function requireBox(parent: Uint8Array, path: string): Uint8Array {
  const box = findBox(parent, path);
  if (!box) throw new Error(`The MP4 box "${path}" is missing`);
  return box;
}
