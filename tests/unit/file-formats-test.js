import { uints } from 'ember-stereo/-private/formats/audio/bytes';
import { openMp3 } from 'ember-stereo/-private/formats/audio/mp3-file';
import { openMp4 } from 'ember-stereo/-private/formats/audio/mp4-file';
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
  reading,
  zeros,
} from '../helpers/containers';
import { chunkSizes, same } from '../helpers/property';

const RATE = 48000;
const samples = (seconds) => Math.round(seconds * RATE);

async function holds(assert, ...parts) {
  const { failed, counterexample, errorInstance } = await fc.check(fc.asyncProperty(...parts), {
    seed: 20,
    numRuns: 100,
  });
  assert.false(failed, failed ? `${fc.stringify(counterexample)}: ${errorInstance}` : 'holds');
}

/** Each packet's number and the sample at which it begins, and the sample at which the audio ends. */
async function play(file, seconds, readBytes) {
  const result = { packets: [] };
  for await (const { time, packets, end } of file.read(seconds, readBytes)) {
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
    const read = reading(bytes);
    await play(await open(read, bytes.length), 0, read);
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
    const opened = (bytes) => openMp3(reading(bytes), bytes.length);

    test('from any time, frames have their true times, less the delay and the padding', async function (assert) {
      const trim = fc.integer({ min: 529, max: 2000 });
      await holds(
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
            reading(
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
      await play(file, 0, reading(bytes));
      const read = reading(bytes);
      const truth = { from: 40, count: 2000, size: 1152, delay: 1105, length: 1999 * 1152 };
      assert.true(isTrue(await play(file, 40, read), truth));
      assert.true(read.count < bytes.length / 3, 'it does not start over');
    });

    test('cover art is not read', async function (assert) {
      const bytes = bytesOf(id3Tag(zeros(2e6)), mp3({ frames: 50, delay: 576, padding: 576 }));
      const read = reading(bytes);
      await openMp3(read, bytes.length);
      assert.true(read.count < 40_000, `${read.count} bytes`);
    });

    test('what cannot be timed is refused by name', async function (assert) {
      const frames = range(0, 40).map((n) => mp3Frame(n, n % 3 === 0));
      await assert.rejects(opened(bytesOf(...frames)), /does not give its length/);
      await assert.rejects(opened(bytesOf('RIFF', ...frames)), /not an MP3/);
      await assert.rejects(opened(mp3({ frames: 3, delay: 4000, padding: 4000 })), /no audio/);
    });

    test('a damaged header is read or refused by name', async function (assert) {
      const bytes = mp3({ frames: 30, delay: 576, padding: 576 });
      await holds(assert, damage(70), (changes) =>
        survives(openMp3, damaged(bytes, changes), /MP3|Xing/),
      );
    });
  });

  module('M4A', function () {
    const opened = (bytes) => openMp4(reading(bytes), bytes.length);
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
    });

    test('from any time, packets have their true times, however the file is laid out', async function (assert) {
      await holds(assert, layouts, fc.nat(99), chunkSizes, async (layout, percent, chunks) => {
        const { sizes, delay, padding } = layout;
        const bytes = m4a(layout);
        const file = await opened(bytes);
        const length = 1024 * sizes.length - delay - padding;
        const from = (file.duration * percent) / 100;
        const result = await play(
          file,
          from,
          reading(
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

    test('neither the audio before a late index nor another track is read', async function (assert) {
      const bytes = m4a({ sizes: Array(9).fill(300), gap: 1e6, indexLast: true });
      const read = reading(bytes);
      const { packets } = await play(await openMp4(read, bytes.length), 0, read);
      assert.strictEqual(packets.length, 9);
      assert.true(read.count < 40_000, `${read.count} bytes`);
    });

    test('what is broken or oversized is refused by name', async function (assert) {
      const huge = reading(bytesOf(uints(4, 2 ** 30), 'moov', zeros(8)));
      const fat = m4a({ sizes: [70_000, 9, 9] });
      await assert.rejects(openMp4(huge, 2 ** 31), /"moov" is larger than 32 MB/);
      await assert.rejects(opened(bytesOf(uints(4, 3), 'ftyp')), /"ftyp" has an impossible size/);
      await assert.rejects(opened(box('ftyp')), /"moov" is missing/);
      await assert.rejects(opened(box('moov', box('mvex'))), /fragmented/);
      await assert.rejects(opened(box('moov', ...Array(2000).fill(box('free')))), /too many/);
      await assert.rejects(play(await opened(fat), 0, reading(fat)), /larger than 64 kB/);
    });

    test.each(
      'a damaged index is read or refused by name, with its trims in',
      { edits: false, tags: true },
      async function (assert, apple) {
        const bytes = m4a({ sizes: Array(9).fill(20), apple });
        await holds(assert, damage(bytes.length - 180), (changes) =>
          survives(openMp4, damaged(bytes, changes), /MP4/),
        );
      },
    );
  });
});
