// Writes ID3 tags and MP4 boxes as bytes. A number in place of a part stands for so many zeros.

export const utf8 = (text) => [...new TextEncoder().encode(text)];

export function utf16(text, isLittleEndian) {
  const units = Array.from({ length: text.length }, (_, n) => text.charCodeAt(n));
  return units.flatMap((unit) =>
    isLittleEndian ? [unit & 255, unit >> 8] : [unit >> 8, unit & 255],
  );
}

export const bigEndian = (value, length = 4, bits = 8) =>
  Array.from({ length }, (_, n) => Math.floor(value / 2 ** (bits * (length - 1 - n))) % 2 ** bits);

/** A file that holds only its written parts, so that one of 200 MB costs nothing. It logs its reads. */
export function sparseFile(parts) {
  const reads = [];
  async function read(offset, length) {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, sizeOf(parts) - offset)));
    let at = -offset;
    for (const part of parts) {
      const isInRange = part.length && at < bytes.length && at + part.length > 0;
      if (isInRange) bytes.set(part.slice(Math.max(0, -at), bytes.length - at), Math.max(0, at));
      at += part.length ?? part;
    }
    reads.push(bytes.length);
    return bytes;
  }
  return { read, reads };
}

export const sizeOf = (parts) => parts.reduce((sum, part) => sum + (part.length ?? part), 0);

const unsynchronised = (parts) => [
  parts.flat().flatMap((byte) => (byte === 255 ? [255, 0] : byte)),
];

const TEXT = [
  (text) => [0, ...[...text].map((character) => character.charCodeAt(0)), 0],
  (text) => [1, ...utf16(`\ufeff${text}\0`, true)],
  (text) => [2, ...utf16(text)],
  (text) => [3, ...utf8(text)],
];

/** `sizeBits: 8` in version 4 is the mistake that iTunes made. */
export function id3Tag(chapters, options = {}) {
  const { version = 3, encoding = 1, cover = 0, isUnsynchronised, isExtended } = options;
  const { sizeBits = version === 4 ? 7 : 8 } = options;
  const frame = (id, parts, flags = 0) => [
    [...utf8(id), ...bigEndian(sizeOf(parts), 4, sizeBits), 0, flags],
    ...parts,
  ];
  const outer = (id, parts) =>
    isUnsynchronised && version === 4 ? frame(id, unsynchronised(parts), 2) : frame(id, parts);
  const picture = (size) => frame('APIC', [utf8('\0image/jpeg\0\x03\0'), size]);
  const listed = chapters.flatMap(({ toc }, n) => (toc === false ? [] : `c${n}\0`));
  const frames = [
    ...(isExtended ? [version === 4 ? [0, 0, 0, 6, 1, 0] : [0, 0, 0, 6, 0, 0, 0, 0, 0, 0]] : []),
    ...(cover ? picture(cover) : []),
    ...outer('CTOC', [[...utf8('toc\0'), 3, listed.length % 256, ...utf8(listed.join(''))]]),
    ...chapters.flatMap(({ start, end = 0xffffffff, title, url, image }, n) =>
      outer('CHAP', [
        [...utf8(`c${n}\0`), ...bigEndian(start), ...bigEndian(end), ...Array(8).fill(255)],
        ...(typeof image === 'number' ? picture(image) : []),
        ...frame('TIT2', [TEXT[encoding](title)]),
        ...(url ? frame('WXXX', [[...TEXT[1]('link'), ...utf8(url)]]) : []),
        ...(typeof image === 'string' ? frame('APIC', [utf8(`\0-->\0\0\0${image}`)]) : []),
      ]),
    ),
    Array(32).fill(0),
  ];
  const body = isUnsynchronised && version === 3 ? unsynchronised(frames) : frames;
  const flags = (isUnsynchronised ? 0x80 : 0) | (isExtended ? 0x40 : 0);
  return [[...utf8('ID3'), version, 0, flags, ...bigEndian(sizeOf(body), 4, 7)], ...body];
}

const box = (type, ...parts) => [[...bigEndian(8 + sizeOf(parts)), ...utf8(type)], ...parts];
const words = (...numbers) => numbers.flatMap((number) => bigEndian(number));

function track(id, handler, tables, ...more) {
  const media = box(
    'mdia',
    ...box('mdhd', words(0, 0, 0, 1000, 0, 0)),
    ...box('hdlr', [...words(0, 0), ...utf8(handler)]),
    ...box('minf', ...box('stbl', ...tables)),
  );
  return box('trak', ...box('tkhd', words(0, 0, 0, id)), ...more, ...media);
}

function titleSample({ title, url }) {
  const link = url ? box('href', [0, 0, 0, 0, url.length, ...utf8(url), 0]).flat() : [];
  return [...bigEndian(utf8(title).length, 2), ...utf8(title), ...link];
}

const handlerOf = (kind) => (kind === 'pictures' ? 'vide' : 'text');
const SAMPLES = {
  titles: titleSample,
  plainTitles: ({ title }) => titleSample({ title }),
  links: ({ url }) => titleSample({ title: ' ', url }),
  pictures: ({ picture = [0] }) => picture,
};

/**
 * Its index comes last. `form` is `'track'`, `'nero'` or `'both'`, and `tracks` names what each chapter
 * track holds. `spread` is how much audio lies between their samples.
 */
export function mp4File(chapters, options = {}) {
  const { form = 'track', tracks = ['titles'], audio = 1000, index = 100, spread = 0 } = options;
  const head = box('ftyp', utf8('M4A '));
  const data = [];
  let written = sizeOf(head) + 16;
  const count = chapters.length;
  const lengths = chapters.map(({ start }, n) => (chapters[n + 1]?.start ?? start + 1) - start);
  const chapterTracks = tracks.flatMap((kind, n) => {
    const samples = chapters.map(SAMPLES[kind]);
    const offsets = samples.map((sample) => {
      const offset = written;
      data.push(sample, spread);
      written += sample.length + spread;
      return offset;
    });
    return track(n + 2, handlerOf(kind), [
      ...box('stts', words(0, count, ...lengths.flatMap((length) => [1, length]))),
      ...box('stsc', words(0, 1, 1, 1, 1)),
      ...box('stsz', words(0, 0, count, ...samples.map(({ length }) => length))),
      ...box('co64', [...words(0, count), ...offsets.flatMap((offset) => bigEndian(offset, 8))]),
    ]);
  });
  const list = chapters
    .slice(0, 255)
    .map(({ start, title }) => [
      ...bigEndian(start * 10_000, 8),
      utf8(title).length,
      ...utf8(title),
    ]);
  const nero = box('udta', ...box('chpl', [1, 0, 0, 0, 0, 0, 0, 0, list.length, ...list.flat()]));
  const references = box('tref', ...box('chap', words(...tracks.map((_, n) => n + 2))));
  const wideHeader = [...words(1), ...utf8('mdat'), ...bigEndian(16 + sizeOf(data) + audio, 8)];
  return [
    ...head,
    wideHeader,
    ...data,
    audio,
    ...box(
      'moov',
      ...track(1, 'soun', box('stsz', index), ...references),
      ...(form === 'nero' ? [] : chapterTracks),
      ...(form === 'track' ? [] : nero),
    ),
  ];
}
