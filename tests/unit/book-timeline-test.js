import { partUrl, readParts } from 'ember-stereo/-private/formats/book-parts';
import { BookTimeline } from 'ember-stereo/-private/formats/book-timeline';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const good = { url: '/1.mp3', duration: 1000 };
const length = fc.double({ min: 0.01, max: 4e7, noNaN: true });
const lengths = fc.array(length, { minLength: 1, maxLength: 40 });
const share = fc.double({ min: 0, max: 0.999, noNaN: true });
const partsOf = (all) =>
  readParts(all.map((duration, n) => ({ url: `/${n}.mp3`, duration, title: `${n}` })));

module('Unit | book parts', function () {
  test('it takes what apps have, and copies it', function (assert) {
    const given = Object.freeze([
      Object.freeze({ url: ' 1.mp3 ', duration: '1500', title: ' One ' }),
      { url: ['/a', { url: '/b', mimeType: 'audio/ogg' }], duration: 2, title: 2 },
      { url: new URL('https://example.com/c'), duration: 3, title: null, mimeType: 'audio/aac' },
    ]);
    const parts = readParts(new Set(given));
    assert.deepEqual(parts, [
      { url: [{ url: '1.mp3' }], duration: 1500, title: 'One' },
      { url: [{ url: '/a' }, { url: '/b', mimeType: 'audio/ogg' }], duration: 2, title: '2' },
      { url: [{ url: 'https://example.com/c', mimeType: 'audio/aac' }], duration: 3 },
    ]);
    assert.deepEqual(readParts(parts), parts, 'what it gives is valid too');
    assert.strictEqual(partUrl(parts[0], 'https://example.com/b/'), 'https://example.com/b/1.mp3');
  });

  test.each(
    'it names the part and the cause',
    {
      'no list': ['/1.mp3', /parts must be a list .* is "\/1.mp3"/],
      empty: [[], /parts is empty/],
      'a bare URL': [[good, '/2.mp3'], /Part 2 .*parts\[1\].* must be \{ url.* is "\/2.mp3"/],
      'a hole': [[good, null], /Part 2 .* is null/],
      'no URL': [[{ duration: 1 }], /Part 1 .* has no url/],
      'a promise': [[{ ...good, url: Promise.resolve('/a') }], /Part 1 .* resolveAudio/],
      'no duration': [[good, good, { url: '/a' }], /Part 3 .* duration .* has undefined/],
      'a duration of 0': [[{ ...good, duration: 0 }], /Part 1 .* duration .* has 0/],
      'a clock time': [[{ ...good, duration: '1:02' }], /milliseconds.* has "1:02"/],
      'an endless part': [[{ ...good, duration: Infinity }], /has Infinity/],
      'a title that is no text': [[{ ...good, title: {} }], /Part 1 .* title/],
      'too many': [Array(10_001).fill(good), /parts .* 10,000 at most/],
    },
    (assert, [parts, message]) => assert.throws(() => readParts(parts), message),
  );

  test('it takes 10,000 parts', function (assert) {
    assert.strictEqual(readParts(Array(10_000).fill(good)).length, 10_000);
  });
});

module('Unit | book timeline', function () {
  test('a position has one place, which lies inside its part', function (assert) {
    holds(assert, lengths, share, (all, at) => {
      const timeline = new BookTimeline(partsOf(all));
      const position = Math.floor(at * timeline.duration);
      const { index, offset } = timeline.placeOf(position);
      const isInside = offset >= 0 && offset < timeline.lengthOf(index);
      return isInside && timeline.positionOf({ index, offset }) === position;
    });
  });

  test('each chapter starts at the start of its own part', function (assert) {
    holds(assert, lengths, (all) => {
      const timeline = new BookTimeline(partsOf(all));
      return timeline.chapters.every(({ start }, index) =>
        same(timeline.placeOf(Math.round(start)), { index, offset: 0 }),
      );
    });
  });

  test('a correction moves what follows it by the difference, and nothing else', function (assert) {
    holds(assert, lengths, share, length, (all, at, measured) => {
      const timeline = new BookTimeline(partsOf(all));
      const index = Math.floor(at * all.length);
      const starts = () => [...timeline.chapters.map(({ start }) => start), timeline.duration];
      const [before, hint] = [starts(), timeline.lengthOf(index)];
      const hasChanged = timeline.correct(index, measured);
      const by = timeline.lengthOf(index) - hint;
      const expected = before.map((start, n) => start + (n > index ? by : 0));
      return hasChanged === (by !== 0) && same(starts(), expected);
    });
  });

  test('lengths that were saved by URL give the same timeline again', function (assert) {
    const urls = fc.array(fc.constantFrom('/a', '/b', '/c', '/d'), { minLength: 1 });
    holds(assert, urls, fc.array(fc.tuple(share, length)), (all, corrections) => {
      const parts = readParts(all.map((url, n) => ({ url, duration: 1000 + n, title: url })));
      const timeline = new BookTimeline(parts);
      const saved = new Map();
      for (const [at, measured] of corrections) {
        const index = Math.floor(at * all.length);
        if (timeline.correct(index, measured)) saved.set(all[index], timeline.lengthOf(index));
      }
      const again = new BookTimeline(parts, (part) => saved.get(partUrl(part)));
      return same(again.chapters, timeline.chapters) && again.duration === timeline.duration;
    });
  });
});
