import { parseChapters } from 'ember-stereo/-private/formats/timed-text/chapters';
import { decodeDocument } from 'ember-stereo/-private/formats/timed-text/document';
import {
  readEmbeddedChapters,
  readPictures,
} from 'ember-stereo/-private/formats/timed-text/embedded-chapters';
import { parseTranscript } from 'ember-stereo/-private/formats/timed-text/transcript';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { id3Tag, mp4File, sizeOf, sparseFile, utf8 } from '../helpers/chapter-files';
import { serve } from '../helpers/host';

const MB = 1024 * 1024;
const CHAPTERS = ['Opening', 'Café talk', 'Goodbye'].map((title, n) => ({
  start: n * 2000,
  title,
  url: 'https://example.com/notes',
  picture: [0xff, 0xd8, 0xff, n],
}));

async function recording(name) {
  const response = await fetch(await serve(name, { recording: name }));
  return [...new Uint8Array(await response.arrayBuffer())];
}

/** Each puts other bytes in place of a stretch: none, odd values, or the stretch itself many times over. */
function mutations(oddValues, mostRepeats) {
  const replacement = fc.oneof(
    fc.constant(() => []),
    fc.constantFrom(...oddValues).map((value) => (stretch) => stretch.map(() => value)),
    fc.nat(mostRepeats).map((times) => (stretch) => Array(times).fill(stretch).flat()),
  );
  const mutation = fc.tuple(fc.noBias(fc.nat()), fc.integer({ min: 1, max: 8 }), replacement);
  return fc.array(mutation, { minLength: 1, maxLength: 4 });
}

function mutated(sample, changes) {
  const bytes = changes.reduce((before, [place, length, replace]) => {
    const at = place % before.length;
    return before
      .slice(0, at)
      .concat(replace(before.slice(at, at + length)), before.slice(at + length));
  }, sample);
  return Uint8Array.from(bytes);
}

const isInOrder = (entries) =>
  entries.every(
    ({ start, end }, n) =>
      Number.isInteger(start) && end > start && start >= (entries[n - 1]?.start ?? 0),
  );

/** A parser may refuse a file with a plain error. A `TypeError` or a `RangeError` is a fault of its own. */
async function survives(assert, samples, changes, isSound) {
  const property = fc.asyncProperty(fc.nat(samples.length - 1), changes, (n, some) =>
    isSound(mutated(samples[n], some)).catch((error) => error.constructor === Error),
  );
  const run = await fc.check(property, { seed: 18, numRuns: 400, endOnFailure: true });
  assert.false(run.failed, `run ${run.counterexamplePath}: ${run.errorInstance}`);
}

module('Unit | chapters and transcripts, mutated', function () {
  test('a text file gives entries in order, and no more text than it had', async function (assert) {
    const samples = await Promise.all(['demo/episode-1.vtt', 'demo/episode-1.json'].map(recording));
    samples.push(
      utf8('1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<v <b>Al</b>>Hi\n\n2\n0:03 -> 0:04\nHo'),
    );
    samples.push(utf8('{"segments":[{"start":1,"end":"0:02","text":"\\"Hi","speaker":"Al"},]}'));
    await survives(assert, samples, mutations(utf8('\n :-9"<>{[,\\\0'), 10_000), async (bytes) => {
      const text = decodeDocument(bytes);
      const { entries } = (text.includes('"chapters"') ? parseChapters : parseTranscript)(
        text,
        String,
      );
      return (
        isInOrder(entries) && sizeOf(entries.map((one) => one.text ?? one.title)) <= text.length
      );
    });
  });

  test('audio gives chapters in order, for a bounded number of requests and bytes', async function (assert) {
    const written = [
      [...id3Tag([]), ...id3Tag(CHAPTERS, { isExtended: true })],
      id3Tag(CHAPTERS, { version: 4, isUnsynchronised: true }),
      mp4File(CHAPTERS, { form: 'both', tracks: ['plainTitles', 'links', 'pictures'], audio: 0 }),
    ];
    const samples = [
      (await recording('chapters.mp3')).slice(0, 400),
      await recording('chapters.m4a'),
      ...(await Promise.all(
        written.map(async (parts) => [...(await sparseFile(parts).read(0, MB))]),
      )),
    ];
    await survives(assert, samples, mutations([0, 1, 127, 255], 100), async (bytes) => {
      // The file goes on, so that a size that is far too large can be believed.
      const { read, reads } = sparseFile([bytes, 4000 * MB]);
      const { entries, pictures = [] } = await readEmbeddedChapters(read).catch((error) => {
        if (error.constructor !== Error) throw error;
        return { entries: [] };
      });
      await readPictures(read, pictures);
      return isInOrder(entries) && reads.length <= 2000 && sizeOf(reads) <= 20 * MB;
    });
  });
});
