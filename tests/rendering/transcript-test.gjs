import {
  click,
  fillIn,
  find,
  findAll,
  focus,
  render,
  settled,
  triggerEvent,
  triggerKeyEvent,
  waitFor,
} from '@ember/test-helpers';
import axe from 'axe-core';
import StereoChapters from 'ember-stereo/components/stereo-chapters';
import StereoTranscript from 'ember-stereo/components/stereo-transcript';
import soundChapter from 'ember-stereo/helpers/sound-chapter';
import soundChapters from 'ember-stereo/helpers/sound-chapters';
import soundCue from 'ember-stereo/helpers/sound-cue';
import soundCues from 'ember-stereo/helpers/sound-cues';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { requests, serve } from '../helpers/host';

const FILE = '/good/36000000/show.mp3';
const CHAPTERS = [
  { start: 0, title: '<i>One</i>', url: 'https://example.com/one' },
  { start: 2000, url: 'javascript:alert(1)' },
];

/** One cue for each second. */
function transcriptOf(texts) {
  const segments = texts.map((body, n) => ({ startTime: n, body, speaker: n < 2 ? 'Al' : 'Bo' }));
  return `data:,${encodeURIComponent(JSON.stringify({ segments }))}`;
}

const SHORT = transcriptOf(['Fish and', 'chips at the Café,', '&lt;b&gt; don’t (you?)']);
const lines = (count) => transcriptOf(Array.from({ length: count }, (_, n) => `Line ${n}`));
const texts = (selector) =>
  findAll(selector).map((one) => one.textContent.replace(/\s+/g, ' ').trim());

async function show(transcript) {
  await render(
    <template><StereoTranscript @identifier={{FILE}} @transcript={{transcript}} /></template>,
  );
  await stereoService().play(FILE);
  await settled();
}

async function seek(position) {
  stereoService().position = position;
  await settled();
}

function isCurrentInView() {
  const [list, row] = ['.stereo-cues', '[aria-current]'].map((one) =>
    find(one).getBoundingClientRect(),
  );
  return row.top >= list.top - 1 && row.bottom <= list.bottom + 1;
}

eachApi('Rendering | chapters and transcripts', function (hooks, api) {
  setupFake(hooks);

  test('the helpers give the lists, and follow the audio', async function (assert) {
    await render(
      <template>
        {{#let (soundChapters FILE) (soundCues FILE) as |chapters cues|}}
          {{chapters.length}}
          {{cues.length}}
        {{/let}}
        {{soundChapter FILE key="start"}}
        {{soundCue FILE key="text"}}
        {{soundCue null key="text"}}
      </template>,
    );
    assert.dom().hasText('0 0');
    await stereoService().play(FILE, { chapters: CHAPTERS, transcript: SHORT });
    await advanceClock(2000);
    assert.dom().hasText('2 3 2000 <b> don’t (you?)');
  });

  test('chapters stand by themselves, as text, with only their web links', async function (assert) {
    await render(
      <template><StereoChapters @identifier={{FILE}} @chapters={{CHAPTERS}} /></template>,
    );
    assert.deepEqual(texts('button'), ['00:00 <i>One</i>', '00:02 Chapter 2']);
    assert.deepEqual(
      findAll('a').map(({ href }) => href),
      [CHAPTERS[0].url],
    );
    await click('li:last-child button');
    assert.strictEqual(stereoService().findSound(FILE).position, 2000);
    assert.deepEqual(texts('[aria-current]'), ['00:02 Chapter 2']);
  });

  test('with no arguments they show the current sound, and nothing if it has none', async function (assert) {
    await render(<template><StereoChapters /><StereoTranscript /></template>);
    await stereoService().play(FILE, { chapters: CHAPTERS, transcript: SHORT });
    await settled();
    assert.dom('.stereo-row').exists({ count: 5 });
    await stereoService().play('/good/9000/b.mp3');
    await settled();
    assert.dom('.stereo').doesNotExist();
  });

  test('a click on a cue seeks there, and a speaker is named where it changes', async function (assert) {
    await show(SHORT);
    assert.deepEqual(texts('.stereo-speaker'), ['Al', 'Bo']);
    await click('.stereo-row:last-child .stereo-row-time');
    assert.strictEqual(stereoService().position, 2000);
    assert.deepEqual(texts('[aria-current]'), ['00:02 Bo <b> don’t (you?)']);
  });

  test('a search ignores case, accents and the ends of cues', async function (assert) {
    await show(SHORT);
    const search = async (words) => (await fillIn('input', words), texts('mark'));
    assert.deepEqual(await search("DON'T (y"), ['don’t (y']);
    assert.deepEqual(await search('.*'), []);
    assert.dom('[role="status"]').hasText('No matches');
    assert.deepEqual(await search(' and  chips at the cafe'), ['and', 'chips at the Café']);
    assert.dom('[role="status"]').hasText('1 match');
    assert.deepEqual(texts('.stereo-matches button'), [
      '00:00 Fish and',
      '00:01 chips at the Café,',
    ]);
    assert.deepEqual((await axe.run(find('.stereo'))).violations, []);
    await click('.stereo-matches button:last-child');
    assert.strictEqual(stereoService().position, 1000);
    await search('');
    assert.dom('.stereo-cues [aria-current]').isVisible().includesText('chips');
  });

  test('a search for a speaker gives their lines', async function (assert) {
    await show(SHORT);
    await fillIn('input', 'al');
    assert.deepEqual(texts('.stereo-matches button'), [
      '00:00 Al Fish and',
      '00:01 Al chips at the Café,',
    ]);
    assert.deepEqual(texts('mark'), ['Al', 'Al']);
    assert.dom('[role="status"]').hasText('2 matches');
  });

  test('the cues are one tab stop, with arrows inside', async function (assert) {
    await show(SHORT);
    await seek(1000);
    assert.deepEqual(texts('[tabindex="0"]'), ['00:01 chips at the Café,']);
    await focus('[tabindex="0"]');
    await triggerKeyEvent(document.activeElement, 'keydown', 'ArrowDown');
    assert.dom('.stereo-row:last-child').isFocused();
    await triggerKeyEvent(document.activeElement, 'keydown', 'Home');
    assert.dom('[tabindex="0"]').exists({ count: 1 }).isFocused().includesText('Fish');
  });

  if (api === 6) return;

  test('among 10,000 cues, a change touches two rows, and a far one comes into view', async function (assert) {
    await show(lines(10_000));
    await seek(7_000_000);
    await until(isCurrentInView);
    const touched = new Set();
    const observer = new MutationObserver((records) =>
      records.forEach(({ target }) => touched.add(target)),
    );
    observer.observe(find('.stereo'), {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    await advanceClock(1000);
    observer.disconnect();
    assert.deepEqual(
      [...touched].map(({ textContent }) => /Line \d+/.exec(textContent)[0]),
      ['Line 7000', 'Line 7001'],
    );
    await fillIn('input', 'line');
    assert.dom('[role="status"]').hasText('The first 200 matches');
    await fillIn('input', '');
    await until(isCurrentInView);
    assert.dom('.stereo-follow').doesNotExist();
  });

  test.each(
    'it stops following when the reader scrolls by',
    {
      wheel: (list) => triggerEvent(list, 'wheel'),
      scrollbar: (list) => list.scrollTo({ top: 900, behavior: 'instant' }),
    },
    async function (assert, scroll) {
      await show(lines(300));
      const list = find('.stereo-cues');
      await scroll(list);
      await waitFor('.stereo-follow', { timeout: 10_000 });
      const { scrollTop } = list;
      await seek(200_000);
      assert.strictEqual(list.scrollTop, scrollTop);
      await click('.stereo-follow');
      await until(isCurrentInView);
      await seek(206_000);
      await until(isCurrentInView);
      assert.dom('.stereo-follow').doesNotExist();
    },
  );

  test("under an app's tests, no file is fetched from another origin", async function (assert) {
    const log = record(stereoService(), 'audio-text-error');
    const transcript = await serve('words.vtt', { text: 'WEBVTT' });
    await show(transcript);
    assert.matches(log[0].error, /could not be reached/);
    assert.deepEqual(await requests(transcript), []);
  });
});
