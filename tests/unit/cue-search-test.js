import { CueSearch } from 'ember-stereo/-private/components/text/cue-search';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const cuesOf = (lines) =>
  lines.map(([speaker, text], n) => ({ start: n, end: n + 1, text, speaker }));
const joined = (pieces) => pieces.map(({ text }) => text).join('');
const bracketed = (pieces) =>
  pieces.map(({ text, isMarked }) => (isMarked ? `[${text}]` : text)).join('');

const TALK = cuesOf([
  ['Ann-Marie Müller', 'Hello'],
  ['Joanna', 'Hello, Ann, or Annie'],
  [undefined, 'Music'],
  ['Ann-Marie Müller', 'Just Ann'],
  ['Joanna', 'Fine'],
  ['Ann-Marie Müller', 'Bye'],
]);

function search(query, limit = 100) {
  const { count, matches } = new CueSearch(TALK).find(query, limit);
  return [count, ...matches.map((one) => `${bracketed(one.speaker)}: ${bracketed(one.pieces)}`)];
}

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'É', 'e'), minLength: 1, maxLength: 3 });
const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
const anyCues = fc.array(fc.tuple(fc.option(phrase, { nil: undefined }), phrase)).map(cuesOf);
const folded = (text) => text.replaceAll('É', 'e');

module('Unit | cue search', function () {
  test("a speaker's lines come in order among those whose text matches", function (assert) {
    assert.deepEqual(search('ann'), [
      5,
      '[Ann]-Marie Müller: Hello',
      'Joanna: Hello, [Ann], or [Ann]ie',
      '[Ann]-Marie Müller: Just [Ann]',
      '[Ann]-Marie Müller: Bye',
    ]);
  });

  test.each(
    'a name is found',
    {
      'by any of its words, without case or accents': [' MULL', 3],
      'after a hyphen': ['marie', 3],
      'by several words': ['marie  müller', 3],
      'never from inside a word': ['oanna', 0],
      'never by nothing': [' ', 0],
    },
    (assert, [query, count]) => assert.strictEqual(search(query)[0], count),
  );

  test('a cue with no speaker has no pieces for one', function (assert) {
    assert.deepEqual(new CueSearch(TALK).find('music', 9).matches[0].speaker, []);
  });

  test('the limit keeps the first hits of either kind, and a phrase whole', function (assert) {
    assert.deepEqual(search('ann', 2), [
      2,
      '[Ann]-Marie Müller: Hello',
      'Joanna: Hello, [Ann], or Annie',
    ]);
    assert.deepEqual(search('fine bye', 1), [1, 'Joanna: [Fine]', 'Ann-Marie Müller: [Bye]']);
  });

  test('it finds the cues and the count that a plain scan does', function (assert) {
    holds(assert, anyCues, phrase, (cues, query) => {
      const wanted = folded(query);
      const parts = folded(cues.map(({ text }) => text).join(' ')).split(wanted);
      const mask = parts.join('#'.repeat(wanted.length));
      let offset = 0;
      const inText = cues.filter(({ text }) =>
        mask.slice(offset, (offset += text.length + 1) - 1).includes('#'),
      );
      const bySpeaker = cues.filter(
        (cue) => !inText.includes(cue) && ` ${folded(cue.speaker ?? '')}`.includes(` ${wanted}`),
      );
      const { count, matches } = new CueSearch(cues).find(query, Infinity);
      return same(
        [count, matches.map(({ cue }) => cue)],
        [
          parts.length - 1 + bySpeaker.length,
          cues.filter((cue) => inText.includes(cue) || bySpeaker.includes(cue)),
        ],
      );
    });
  });

  test('a limit only cuts the list short, and the pieces spell each cue', function (assert) {
    holds(assert, anyCues, phrase, fc.nat(8), (cues, query, limit) => {
      const [some, all] = [limit, Infinity].map((most) => new CueSearch(cues).find(query, most));
      return (
        some.count === Math.min(limit, all.count) &&
        some.matches.every(
          ({ cue, pieces, speaker }, n) =>
            cue === all.matches[n].cue &&
            joined(pieces) === cue.text &&
            joined(speaker) === (cue.speaker ?? '') &&
            [...pieces, ...speaker].some(({ isMarked }) => isMarked),
        )
      );
    });
  });
});
