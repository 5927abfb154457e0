// ffmpeg cannot write an MP4's freeform tags. So it writes a comment of their size, to be replaced.
const BOX_HEADER = 8;
/** A comment's own box, its `data` box, and that one's type and locale. */
const COMMENT_HEADERS = 24;

function box(type, ...parts) {
  const bytes = Buffer.concat([
    Buffer.alloc(4),
    ...[type, ...parts].map((one) => Buffer.from(one)),
  ]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

function freeform(tags) {
  const boxes = Object.entries(tags).map(([name, value]) =>
    box(
      '----',
      box('mean', Buffer.alloc(4), 'com.apple.iTunes'),
      box('name', Buffer.alloc(4), name),
      box('data', [0, 0, 0, 1, 0, 0, 0, 0], `${value}`),
    ),
  );
  return Buffer.concat([...boxes, box('free', Buffer.alloc(COMMENT_HEADERS - BOX_HEADER))]);
}

export const placeholderFor = (tags) => '#'.repeat(freeform(tags).length - COMMENT_HEADERS);

export function replacePlaceholder(bytes, tags) {
  bytes.set(freeform(tags), bytes.indexOf('\xa9cmt\0', 0, 'latin1') - 4);
}
