// A recording in Ogg, looped as a station chains it: each turn, and each title, is a new link.
import { recorded } from './recordings.mjs';

const RATES = { vorbis: 48000, opus: 48000, flac: 16000 };
const [FIRST, LAST] = [2, 4];

function readPages(bytes) {
  const pages = [];
  for (let at = 0; at < bytes.length;) {
    const lacing = [...bytes.subarray(at + 27, at + 27 + bytes[at + 26])];
    const granule = bytes.readBigInt64LE(at + 6);
    const from = at + 27 + lacing.length;
    at = lacing.reduce((sum, size) => sum + size, from);
    pages.push({ granule, lacing, body: bytes.subarray(from, at) });
  }
  return pages;
}

function writePage({ granule, lacing, body }, flags, serial, sequence) {
  const header = Buffer.alloc(26);
  header.write('OggS');
  header.writeUInt8(flags, 5);
  header.writeBigInt64LE(granule, 6);
  header.writeUInt32LE(serial, 14);
  header.writeUInt32LE(sequence, 18);
  const page = Buffer.concat([header, Buffer.of(lacing.length, ...lacing), body]);
  const shift = (crc) => (crc & 0x80000000 ? (crc << 1) ^ 0x04c11db7 : crc << 1);
  const crc = page.reduce(
    (sum, byte) =>
      Array(8)
        .fill()
        .reduce(shift, sum ^ (byte << 24)),
    0,
  );
  page.writeInt32LE(crc, 22);
  return page;
}

/** The page of comments, with the route's in place of the recording's. They must fit one segment. */
function withComments(page, { live, artist, title }) {
  const sized = (text) => [Buffer.of(Buffer.byteLength(text), 0, 0, 0), Buffer.from(text)];
  const tags = Object.entries({ ARTIST: artist, TITLE: title }).filter(([, value]) => value);
  const block = Buffer.concat([
    ...sized('host'),
    Buffer.of(tags.length, 0, 0, 0),
    ...tags.flatMap((tag) => sized(tag.join('='))),
  ]);
  const packet = Buffer.concat(
    {
      vorbis: [Buffer.from('\x03vorbis'), block, Buffer.of(1)],
      opus: [Buffer.from('OpusTags'), block],
      flac: [Buffer.of(0x84, 0, 0, block.length), block],
    }[live],
  );
  return {
    granule: 0n,
    lacing: page.lacing.with(0, packet.length),
    body: Buffer.concat([packet, page.body.subarray(page.lacing[0])]),
  };
}

/** Gives a function that returns what is new up to so many seconds, for one listener from `start`. */
export function chainedOgg(route, start) {
  const [identity, comments, ...pages] = readPages(recorded(`tune.${route.live}.ogg`));
  const seconds = ({ granule }) => Number(granule) / RATES[route.live];
  const endOf = (index) =>
    Math.floor(index / pages.length) * seconds(pages.at(-1)) + seconds(pages[index % pages.length]);
  let [next, serial, sequence, title] = [0, 0, 0];
  while (endOf(next) <= start) next++;

  return (until) => {
    const written = [];
    const write = (page, flags = 0) => written.push(writePage(page, flags, serial, sequence++));
    for (; endOf(next) <= until; next++) {
      if (!sequence) {
        [serial, title] = [serial + 1, route.title];
        write(identity, FIRST);
        write(withComments(comments, route));
      }
      const endsLink = title !== route.title || (next + 1) % pages.length === 0;
      write(pages[next % pages.length], endsLink ? LAST : 0);
      if (endsLink) sequence = 0;
    }
    return Buffer.concat(written);
  };
}
