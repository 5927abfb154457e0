import { skipTags } from 'ember-stereo/-private/formats/audio/id3-tags';
import { readTextFrames } from 'ember-stereo/-private/formats/id3-text';
import { readEmbeddedChapters } from 'ember-stereo/-private/formats/timed-text/embedded-chapters';
import { module, test } from 'qunit';
import { bigEndian, sparseFile, utf8 } from '../helpers/chapter-files';

const SYNCSAFE = 7;
const AS_IN_V3 = 8;
const SIZES = { syncsafe: [SYNCSAFE], 'wrongly written': [AS_IN_V3] };
/** Written wrongly, 200 has a high bit, which gives it away. The others could be syncsafe. */
const LENGTHS = [200, 300, 20_000];

const frame = (bits, id, body) => [...utf8(id), ...bigEndian(body.length, 4, bits), 0, 0, ...body];
const textFrame = (bits, id, text) => frame(bits, id, [3, ...utf8(text)]);

function tag(...frames) {
  const body = frames.flat();
  return Uint8Array.from([...utf8('ID3'), 4, 0, 0, ...bigEndian(body.length, 4, 7), ...body]);
}

module('Unit | ID3v2.4 frame sizes', function () {
  test.each('HLS titles are read when the sizes are', SIZES, function (assert, [bits]) {
    for (const length of LENGTHS) {
      const [title, artist] = ['t'.repeat(length), 'A'.repeat(length)];
      const bytes = tag(textFrame(bits, 'TIT2', title), textFrame(bits, 'TPE1', artist));
      assert.deepEqual(Object.fromEntries(readTextFrames(bytes)), { TIT2: title, TPE1: artist });
    }
  });

  test.each("iTunes' comment is read when the sizes are", SIZES, async function (assert, [bits]) {
    const comment = '\0engiTunSMPB\0 00000000 00000210 00000300 000000000001BCF0 00000000';
    for (const length of [...LENGTHS, 0x20101]) {
      const cover = frame(bits, 'APIC', Array(length).fill(1));
      const bytes = tag(cover, frame(bits, 'COMM', utf8(comment)));
      assert.deepEqual(await skipTags(sparseFile([bytes]).read, 0), {
        end: bytes.length,
        texts: [],
        trim: { delay: 0x210, padding: 0x300, length: 0x1bcf0 },
      });
    }
  });

  test.each('chapters are read when the sizes are', SIZES, async function (assert, [bits]) {
    const titles = ['a'.repeat(200), 'b'.repeat(300), 'C'.repeat(300)];
    const chapters = titles.map((title, n) => {
      const times = [...bigEndian(n * 1000), ...Array(12).fill(255)];
      return frame(bits, 'CHAP', [...utf8(`c${n}\0`), ...times, ...textFrame(bits, 'TIT2', title)]);
    });
    const { entries } = await readEmbeddedChapters(sparseFile([tag(...chapters)]).read);
    assert.deepEqual(
      entries.map(({ title }) => title),
      titles,
    );
  });

  test('a syncsafe size stands, though read the wrong way it would fill the tag', function (assert) {
    // 128 is written as 0x0100, which is also the length of this frame's contents and the next frame.
    const [title, artist] = ['t'.repeat(127), 'a'.repeat(117)];
    const bytes = tag(textFrame(SYNCSAFE, 'TIT2', title), textFrame(SYNCSAFE, 'TPE1', artist));
    assert.deepEqual(Object.fromEntries(readTextFrames(bytes)), { TIT2: title, TPE1: artist });
  });
});
