import {
  readEmbeddedChapters,
  readPictures,
} from 'ember-stereo/-private/formats/timed-text/embedded-chapters';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { id3Tag, mp4File, sizeOf, sparseFile, utf8 } from '../helpers/chapter-files';
import { same } from '../helpers/property';

const MB = 1024 * 1024;
const CHAPTERS = [
  { start: 0, title: 'Opening' },
  { start: 65_535, title: `Café ÿ ${'talk '.repeat(40)}end` },
  { start: 90_000, title: 'Goodbye' },
];
const many = (count, more) =>
  Array.from({ length: count }, (_, n) => ({ start: n * 1000, title: `Part ${n}`, ...more }));

const read = async (parts) => (await readEmbeddedChapters(sparseFile(parts).read)).entries;
const outline = (chapters) => chapters.map(({ start, title }) => ({ start, title }));

async function holds(assert, ...parts) {
  const run = await fc.check(fc.asyncProperty(...parts), { seed: 14, numRuns: 150 });
  assert.false(run.failed, `${fc.stringify(run.counterexample)}: ${run.errorInstance}`);
}

module('Unit | embedded chapters', function () {
  test.each(
    'the same chapters come from',
    {
      'ID3v2.3 in Latin-1': id3Tag(CHAPTERS, { encoding: 0 }),
      'ID3v2.3 in UTF-16': id3Tag(CHAPTERS),
      'ID3v2.3, unsynchronised': id3Tag(CHAPTERS, { isUnsynchronised: true }),
      'ID3v2.3 with an extended header': id3Tag(CHAPTERS, { isExtended: true }),
      'ID3v2.4 in UTF-16BE': id3Tag(CHAPTERS, { version: 4, encoding: 2 }),
      'ID3v2.4 in UTF-8': id3Tag(CHAPTERS, { version: 4, encoding: 3, isExtended: true }),
      'ID3v2.4, unsynchronised': id3Tag(CHAPTERS, { version: 4, isUnsynchronised: true }),
      'ID3v2.4 with the sizes of 2.3': id3Tag(CHAPTERS, { version: 4, sizeBits: 8, encoding: 3 }),
      'ID3 out of order': id3Tag(CHAPTERS.toReversed()),
      'ID3 with one that is not listed': id3Tag([
        ...CHAPTERS,
        { start: 5, title: 'x', toc: false },
      ]),
      'a second ID3 tag': [...id3Tag([]), ...id3Tag(CHAPTERS)],
      'a third ID3 tag, behind a cover': [
        ...id3Tag([], { version: 2 }),
        ...id3Tag([], { cover: 7 * MB }),
        ...id3Tag(CHAPTERS, { version: 4 }),
      ],
      'a Nero list and a track': mp4File(CHAPTERS, { form: 'both' }),
      'a Nero list': mp4File(CHAPTERS, { form: 'nero' }),
      'a QuickTime track': mp4File(CHAPTERS),
    },
    async function (assert, parts) {
      assert.deepEqual(outline(await read([...parts, 1000])), CHAPTERS);
    },
  );

  test('web links and pictures are kept, and no others', async function (assert) {
    const [url, image] = ['https://example.com/a', 'https://example.com/a.png'];
    const chapters = [
      { start: 0, end: 500, title: 'A', url, image },
      { start: 1000, title: 'B', url: 'javascript:alert(1)', image: 300 },
    ];
    assert.deepEqual(await read(id3Tag(chapters)), [
      chapters[0],
      { start: 1000, end: Infinity, title: 'B', url: undefined, image: undefined },
    ]);
    assert.deepEqual(
      (await read(mp4File(chapters))).map((chapter) => chapter.url),
      [url, undefined],
    );
  });

  test.each(
    'a file of 200 MB costs a few small requests, with',
    {
      'a cover of 20 MB': [[...id3Tag(many(50), { cover: 20 * MB }), 180 * MB], 2, MB / 4],
      'a picture in each chapter': [[...id3Tag(many(50, { image: 50_000 })), 200 * MB], 4, 3 * MB],
      'a Nero list': [
        mp4File(many(50), { form: 'nero', audio: 200 * MB, index: 3 * MB }),
        3,
        MB / 4,
      ],
      'a chapter track': [mp4File(many(50), { audio: 200 * MB, index: 3 * MB }), 4, MB / 2],
      'a Nero list of titles that are all through it': [
        mp4File(many(50), { form: 'both', spread: 4 * MB, index: 3 * MB }),
        4,
        MB / 4,
      ],
      'titles all through it': [mp4File(many(50), { spread: 4 * MB, index: 3 * MB }), 53, MB / 4],
    },
    async function (assert, [parts, requests, bytes]) {
      const { read: readRange, reads } = sparseFile(parts);
      assert.deepEqual(outline((await readEmbeddedChapters(readRange)).entries), many(50));
      assert.true(reads.length <= requests, `${reads.length} requests`);
      assert.true(sizeOf(reads) <= bytes, `${sizeOf(reads)} bytes`);
    },
  );

  test.each(
    'a book has more chapters than one byte can count, in',
    {
      ID3: [id3Tag(many(400))],
      'a track beside a full Nero list': [mp4File(many(400), { form: 'both' })],
      'a track that is spread through the audio': [mp4File(many(400), { spread: MB })],
    },
    async function (assert, [parts]) {
      assert.deepEqual(outline(await read(parts)), many(400));
    },
  );

  test.each(
    'links are kept from',
    {
      'a second track': { tracks: ['plainTitles', 'links'] },
      'a third track, beside a Nero list': {
        form: 'both',
        tracks: ['pictures', 'plainTitles', 'links'],
      },
      'the track of titles, beside a Nero list': { form: 'both' },
    },
    async function (assert, options) {
      const urls = ['https://example.com/a', undefined, 'https://example.com/c'];
      const chapters = await read(
        mp4File(
          CHAPTERS.map((chapter, n) => ({ ...chapter, url: urls[n] })),
          options,
        ),
      );
      assert.deepEqual(outline(chapters), CHAPTERS);
      assert.deepEqual(
        chapters.map(({ url }) => url),
        urls,
      );
    },
  );

  test('pictures are kept from a track of their own, if they are JPEG or PNG', async function (assert) {
    const written = [[0xff, 0xd8, 0xff, 1], utf8('<svg/>'), [0x89, ...utf8('PNG'), 2]];
    const chapters = CHAPTERS.map((chapter, n) => ({ ...chapter, picture: written[n] }));
    const file = sparseFile(mp4File(chapters, { tracks: ['titles', 'pictures'] }));
    const { pictures: ranges } = await readEmbeddedChapters(file.read);
    const pictures = await readPictures(file.read, ranges);
    const [jpeg, svg, png] = ranges.map((range) => pictures.get(range));
    assert.deepEqual([jpeg.type, svg, png.type], ['image/jpeg', undefined, 'image/png']);
    assert.deepEqual([...new Uint8Array(await png.arrayBuffer())], written[2]);
  });

  test('a start between two milliseconds is rounded', async function (assert) {
    const chapters = await read(
      mp4File(
        [
          { start: 0.25, title: 'A' },
          { start: 1000.75, title: 'B' },
        ],
        { form: 'nero' },
      ),
    );
    assert.deepEqual(
      chapters.map(({ start, end }) => [start, end]),
      [
        [0, 1001],
        [1001, Infinity],
      ],
    );
  });

  test('audio without chapters gives none', async function (assert) {
    for (const parts of [[], [utf8('OggS'), 500], id3Tag([]), mp4File([])])
      assert.deepEqual(await read(parts), []);
  });

  test('a damaged file is refused with a named cause', async function (assert) {
    await assert.rejects(read([id3Tag(CHAPTERS).flat().slice(0, 90)]), /ends in the middle/);
    await assert.rejects(read(mp4File(CHAPTERS).slice(0, 4)), /no MP4 index/);
    await assert.rejects(read(mp4File(many(1100), { spread: MB })), /over 1000 requests/);
  });

  test('any titles and times come back as they were written', async function (assert) {
    const title = fc.string({ unit: 'grapheme', maxLength: 8 }).map((text) => `<${text}>`);
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 1e7 }), title), { maxLength: 12 });
    const write = fc.constantFrom(
      (list) => id3Tag(list, { isUnsynchronised: true }),
      (list) => id3Tag(list, { version: 4, encoding: 3 }),
      (list) => mp4File(list),
      (list) => mp4File(list, { form: 'nero' }),
    );
    await holds(assert, steps, write, async (entries, toParts) => {
      let time = 0;
      const list = entries.map(([step, text]) => ({ start: (time += step) - step, title: text }));
      return same(outline(await read(toParts(list))), list);
    });
  });
});
