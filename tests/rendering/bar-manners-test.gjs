import { on } from '@ember/modifier';
import {
  click,
  find,
  findAll,
  render,
  select,
  settled,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoDownload from 'ember-stereo/components/stereo-download';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { reloadApp } from '../helpers/reload';
import { isChromium, realClick } from '../helpers/runner';
import { labelled, overflowsIn, pressKey, setupScreen, texts, violationsIn } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';
const segments = Array.from({ length: 200 }, (_, n) => ({ startTime: 3 * n, body: `Line ${n}` }));
const EPISODE = {
  metadata: { title: 'A very long title '.repeat(5), artist: 'The Host' },
  chapters: Array.from({ length: 10 }, (_, n) => ({ start: 60_000 * n, title: `Part ${n}` })),
  transcript: `data:,${encodeURIComponent(JSON.stringify({ segments }))}`,
};
const PHONE = { width: 320, height: 568 };
const SLOWLY = { timeout: 10_000 };

const renderBar = () => render(<template><StereoBar /></template>);
const inBar = (label) => `.stereo-bar > :not(dialog) ${labelled(label)}`;
const isOnSheetEntry = () => !!history.state?.stereoSheet;

async function play(...args) {
  await stereoService().play(...args);
  await settled();
}

async function close() {
  await click(labelled('Close the player'));
  await waitUntil(() => !find('dialog') && !isOnSheetEntry(), SLOWLY);
}

function isInside(inner, outer) {
  const [a, b] = [inner, outer].map((one) => one.getBoundingClientRect());
  return a.height > 0 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
}

eachApi('Rendering | StereoBar, as listeners use it', function (hooks) {
  setupFake(hooks);
  const useScreen = setupScreen(hooks);

  test('after a reload it opens with everything working, and requests no audio', async function (assert) {
    const first = stereoService({ rememberSession: true, rememberPositions: true });
    await play(FILE, { ...EPISODE, position: 66_000 });
    const stereo = await reloadApp(first);
    await renderBar();
    await click(labelled('Open the player'));
    assert.deepEqual(texts('.stereo-row[aria-current]'), ['01:00 Part 1', '01:06 Line 22']);
    await select(labelled('Speed'), '1.5');
    await select(labelled('Sleep timer'), '300000');
    await click(findAll('.stereo-chapters button')[3]);
    assert.deepEqual(stereo.loadedUrls, []);
    assert.strictEqual(stereo.progressOf(FILE).position, 180_000);
    await click(`dialog ${labelled('Play')}`);
    assert.deepEqual(
      [stereo.position, stereo.playbackSpeed, stereo.sleepsIn],
      [180_000, 1.5, 300_000],
    );
    await close();
    stereo.destroy();
  });

  test('Back closes the player, and closing it any other way leaves no step behind', async function (assert) {
    const { href } = location;
    history.replaceState({ page: 'behind' }, '');
    await renderBar();
    await play(FILE);
    await click(labelled('Open the player'));
    assert.deepEqual(history.state, { page: 'behind', stereoSheet: true });
    history.back();
    await waitUntil(() => !find('dialog'), SLOWLY);
    assert.deepEqual([location.href, history.state], [href, { page: 'behind' }]);
    assert.dom(labelled('Open the player')).isFocused();

    await click(labelled('Open the player'));
    await close();
    assert.deepEqual([history.state, stereoService().isPlaying], [{ page: 'behind' }, true]);
  });

  test('a player that is opened again at once stays open, and Back still closes it', async function (assert) {
    await renderBar();
    await play(FILE);
    await click(labelled('Open the player'));
    const steps = [];
    const { back } = history;
    history.back = () => steps.push(() => back.call(history));
    await click(labelled('Close the player'));
    await waitUntil(() => steps.length, SLOWLY);
    delete history.back;
    await click(labelled('Open the player'));
    const hasGoneBack = new Promise((resolve) =>
      addEventListener('popstate', resolve, { once: true }),
    );
    steps[0]();
    await hasGoneBack;
    assert.deepEqual([find('dialog').open, isOnSheetEntry()], [true, true]);
    history.back();
    await waitUntil(() => !find('dialog'), SLOWLY);
  });

  test('it can be closed while paused, and the place is kept', async function (assert) {
    const stereo = stereoService({ rememberPositions: true });
    await renderBar();
    await play(FILE, { position: 90_000 });
    assert.dom(labelled('Close the bar')).doesNotExist();
    await click(inBar('Pause'));
    await click(labelled('Close the bar'));
    assert.strictEqual(find('.stereo-bar').offsetHeight, 0);
    assert.strictEqual(stereo.progressOf(FILE).position, 90_000);
  });

  test('it passes @shuffle and @repeat to its queue', async function (assert) {
    const { queue } = stereoService();
    await render(<template><StereoBar @shuffle={{false}} @repeat={{false}} /></template>);
    queue.add(FILE);
    await queue.play();
    await click(await waitFor(labelled('Open the player')));
    assert.dom('.stereo-queue li').exists();
    assert.dom(`${labelled('Shuffle')}, ${labelled('Repeat: off')}`).doesNotExist();
    await close();
  });

  test("the letters work on a row's Play once it has been pressed, and Space is left to it", async function (assert) {
    await render(
      <template>
        <button id="row" type="button" {{on "click" (togglePlaySound FILE)}}><b>Play</b></button>
        <StereoBar @shortcuts={{true}} />
      </template>,
    );
    await click('#row b');
    await pressKey('#row', ' ');
    await pressKey('#row', 'l');
    assert.true(stereoService().isPlaying);
    await pressKey('#row', 'k');
    assert.deepEqual([stereoService().isPlaying, stereoService().position], [false, 15_000]);
  });

  test('"End of audio" does not outlast a change to the station', async function (assert) {
    await renderBar();
    await play(FILE);
    await click(labelled('Open the player'));
    await select(labelled('Sleep timer'), 'sound');
    await play('/good/stream/live.aac');
    assert.dom(labelled('Sleep timer')).hasValue('off');
    assert.dom('.stereo-sleep .stereo-button').hasNoText();
    await close();
  });

  test('after the end of an album, Play starts it again', async function (assert) {
    const songs = [...'abc'].map((title) => ({
      identifier: `/good/9000/${title}.mp3`,
      options: { metadata: { title }, remember: false },
    }));
    const stereo = stereoService({ upNext: true });
    await renderBar();
    await stereo.queue.playNow(songs);
    for (let n = 0; n < 3; n++) await advanceClock(9000);
    await click(inBar('Play'));
    await advanceClock(9000);
    assert.dom('.stereo-title').hasText('b');
  });

  test('a double tap on "Download" is one act', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    await render(<template><StereoDownload @identifier={{FILE}} /></template>);
    // Both taps are made at once, so that a busy machine cannot part them.
    const tap = () => new MouseEvent('click', { detail: 1, clientX: 9, clientY: 9 });
    const taps = [tap(), tap()];
    for (const one of taps) {
      find('button').dispatchEvent(one);
      await settled();
    }
    assert.strictEqual(downloads.find(FILE).status, 'done');
    await realClick(find('button'));
    await waitUntil(() => !downloads.find(FILE), SLOWLY);
  });

  if (!isChromium) return;

  test('on a phone, each list is one tap away, and shows where the listener is', async function (assert) {
    await useScreen(PHONE);
    const { queue } = stereoService();
    for (let n = 0; n < 60; n++) queue.add(`${FILE}?n=${n}`, EPISODE);
    await renderBar();
    await queue.play(30);
    stereoService().position = 500_000;
    await click(await waitFor(labelled('Open the player')));
    const dialog = find('dialog');
    dialog.getAnimations().forEach((animation) => animation.finish());
    assert.deepEqual(texts('.stereo-tabs button'), ['Chapters', 'Transcript', 'Queue']);
    for (const tab of findAll('.stereo-tabs button')) {
      assert.true(isInside(tab, dialog), 'the tab is on the screen');
      await click(tab);
      const panel = find(`[data-list="${dialog.dataset.shows}"]`);
      const body = find('.stereo-sheet-body');
      const showsCurrent = () => {
        const row = panel.querySelector('[aria-current]');
        return row && isInside(row, row.closest('.stereo-rows')) && isInside(row, body);
      };
      await waitUntil(showsCurrent, SLOWLY);
      assert.true(isInside(find('dialog .stereo-play'), body), 'Pause is still on the screen');
      assert.strictEqual(body.scrollHeight, body.clientHeight, 'only the list scrolls');
      assert.deepEqual([...overflowsIn(dialog), ...(await violationsIn(dialog))], []);
    }
    await click('.stereo-tabs [aria-expanded="true"]');
    assert.dom(labelled('Speed')).isVisible();
    await close();
  });

  test('on a phone, it shows that it is muted, also after a reload', async function (assert) {
    await useScreen(PHONE);
    const first = stereoService({ rememberSession: true });
    await play(FILE, EPISODE);
    first.volume = 40;
    first.toggleMute();
    const stereo = await reloadApp(first);
    await renderBar();
    assert.dom(inBar('Unmute')).isVisible();
    const bar = find('.stereo-bar');
    assert.deepEqual([...overflowsIn(bar), ...(await violationsIn(bar))], []);
    await click(inBar('Unmute'));
    assert.strictEqual(stereo.volume, 40);
    assert.dom(inBar('Mute')).isNotVisible();
    stereo.destroy();
  });

  test.each('a pause moves no button, at a width of', [320, 1100], async function (assert, width) {
    await useScreen({ width });
    await renderBar();
    await play(FILE, EPISODE);
    const lefts = () =>
      findAll('.stereo-play, .stereo-open').map((one) => one.getBoundingClientRect().left);
    const before = lefts();
    await click(inBar('Pause'));
    assert.deepEqual(lefts(), before);
  });
});
