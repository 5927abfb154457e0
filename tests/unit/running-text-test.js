import { isWordByWord, passagesOf } from 'ember-stereo/-private/components/text/running-text';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const cuesOf = (texts, length) =>
  texts.map((text, n) => ({ text, start: n * length, end: (n + 1) * length }));

const word = fc.record({
  text: fc.constantFrom('and', 'so,', 'yes.', 'no?”'),
  speaker: fc.constantFrom('Al', 'Al', 'Al', 'Al', 'Bo'),
  pause: fc.constantFrom(0, 0, 0, 100, 3000),
});
const words = fc.array(word, { maxLength: 300, size: 'max' }).map((list) => {
  let time = 0;
  return list.map(({ pause, ...rest }) => ({
    ...rest,
    start: (time += pause),
    end: (time += 300),
  }));
});

module('Unit | running text', function () {
  test('words are told from lines, in scripts with and without spaces', function (assert) {
    assert.true(isWordByWord(cuesOf(['We', 'went', 'to', 'New York', 'today.'], 400)));
    assert.false(isWordByWord(cuesOf(['We went', 'to town.', 'Yes.'], 400)));
    assert.false(isWordByWord(cuesOf(['港へ行きました。', '船はもうありません。'], 3000)));
    assert.false(isWordByWord([]));
  });

  test('passages keep every word in order, and have one speaker each', function (assert) {
    holds(assert, words, fc.integer({ min: 1, max: 40 }), (all, fewest) => {
      const passages = passagesOf(all, fewest);
      const hasOneSpeaker = (passage) => new Set(passage.map(({ speaker }) => speaker)).size === 1;
      return same(passages.flat(), all) && passages.every(hasOneSpeaker);
    });
  });

  test('text with no punctuation is still broken up', function (assert) {
    const passages = passagesOf(cuesOf(Array(200).fill('and'), 300), 40);
    assert.deepEqual(
      passages.map(({ length }) => length),
      [80, 80, 40],
    );
  });
});
