import { readUint } from 'ember-stereo/-private/formats/bytes';
import { FrameReader } from 'ember-stereo/-private/formats/audio/frames';
import { requireBox } from 'ember-stereo/-private/formats/mp4-boxes';
import { mp4Fragment } from 'ember-stereo/-private/formats/audio/mp4-muxer';
import { OggReader, readComments } from 'ember-stereo/-private/formats/audio/ogg';
import { secondsOf } from 'ember-stereo/-private/formats/audio/packet';
import { Recording } from 'ember-stereo/-private/formats/audio/recording';
import { Splice } from 'ember-stereo/-private/formats/audio/splice';
import { isPacket, StationReader } from 'ember-stereo/-private/formats/audio/station-reader';
import fc from 'fast-check';
import { module, test } from 'qunit';
import {
  adtsFrame,
  bytesOf,
  comments,
  id3Tag,
  mp3Frame,
  numbered,
  numberOf,
  oggPages,
  opusHeaders,
  opusPacket,
  range,
  zeros,
} from '../helpers/containers';
import { serve } from '../helpers/host';
import { chunked, chunkSizes, holds, same } from '../helpers/property';

const readAll = (reader, bytes, sizes = [4096]) =>
  chunked(bytes, sizes).flatMap((chunk) => reader.read(chunk));
const mp3Frames = (from, to) => bytesOf(...range(from, to).map((n) => mp3Frame(n)));
const sizes = (max) => fc.array(fc.integer({ min: 4, max }), { minLength: 2, maxLength: 12 });
const format = { codec: 'mp3', sampleRate: 48000, channels: 1, headers: [] };
const packets = (from, to) =>
  range(from, to).map((n) => ({ format, samples: 1152, bytes: numbered(n, 2 + (n % 7)) }));

module('Unit | station formats', function () {
  module('MP3 and AAC frames', function () {
    test('frames come out whole, wherever the stream begins and the chunks break', function (assert) {
      holds(assert, fc.integer({ min: 1, max: 383 }), chunkSizes, (start, chunks) => {
        const frames = readAll(new FrameReader(), mp3Frames(0, 9).subarray(start), chunks);
        return same(frames.map(numberOf), range(1, 9)) && secondsOf(frames).toFixed(3) === '0.192';
      });
    });

    test('AAC loses its ADTS header, and gains the config that it stood for', function (assert) {
      holds(assert, sizes(900), chunkSizes, (lengths, chunks) => {
        const stream = bytesOf(...lengths.map((length, n) => adtsFrame(n, length)));
        const frames = readAll(new FrameReader(), stream, chunks);
        return (
          same(
            frames.map(({ bytes }) => bytes.length),
            lengths,
          ) && same([...frames[0].format.headers[0]], [0x12, 0x10])
        );
      });
    });

    test('a tag is stepped over by its size, though it holds what looks like audio', function (assert) {
      holds(
        assert,
        fc.nat(150),
        fc.integer({ min: 2, max: 4 }),
        chunkSizes,
        (count, at, chunks) => {
          const stream = bytesOf(
            mp3Frames(0, at),
            id3Tag(mp3Frames(50, 50 + count)),
            mp3Frames(at, 6),
          );
          return same(readAll(new FrameReader(), stream, chunks).map(numberOf), range(0, 6));
        },
      );
    });

    test('each packet has the format of its own frame', function (assert) {
      const stream = bytesOf(mp3Frames(0, 2), adtsFrame(2, 50), adtsFrame(3, 50));
      assert.deepEqual(
        readAll(new FrameReader(), stream).map((packet) => packet.format.sampleRate),
        [48000, 48000, 44100, 44100],
      );
    });

    test('junk and an oversized tag are refused with a named cause', function (assert) {
      assert.throws(() => readAll(new FrameReader(), zeros(60_000)), /No MP3 or AAC frame/);
      const tag = bytesOf('ID3', [4, 0, 0, 127, 127, 127, 127]);
      assert.throws(() => new FrameReader().read(tag), /ID3 tag is larger than 16 MB/);
    });
  });

  module('Ogg', function () {
    const link = (serial, lengths, segments) =>
      oggPages(
        serial,
        [...opusHeaders(`TITLE=Song ${serial}`), ...lengths.map((size, n) => opusPacket(n, size))],
        segments,
      );
    const told = (part) => (isPacket(part) ? numberOf(part) : part.nowPlaying.title);

    test('a chain gives each title and then its packets, however it is paged', function (assert) {
      const links = fc.array(sizes(1200), { minLength: 1, maxLength: 3 });
      holds(assert, links, fc.integer({ min: 1, max: 9 }), chunkSizes, (all, segments, chunks) => {
        const stream = bytesOf(...all.flatMap((lengths, n) => link(n, lengths, segments)));
        const expected = all.flatMap((lengths, n) => [`Song ${n}`, ...range(0, lengths.length)]);
        return same(readAll(new StationReader(0), stream, chunks).map(told), expected);
      });
    });

    test('a damaged page costs the packets that touch it, and no part of one gets through', function (assert) {
      holds(
        assert,
        fc.integer({ min: 2, max: 9 }),
        fc.integer({ min: 28, max: 80 }),
        (page, at) => {
          const pages = link(1, Array(8).fill(600), 2);
          pages[page][at + 2] ^= 1;
          const audio = readAll(new OggReader(), bytesOf(...pages)).filter(isPacket);
          return [6, 7].includes(audio.length) && audio.every(({ bytes }) => bytes.length === 601);
        },
      );
    });

    test.each(
      'the packets of a real recording add up to its length, in',
      ['vorbis', 'opus', 'flac'],
      async function (assert, codec) {
        const response = await fetch(await serve('tune.ogg', { recording: `tune.${codec}.ogg` }));
        const bytes = new Uint8Array(await response.arrayBuffer());
        const audio = readAll(new OggReader(), bytes).filter(isPacket);
        assert.strictEqual(audio[0].format.codec, codec);
        assert.true(Math.abs(secondsOf(audio) - 6) < 0.05, `${secondsOf(audio)} s`);
      },
    );

    test('comments give the artist and the title, whatever their case', function (assert) {
      assert.deepEqual(readComments(comments('Album=X', 'artist=Björk', 'Title=<b>A - B</b>')), {
        artist: 'Björk',
        title: '<b>A - B</b>',
      });
      assert.deepEqual(readComments(comments('TITLE=A - B')), { artist: 'A', title: 'B' });
      assert.strictEqual(readComments(comments()), undefined);
    });

    test('a comment block that is cut short gives a whole title or none', function (assert) {
      const block = comments('TITLE=One', 'ALBUM=Two');
      holds(assert, fc.nat(block.length), (length) => {
        return readComments(block.subarray(0, length))?.title === (length < 21 ? undefined : 'One');
      });
    });

    test('what is broken or oversized is refused with a named cause', function (assert) {
      const refuses = (pages, cause) =>
        assert.throws(() => readAll(new OggReader(), bytesOf(...pages), [65536]), cause);
      const vorbis = bytesOf('\x01vorbis', zeros(4), [2, 0x80, 0xbb], zeros(16));
      refuses([zeros(200_000)], /No Ogg page/);
      refuses(Array(40).fill(bytesOf('OggS', zeros(22), [1, 0])), /fail their checksums/);
      refuses(oggPages(1, [opusHeaders()[0], zeros(5 * 2 ** 20)]), /packet is larger than 4 MB/);
      refuses(oggPages(1, [bytesOf('Speex   '), zeros(9)]), /no Vorbis, Opus or FLAC/);
      refuses(oggPages(1, [bytesOf('OpusHead')]), /Opus header is cut short/);
      refuses(
        oggPages(
          1,
          [vorbis, zeros(9), Array(40).fill(255)].map((p) => bytesOf(p)),
        ),
        /Vorbis setup header/,
      );
    });

    test('any header is read or refused with a named cause', function (assert) {
      const magic = fc.constantFrom('\x01vorbis', 'OpusHead', '\x7fFLAC');
      const noise = fc.uint8Array({ maxLength: 90, size: 'max' });
      holds(assert, magic, noise, fc.array(noise, { minLength: 4 }), (start, first, rest) => {
        try {
          const parts = readAll(
            new OggReader(),
            bytesOf(...oggPages(1, [bytesOf(start, first), ...rest])),
          );
          return Number.isFinite(secondsOf(parts.filter(isPacket)));
        } catch ({ message }) {
          return /^The (Vorbis|Opus|FLAC)/.test(message);
        }
      });
    });
  });

  module('joining connections', function () {
    test('no packet is repeated and none is lost, however wrong the guess', function (assert) {
      holds(assert, fc.nat(100), fc.integer({ min: -5, max: 30 }), (repeated, guess) => {
        const splice = new Splice();
        const admit = (some) => some.filter((packet) => splice.admit(packet));
        const [first, second] = [admit(packets(0, 100)), packets(100 - repeated, 140)];
        const overlap = splice.overlap(second, guess).packets;
        splice.rejoin(overlap);
        return (
          overlap === repeated && same([...first, ...admit(second)].map(numberOf), range(0, 140))
        );
      });
    });

    test('in silence, where every overlap fits, the guess decides', function (assert) {
      const silence = Array(200).fill(packets(0, 1)[0]);
      const splice = new Splice();
      for (const packet of silence) splice.admit(packet);
      assert.strictEqual(splice.overlap(silence, 2.4).packets, 100);
    });
  });

  module('the recording', function () {
    test('it gives back every packet from any time that it holds', function (assert) {
      holds(assert, fc.nat(699), fc.nat(16), (first, forgotten) => {
        const recording = new Recording();
        for (const packet of packets(0, 700)) recording.add(packet);
        recording.forget(forgotten);
        const heard = [];
        for (let run = recording.read(first * 0.024 + 0.01); run.packets.length;) {
          heard.push(...run.packets.map(numberOf));
          run = recording.read(run.time + secondsOf(run.packets));
        }
        const oldest = Math.round(recording.start / 0.024);
        const isTrimmed = recording.start <= forgotten && recording.start > forgotten - 5.1;
        return isTrimmed && same(heard, range(Math.max(first, oldest), 700));
      });
    });
  });

  test('an MP4 fragment says where each packet lies, even after days on the air', function (assert) {
    holds(assert, fc.integer({ min: 1, max: 40 }), fc.maxSafeNat(), (count, start) => {
      const fragment = mp4Fragment(packets(0, count), start);
      const run = requireBox(fragment, 'moof/traf/trun');
      let at = readUint(run, 8, 4);
      const found = range(0, readUint(run, 4, 4)).map((n) => ({
        bytes: fragment.subarray(at, (at += readUint(run, 16 + 8 * n, 4))),
      }));
      const time = readUint(requireBox(fragment, 'moof/traf/tfdt'), 4, 8);
      return time === start && at === fragment.length && same(found.map(numberOf), range(0, count));
    });
  });
});
