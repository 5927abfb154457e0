import { splitTitle, type NowPlaying } from './now-playing';
import { decodeText } from './text';

const HEADER = 10;

const ascii = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

const sizeAt = (bytes: Uint8Array, at: number, bitsPerByte: number): number =>
  bytes.subarray(at, at + 4).reduce((size, byte) => size * 2 ** bitsPerByte + byte, 0);

/** Encoders put UTF-8 under the mark for Latin-1, so the bytes decide between those two. */
function frameText(body: Uint8Array): string {
  const [encoding, first] = body;
  const bytes = body.subarray(1);
  const lacksByteOrderMark = encoding === 2 || (encoding === 1 && first !== 0xff && first !== 0xfe);
  const text = lacksByteOrderMark
    ? new TextDecoder(encoding === 2 ? 'utf-16be' : 'utf-16le').decode(bytes)
    : decodeText(bytes);
  return text.split('\0', 1)[0]!.trim();
}

/** The text frames, by id, of the ID3v2.3 or 2.4 tags with which these bytes begin. */
export function readTextFrames(bytes: Uint8Array): Map<string, string> {
  const frames = new Map<string, string>();
  for (let tag = 0; ascii(bytes, tag, 3) === 'ID3';) {
    const isVersion3 = bytes[tag + 3] === 3;
    const bits = isVersion3 ? 8 : 7;
    const end = Math.min(bytes.length, tag + HEADER + sizeAt(bytes, tag + 6, 7));
    let at = tag + HEADER;
    const hasExtendedHeader = (bytes[tag + 5] ?? 0) & 0x40;
    if (hasExtendedHeader) at += sizeAt(bytes, at, bits) + (isVersion3 ? 4 : 0);
    while (at + HEADER <= end && bytes[at]) {
      const id = ascii(bytes, at, 4);
      const next = at + HEADER + sizeAt(bytes, at + 4, bits);
      if (id.startsWith('T') && next <= end)
        frames.set(id, frameText(bytes.subarray(at + HEADER, next)));
      at = next;
    }
    tag = Math.max(end, tag + HEADER);
  }
  return frames;
}

/** What the frames `TIT2` and `TPE1` say. Some stations write `Artist - Title` in the first. */
export function nowPlayingOf(title = '', artist = ''): NowPlaying | undefined {
  return artist ? { artist, title: title || undefined } : splitTitle(title);
}
