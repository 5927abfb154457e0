// Builds MP3, ADTS, Ogg and MP4 bytes for the parsers' tests.
import { encodeAscii, joinBytes, encodeUints } from 'ember-stereo/-private/formats/bytes';
import { oggChecksum } from 'ember-stereo/-private/formats/audio/ogg-pages';

export const range = (from, to) => Array.from({ length: to - from }, (_, n) => from + n);
export const bytesOf = (...parts) =>
  joinBytes(
    parts.map((part) => (typeof part === 'string' ? encodeAscii(part) : Uint8Array.from(part))),
  );
export const zeros = (count) => new Uint8Array(count);
const littleEndian = (value) => encodeUints(4, value).reverse();

/** Every packet built here ends in its own number. */
export const numbered = (number, length) => bytesOf(zeros(length - 2), encodeUints(2, number));
export const numberOf = ({ bytes }) => bytes.at(-2) * 256 + bytes.at(-1);

/** A mono frame of 24 ms at 48 kHz: 128 kbit/s, or 64. */
export function mp3Frame(number, isSmall = false) {
  return bytesOf([0xff, 0xfb, isSmall ? 0x54 : 0x94, 0xc0], numbered(number, isSmall ? 188 : 380));
}

export function lameFrame({ frames, bytes, delay, padding, tag = 'Info' }) {
  const frame = mp3Frame(0);
  const trims = encodeUints(3, (delay << 12) | padding);
  frame.set(
    bytesOf(
      tag,
      bytes ? encodeUints(4, 3, frames, bytes) : encodeUints(4, 1, frames),
      'LAME',
      zeros(17),
      trims,
    ),
    21,
  );
  return frame;
}

/** AAC-LC, stereo, at 44.1 kHz. */
export function adtsFrame(number, size) {
  return bytesOf(
    [0xff, 0xf1, 0x50],
    encodeUints(3, 0x80001f | ((size + 7) << 5)),
    [0xfc],
    numbered(number, size),
  );
}

export function id3Tag(body) {
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 127);
  return bytesOf('ID3', [4, 0, 0], size, body);
}

/** One logical stream, with at most `segments` lacing values in a page. */
export function oggPages(serial, [identity, ...packets], segments = 255) {
  const pieces = (packet) =>
    range(0, Math.floor(packet.length / 255) + 1).map((n) =>
      packet.subarray(255 * n, 255 * n + 255),
    );
  const rest = packets.flatMap(pieces);
  const groups = [pieces(identity)];
  while (rest.length) groups.push(rest.splice(0, segments));
  return groups.map((group, sequence) => {
    const flags = sequence ? Number(groups[sequence - 1].at(-1).length === 255) : 2;
    const numbers = [littleEndian(serial), littleEndian(sequence), zeros(4)];
    const lacing = [group.length, ...group.map(({ length }) => length)];
    const page = bytesOf('OggS', [0, flags], zeros(8), ...numbers, lacing, ...group);
    page.set(littleEndian(oggChecksum(page) >>> 0), 22);
    return page;
  });
}

export function comments(...tags) {
  const sized = (text) => new TextEncoder().encode(text);
  const entries = tags.map(sized).flatMap((tag) => [littleEndian(tag.length), tag]);
  return bytesOf(zeros(4), littleEndian(tags.length), ...entries);
}

export function opusHeaders(...tags) {
  return [bytesOf('OpusHead', [1, 2], zeros(9)), bytesOf('OpusTags', comments(...tags))];
}

/** 20 ms. */
export const opusPacket = (number, size) => bytesOf([0xfc], numbered(number, size));

export function box(type, ...parts) {
  const body = bytesOf(...parts);
  return bytesOf(encodeUints(4, body.length + 8), type, body);
}

const table = (type, rows) => box(type, encodeUints(4, 0, rows.length, ...rows.flat()));

/** AAC at 48 kHz, whose packets have these sizes and lie in chunks with `gap` bytes between them. */
export function m4a({
  sizes,
  perChunk = 3,
  gap = 0,
  delay = 1024,
  padding = 0,
  indexLast,
  apple,
  durations,
  emptyEdit,
}) {
  const chunks = range(0, Math.ceil(sizes.length / perChunk)).map((chunk) =>
    bytesOf(
      zeros(gap),
      ...sizes
        .slice(chunk * perChunk, (chunk + 1) * perChunk)
        .map((size, n) => numbered(chunk * perChunk + n, size)),
    ),
  );
  const ticks = durations?.reduce((sum, one) => sum + one) ?? 1024 * sizes.length;
  const length = ticks - delay - padding;
  const hex = [0, delay, padding, length]
    .map((n) => ` ${n.toString(16).padStart(8, '0')}`)
    .join('');
  const tag = box('----', box('name', zeros(4), 'iTunSMPB'), box('data', zeros(8), hex));
  const config = [3, 22, 0, 0, 0, 4, 17, 0x40, ...zeros(12), 5, 2, 0x11, 0x88];
  const entry = box('mp4a', zeros(16), encodeUints(2, 1), zeros(10), box('esds', zeros(4), config));
  const clock = encodeUints(4, 0, 0, 0, 48000, 0);
  const index = (at) => {
    const samples = box(
      'stbl',
      box('stsd', encodeUints(4, 0, 1), entry),
      table(
        'stts',
        durations?.map((duration) => [1, duration]) ?? [
          [sizes.length - 1, 1024],
          [1, apple ? 1024 : 1024 - padding],
        ],
      ),
      table('stsc', [[1, perChunk, 1]]),
      box('stsz', encodeUints(4, 0, 0, sizes.length, ...sizes)),
      table(
        'stco',
        chunks.map((chunk) => [(at += chunk.length) - chunk.length + gap]),
      ),
    );
    const media = box(
      'mdia',
      box('mdhd', clock),
      box('hdlr', zeros(8), 'soun'),
      box('minf', samples),
    );
    const edits = apple
      ? []
      : box(
          'edts',
          table('elst', [
            ...(emptyEdit ? [[4800, 2 ** 32 - 1, 0x10000]] : []),
            [length, delay, 0x10000],
          ]),
        );
    const tags = apple ? box('udta', box('meta', zeros(4), box('ilst', tag))) : [];
    return box('moov', box('mvhd', clock), box('trak', edits, media), tags);
  };
  const [type, data] = [box('ftyp', 'M4A '), box('mdat', ...chunks)];
  if (indexLast) return bytesOf(type, data, index(type.length + 8));
  return bytesOf(type, index(type.length + index(0).length + 8), data);
}

/** A `ByteSource` over these bytes, which counts what it has given. */
export function sourceOf(bytes, sizes = [4096]) {
  return {
    size: bytes.length,
    count: 0,
    async *read(from) {
      for (let at = from, turn = 0; at < bytes.length;) {
        const chunk = bytes.subarray(at, (at += sizes[turn++ % sizes.length]));
        this.count += chunk.length;
        yield chunk;
      }
    },
    async peek(from, length) {
      this.count += length;
      return bytes.subarray(from, from + length);
    },
    isCheapToRead: () => false,
  };
}
