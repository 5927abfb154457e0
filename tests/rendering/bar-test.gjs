import { destroy } from '@ember/destroyable';
import { hash } from '@ember/helper';
import {
  clearRender,
  click,
  find,
  findAll,
  render,
  settled,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import {
  advanceClock,
  blockAutoplay,
  dropStream,
  script,
} from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import config from 'dummy/config/environment';
import { eachApi, setupFake, stereoService } from '../helpers';
import { drive } from '../helpers/runner';
import { labelled, overflowsIn, pressKey, setupScreen, violationsIn } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';
const STREAM = '/good/stream/live.aac';
const EPISODE = {
  metadata: { title: 'A <b>very</b> long title '.repeat(9), artist: 'The Host' },
  chapters: [
    { start: 0, title: 'One' },
    { start: 60_000, title: 'Two' },
  ],
  transcript: `data:,${encodeURIComponent('WEBVTT\n\n00:00.000 --> 00:09.000\n<v Al>Hello')}`,
};
const SLOWLY = { timeout: 10_000 };

const titled = (title) => ({ metadata: { title }, silenceErrors: true });
const inBar = (label) => `.stereo-bar > :not(dialog) ${labelled(label)}`;
const heightProperty = () => document.documentElement.style.getPropertyValue('--stereo-bar-height');
const inState = (state) => waitFor(`.stereo-bar[data-state="${state}"]`, SLOWLY);
const renderBar = () => render(<template><StereoBar /></template>);

async function play(...args) {
  await stereoService().play(...args);
  await settled();
}

function queueUp(...titles) {
  const { queue } = stereoService();
  for (const title of titles) queue.add(`/good/9000/${title}.mp3`, titled(title));
  return queue;
}

eachApi('Rendering | StereoBar', function (hooks) {
  setupFake(hooks);

  test('it takes no room until a play, and sets its height on the page', async function (assert) {
    await renderBar();
    await stereoService().load(FILE);
    await play('/good/9000/clip.mp3', { preview: true });
    assert.deepEqual([find('.stereo-bar').offsetHeight, heightProperty()], [0, '0px']);
    await play('/good/9000/My%20show.mp3?key=1');
    assert.dom('.stereo-title').hasText('My show.mp3');
    assert.strictEqual(heightProperty(), `${find('.stereo-bar').offsetHeight}px`);
    await clearRender();
    assert.strictEqual(heightProperty(), '');
  });

  test('it pauses, and resumes', async function (assert) {
    await renderBar();
    await play(FILE, { position: 5000 });
    await advanceClock(1000);
    await click(inBar('Pause'));
    assert.dom('.stereo-bar').hasAttribute('data-state', 'paused');
    await click(inBar('Play'));
    assert.deepEqual([stereoService().isPlaying, stereoService().position], [true, 6000]);
    assert.dom('.stereo-progress').hasAttribute('style', /width: 1%/);
  });

  test('it names what is loading, and can cancel the load', async function (assert) {
    await renderBar();
    stereoService().play(new Promise(() => {}), titled('Slow'));
    await inState('loading');
    assert.dom('.stereo-heading').hasText('Slow Loading…');
    await click(inBar('Stop loading'));
    assert.false(stereoService().isLoading);
  });

  test('it shows a failure with its cause, and tries again', async function (assert) {
    await renderBar();
    script('/second.mp3', { error: 'No such file' });
    await play('/second.mp3', titled('Second'));
    assert.dom('.stereo-title').hasText('Second');
    assert.dom('.stereo-status').includesText('No such file');
    script('/second.mp3', { duration: 9000 });
    await click(inBar('Try again'));
    assert.dom('.stereo-bar').hasAttribute('data-state', 'playing');
  });

  test('a sound that plays on behind a failure can be paused', async function (assert) {
    await renderBar();
    await play(FILE);
    await play('/bad/gone/b.mp3', titled('Second'));
    await click(labelled('Pause what is playing'));
    assert.false(stereoService().isPlaying);
    assert.dom(inBar('Try again')).isFocused();
  });

  test('it says when a play is refused, and one press starts it', async function (assert) {
    await renderBar();
    blockAutoplay();
    stereoService().play(FILE, titled('Show'));
    await inState('blocked');
    assert.dom('.stereo-heading').hasText('Show Press play to listen');
    await click(inBar('Play'));
    assert.true(stereoService().isPlaying);
  });

  test('it serves the queue and a single play alike', async function (assert) {
    await renderBar();
    await queueUp('a', 'b', 'c').play();
    await advanceClock(9000);
    assert.dom('.stereo-title').hasText('b');
    await play(FILE, titled('Aside'));
    assert.dom('.stereo-title').hasText('Aside');
    await click(inBar('Next track'));
    assert.dom('.stereo-title').hasText('c');
    assert.dom(inBar('Next track')).doesNotExist();
    assert.dom('.stereo-play').isFocused('the focus does not go with the button');
  });

  test.each(
    'it shows the last session, and goes on from a skip that is made before Play, for',
    ['the queue', 'a single play'],
    async function (assert, route) {
      config.emberStereo = {
        ...config.emberStereo,
        rememberSession: true,
        rememberPositions: true,
      };
      const before = this.owner.factoryFor('service:stereo').create();
      before.queue.add(FILE, titled('Show'));
      await (route === 'the queue' ? before.queue.play() : before.play(FILE, titled('Show')));
      before.position = 60_000;
      await settled();
      destroy(before);
      await settled();

      await renderBar();
      await stereoService().restored;
      await click(inBar('Back 15 seconds'));
      assert.dom('.stereo-title').hasText('Show');
      assert.dom('.stereo-times').hasText('00:45 10:00');
      assert.deepEqual(stereoService().loadedUrls, []);
      await click(inBar('Play'));
      assert.deepEqual([stereoService().isPlaying, stereoService().position], [true, 45_000]);
    },
  );

  test('it opens with the whole player, and closes', async function (assert) {
    await render(
      <template>
        <StereoBar @words={{hash chapters="Kapitel"}}><i>Notes</i></StereoBar>
      </template>,
    );
    queueUp('a');
    await play(FILE, EPISODE);
    assert.dom('.stereo-panel, i').doesNotExist();
    await click(labelled('Open the player'));
    assert.true(find('dialog').matches(':modal'));
    assert.deepEqual(
      findAll('dialog summary').map(({ textContent }) => textContent.trim()),
      ['Kapitel', 'Transcript', 'Queue'],
    );
    assert.dom('dialog i').hasText('Notes');
    await click('.stereo-chapters li:last-child button');
    assert.strictEqual(stereoService().position, 60_000);
    await click(labelled('Close the player'));
    await waitUntil(() => !find('dialog'), SLOWLY);
    assert.dom(labelled('Open the player')).isFocused();
  });

  test('with downloads on, it and the player offer one for a file alone', async function (assert) {
    await stereoService({ downloads: true }).downloads.ready;
    await render(<template><StereoPlayer /><StereoBar /></template>);
    await play(FILE);
    assert.dom(labelled('Download')).exists({ count: 2 });
    for (const url of [STREAM, '/good/9000/index.m3u8']) {
      await play(url);
      assert.dom(labelled('Download')).doesNotExist();
    }
  });

  test('@shortcuts work in the page, but not in a field or on a control', async function (assert) {
    await render(
      <template>
        <a href="/">A link</a>
        <input class="field" aria-label="Name" />
        <p contenteditable="true">Notes</p>
        <button id="other" type="button">Other</button>
        <StereoPlayer @identifier={{FILE}} />
        <StereoBar @shortcuts={{true}} @skipBack={{5000}} />
      </template>,
    );
    const stereo = stereoService();
    await play(FILE);
    for (const target of ['.field', '[contenteditable]', '#other']) await pressKey(target, 'l');
    assert.strictEqual(stereo.position, 0);
    await pressKey('.stereo-player', 'l');
    assert.strictEqual(stereo.position, 15_000, 'a player and the bar do not both skip');
    for (const key of ['l', 'j', 'm', ' ']) await pressKey('a', key);
    assert.deepEqual([stereo.position, stereo.isMuted, stereo.isPlaying], [25_000, true, false]);
  });

  test('without @shortcuts, the keys work only inside it', async function (assert) {
    await renderBar();
    await play(FILE);
    await pressKey(document.body, 'k');
    assert.true(stereoService().isPlaying);
    await pressKey('.stereo-play', 'k');
    assert.false(stereoService().isPlaying);
  });
});

module('Rendering | StereoBar on a screen', function (hooks) {
  setupFake(hooks);
  const useScreen = setupScreen(hooks);

  const STATES = {
    loading: () => void stereoService().play(new Promise(() => {}), EPISODE),
    blocked: () => void (blockAutoplay(), stereoService().play(FILE, EPISODE)),
    playing: () => play(FILE, EPISODE),
    paused: () => play(FILE, EPISODE).then(() => stereoService().pause()),
    reconnecting: () => play(STREAM).then(() => dropStream()),
    failed: () => play('/bad/The%20host%20has%20no%20such%20file/a.mp3', titled('Gone')),
  };
  const SCREENS = [
    { width: 320, height: 568, scheme: 'light', dir: 'ltr', text: '200%' },
    { width: 1100, height: 800, scheme: 'dark', dir: 'rtl', text: '100%' },
  ];

  test.each(
    'closed and open, it passes axe and fits, when',
    Object.keys(STATES),
    async function (assert, state) {
      await renderBar();
      queueUp('a', 'b');
      await STATES[state]();
      const bar = await inState(state);
      for (const screen of SCREENS) {
        await useScreen(screen);
        assert.true(bar.offsetHeight <= 80, `it is ${bar.offsetHeight} px high`);
        assert.deepEqual([...overflowsIn(bar), ...(await violationsIn(bar))], []);

        find(labelled('Open the player')).click();
        const dialog = await waitFor('dialog:modal', SLOWLY);
        dialog.getAnimations().forEach((animation) => animation.finish());
        assert.true(dialog.offsetHeight <= screen.height, 'the dialog fits');
        assert.deepEqual([...overflowsIn(dialog), ...(await violationsIn(dialog))], []);
        await drive('press', 'Escape');
        await waitUntil(() => !find('dialog'), SLOWLY);
      }
      stereoService().stop();
    },
  );
});
