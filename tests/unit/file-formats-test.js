import { Discontinuity } from 'ember-stereo/-private/formats/audio/audio-file';
import { encodeUints } from 'ember-stereo/-private/formats/bytes';
import { openMp4 } from 'ember-stereo/-private/formats/audio/mp4-file';
import { openAudio } from 'ember-stereo/-private/formats/audio/open-audio';
import fc from 'fast-check';
import { module, test } from 'qunit';
import {
  box,
  bytesOf,
  id3Tag,
  lameFrame,
  m4a,
  mp3Frame,
  numberOf,
  range,
  sourceOf,
  zeros,
} from '../helpers/containers';
import { chunkSizes, holdsAsync, same } from '../helpers/property';
import { randomBytes } from '../helpers/stub-host';

const RATE = 48000;
const samples = (seconds) => Math.round(seconds * RATE);

/** Each packet's number and the sample at which it begins, and the sample at which the audio ends. */
async function play(file, seconds, source) {
  const result = { packets: [] };
  for await (const { time, packets, end } of file.read(seconds, source)) {
    let at = samples(time);
    for (const packet of packets) {
      result.packets.push([numberOf(packet), at]);
      at += packet.samples;
    }
    result.end = samples(end);
  }
  return result;
}

/** Whether it runs from no later than `from` to the last packet, each at its true time. */
function isTrue({ packets, end }, { from, count, size, delay, length }) {
  const expected = range(packets[0][0], count).map((n) => [n, n * size - delay]);
  return packets[0][1] <= samples(from) && same(packets, expected) && end === length;
}

/** Damaged bytes may be refused, but only by name, and must not be read without end. */
async function survives(open, bytes, names) {
  try {
    const read = sourceOf(bytes);
    await play(await open(read), 0, read);
    return read.count < 100 * bytes.length;
  } catch ({ message }) {
    return names.test(message);
  }
}

const damage = (reach) => fc.array(fc.tuple(fc.nat(reach), fc.nat(255)), { minLength: 1 });

function damaged(bytes, changes) {
  const copy = bytes.slice();
  for (const [at, value] of changes) copy[at] = value;
  return copy;
}

module('Unit | file formats', function () {
  module('MP3', function () {
    const mp3 = (header, isSmall = () => false) =>
      bytesOf(lameFrame(header), ...range(0, header.frames).map((n) => mp3Frame(n, isSmall(n))));
    const opened = (bytes) => openAudio(sourceOf(bytes));

    test('from any time, frames have their true times, less the delay and the padding', async function (assert) {
      const trim = fc.integer({ min: 529, max: 2000 });
      await holdsAsync(
        assert,
        trim,
        trim,
        fc.nat(3400),
        fc.nat(20_000),
        chunkSizes,
        async (delay, padding, ms, tag, chunks) => {
          const bytes = bytesOf(id3Tag(zeros(tag)), mp3({ frames: 150, delay, padding }));
          const file = await opened(bytes);
          const length = 150 * 1152 - delay - padding;
          const truth = { from: ms / 1000, count: 150, size: 1152, delay: delay + 529, length };
          const result = await play(
            file,
            truth.from,
            sourceOf(
              bytes,
              chunks.map((size) => size + 100),
            ),
          );
          return samples(file.duration) === length && isTrue(result, truth);
        },
      );
    });

    test('at a variable bit rate, going back to what has been read is exact', async function (assert) {
      const bytes = mp3({ frames: 2000, delay: 576, padding: 576, tag: 'Xing' }, (n) => n < 900);
      const file = await opened(bytes);
      await play(file, 0, sourceOf(bytes));
      const read = sourceOf(bytes);
      const truth = { from: 40, count: 2000, size: 1152, delay: 1105, length: 1999 * 1152 };
      assert.true(isTrue(await play(file, 40, read), truth));
      assert.true(read.count < bytes.length / 3, 'it does not start over');
    });

    test('at a variable bit rate, a seek into buffered bytes is exact', async function (assert) {
      const bytes = mp3({ frames: 4000, delay: 576, padding: 576, tag: 'Xing' }, (n) => n < 1900);
      const source = { ...sourceOf(bytes), isCheapToRead: () => true };
      const truth = { from: 70, count: 4000, size: 1152, delay: 1105, length: 3999 * 1152 };
      assert.true(isTrue(await play(await opened(bytes), 70, source), truth));
    });

    const frames = (from, to, isSmall) =>
      bytesOf(...range(from, to).map((n) => mp3Frame(n, isSmall)));
    function part(from, to, isSmall) {
      const audio = frames(from, to, isSmall);
      const header = { frames: to - from, bytes: audio.length + 384, delay: 576, padding: 529 };
      return bytesOf(lameFrame(header), audio);
    }
    const picture = randomBytes(100_000);

    test.each(
      'its length and its seeks are true, whatever its first header claims, with',
      {
        'an intro before it': () => [part(0, 200), id3Tag(zeros(900)), part(200, 3000)],
        'parts of other bit rates': () => [
          part(0, 900),
          bytesOf('TAG', zeros(125)),
          id3Tag(picture),
          part(900, 2000, true),
          part(2000, 3000),
        ],
        'an outro that has no header': () => [part(0, 2000), frames(2000, 3000, true)],
        'a picture at its end': () => [part(0, 3000), picture],
        'its end missing': () => [part(0, 5000).subarray(0, 3001 * 384)],
      },
      async function (assert, pieces) {
        const bytes = bytesOf(...pieces());
        const truth = { count: 3000, size: 1152, delay: 1105, length: 3000 * 1152 - 1105 };
        for (const from of [0, 30, 60, 71]) {
          const file = await opened(bytes);
          await file.survey(sourceOf(bytes), Infinity);
          assert.strictEqual(samples(file.duration), truth.length);
          assert.true(
            isTrue(await play(file, from, sourceOf(bytes)), { from, ...truth }),
            `${from} s`,
          );
        }
      },
    );

    test('with no header, a length that was guessed is corrected by reading', async function (assert) {
      const bytes = bytesOf(frames(0, 100), frames(100, 3000, true));
      const file = await opened(bytes);
      await play(file, 0, sourceOf(bytes));
      assert.true(Math.abs(file.duration - 72) < 2, `${file.duration} s`);
    });

    test('frames of another version follow at the same time, and none is made of two', async function (assert) {
      const bytes = part(0, 300);
      const source = sourceOf(bytes);
      const breakAt = 101 * 384 + 100;
      async function* read(from) {
        if (from >= breakAt) return yield* source.read(from);
        yield bytes.subarray(from, breakAt);
        throw new Discontinuity(breakAt);
      }
      const { packets } = await play(await opened(bytes), 0, { ...source, read });
      assert.deepEqual(packets.slice(99, 101), [
        [99, 99 * 1152 - 1105],
        [101, 100 * 1152 - 1105],
      ]);
    });

    test('audio of another kind after its frames is an error, and not its end', async function (assert) {
      const bytes = bytesOf(frames(0, 100), randomBytes(400_000));
      await assert.rejects(play(await opened(bytes), 0, sourceOf(bytes)), /another format/);
    });

    test.each(
      "iTunes' comment gives the trims, after a cover, in ID3 version",
      [2, 3, 4],
      async function (assert, version) {
        const frame = (id, body) => {
          if (version === 2) return bytesOf(id.slice(0, 3), encodeUints(3, body.length), body);
          const size = version === 4 ? id3Tag(body).subarray(6, 10) : encodeUints(4, body.length);
          return bytesOf(id, size, zeros(2), body);
        };
        const figures = ' 00000000 00000210 00000300 000000000001BCF0 00000000';
        const tag = id3Tag(
          bytesOf(frame('APIC', picture), frame('COMM', bytesOf(`\0engiTunSMPB\0${figures}`))),
        );
        tag[3] = version;
        const bytes = bytesOf(tag, frames(0, 100));
        const truth = { from: 0, count: 100, size: 1152, delay: 0x210 + 529, length: 0x1bcf0 };
        assert.true(isTrue(await play(await opened(bytes), 0, sourceOf(bytes)), truth));
      },
    );

    test('cover art is not read', async function (assert) {
      const bytes = bytesOf(id3Tag(zeros(2e6)), mp3({ frames: 50, delay: 576, padding: 576 }));
      const read = sourceOf(bytes);
      await openAudio(read);
      assert.true(read.count < 40_000, `${read.count} bytes`);
    });

    test('what cannot be played is refused with a named cause', async function (assert) {
      const frames = range(0, 40).map((n) => mp3Frame(n, n % 3 === 0));
      await assert.rejects(opened(bytesOf('RIFF', ...frames)), /not MP3/);
      await assert.rejects(opened(mp3({ frames: 3, delay: 4000, padding: 4000 })), /no audio/);
    });

    test('a damaged header is read or refused with a named cause', async function (assert) {
      const bytes = mp3({ frames: 30, delay: 576, padding: 576 });
      await holdsAsync(assert, damage(70), (changes) =>
        survives(openAudio, damaged(bytes, changes), /MP3|Xing/),
      );
    });
  });

  module('M4A', function () {
    const opened = (bytes) => openMp4(sourceOf(bytes));
    const layouts = fc.record({
      sizes: fc.array(fc.integer({ min: 2, max: 400 }), {
        minLength: 8,
        maxLength: 60,
        size: 'max',
      }),
      perChunk: fc.integer({ min: 1, max: 9 }),
      gap: fc.nat(900),
      delay: fc.nat(2112),
      padding: fc.nat(1023),
      indexLast: fc.boolean(),
      apple: fc.boolean(),
      emptyEdit: fc.boolean(),
    });

    test('from any time, packets have their true times, however the file is laid out', async function (assert) {
      await holdsAsync(assert, layouts, fc.nat(99), chunkSizes, async (layout, percent, chunks) => {
        const { sizes, delay, padding } = layout;
        const bytes = m4a(layout);
        const file = await opened(bytes);
        const length = 1024 * sizes.length - delay - padding;
        const from = (file.duration * percent) / 100;
        const result = await play(
          file,
          from,
          sourceOf(
            bytes,
            chunks.map((size) => size + 50),
          ),
        );
        return (
          samples(file.duration) === length &&
          isTrue(result, { from, count: sizes.length, size: 1024, delay, length })
        );
      });
    });

    test('packets of uneven lengths have the times that the index gives', async function (assert) {
      const durations = range(0, 40).map((n) => (n % 10 === 4 ? 300 : 1024));
      const bytes = m4a({ sizes: Array(40).fill(50), durations, delay: 0 });
      const startOf = (n) => durations.slice(0, n).reduce((sum, one) => sum + one, 0);
      const { packets, end } = await play(await opened(bytes), 0.5, sourceOf(bytes));
      assert.deepEqual(
        packets,
        range(20, 40).map((n) => [n, startOf(n)]),
      );
      assert.strictEqual(end, startOf(40));
    });

    test('a file whose end is missing is as long as what is left', async function (assert) {
      const bytes = m4a({ sizes: Array(40).fill(50), delay: 0 }).slice(0, -520);
      assert.strictEqual(samples((await opened(bytes)).duration), 29 * 1024);
    });

    test('neither the audio before a late index nor another track is read', async function (assert) {
      const bytes = m4a({ sizes: Array(9).fill(300), gap: 1e6, indexLast: true });
      const read = sourceOf(bytes);
      const { packets } = await play(await openMp4(read), 0, read);
      assert.strictEqual(packets.length, 9);
      assert.true(read.count < 40_000, `${read.count} bytes`);
    });

    test('what is broken or oversized is refused with a named cause', async function (assert) {
      const huge = sourceOf(bytesOf(encodeUints(4, 2 ** 30), 'moov', zeros(8)));
      const fat = m4a({ sizes: [70_000, 9, 9] });
      await assert.rejects(openMp4({ ...huge, size: 2 ** 31 }), /"moov" is larger than 32 MB/);
      await assert.rejects(
        opened(bytesOf(encodeUints(4, 3), 'ftyp')),
        /"ftyp" has an impossible size/,
      );
      await assert.rejects(opened(box('ftyp')), /"moov" is missing/);
      await assert.rejects(opened(box('moov', box('mvex'))), /fragmented/);
      await assert.rejects(opened(box('moov', ...Array(2000).fill(box('free')))), /too many/);
      await assert.rejects(opened(fat), /larger than 64 kB/);
    });

    test.each(
      'a damaged index is read or refused with a named cause, with its trims in',
      { edits: false, tags: true },
      async function (assert, apple) {
        const bytes = m4a({ sizes: Array(9).fill(20), apple });
        await holdsAsync(assert, damage(bytes.length - 180), (changes) =>
          survives(openMp4, damaged(bytes, changes), /MP4/),
        );
      },
    );
  });
});
