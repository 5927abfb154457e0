import {
  click,
  find,
  findAll,
  focus,
  render,
  settled,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoControls from 'ember-stereo/components/stereo-controls';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { setupCastSdk, startCast } from '../helpers/casting';
import { drive, isChromium, realClick } from '../helpers/runner';
import { labelled, overflowsIn, setupScreen, texts, violationsIn } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';
const STREAM = '/good/stream/live.aac';
const BUTTON = '.stereo-speed > button';
const PANEL = '.stereo-speed dialog';
const SLOWLY = { timeout: 10_000 };

const switches = () => findAll('[role="switch"]');
const shown = () => switches().map(({ checked }) => checked);
const settings = () => [stereoService().trimSilence, stereoService().evenLoudness];
const eventually = (holds) => waitUntil(holds, SLOWLY).then(settled);

async function play(url) {
  await stereoService().play(url);
  await settled();
}

async function close() {
  find(PANEL).close();
  await eventually(() => !find(PANEL));
}

async function press(...keys) {
  for (const key of keys) await drive('press', key);
  await settled();
}

eachApi('Rendering | the speed menu', function (hooks, api) {
  setupFake(hooks);
  setupCastSdk(hooks);
  const useScreen = setupScreen(hooks);

  test('it sets the speed and each switch, and shows those set elsewhere', async function (assert) {
    await render(<template><StereoPlayer @identifier={{FILE}} /></template>);
    assert.dom(BUTTON).isDisabled();
    await play(FILE);
    await click(BUTTON);
    assert.deepEqual(texts('.stereo-switch'), ['Trim silence', 'Even loudness']);
    assert.dom('.stereo-dotted').doesNotExist();
    await click(`${PANEL} [value="1.5"]`);
    await click(switches()[0]);
    assert.deepEqual([stereoService().playbackSpeed, settings()], [1.5, [true, false]]);
    assert.dom(BUTTON).hasText('1.5×').hasClass('stereo-dotted');

    Object.assign(stereoService(), { playbackSpeed: 1.1, trimSilence: false, evenLoudness: true });
    await settled();
    assert.deepEqual(shown(), [false, true]);
    assert.dom('.stereo-speeds :checked').hasValue('1.1');
  });

  test('a real press opens it, and one outside closes it', async function (assert) {
    await render(<template><StereoPlayer @identifier={{FILE}} /></template>);
    await play(FILE);
    await realClick(find(BUTTON));
    await waitFor(PANEL, SLOWLY);
    await realClick(findAll('.stereo-switch')[1], 0.1);
    await eventually(() => stereoService().evenLoudness);
    assert.dom(PANEL).exists();
    await drive('click', innerWidth - 30, innerHeight - 30);
    await eventually(() => !find(PANEL));
    assert.deepEqual(settings(), [false, true]);
  });

  test('arrow keys change the speed and never a switch, which takes Space', async function (assert) {
    await render(<template><StereoPlayer @identifier={{FILE}} /></template>);
    await play(FILE);
    await focus(labelled('Speed'));
    await press(...Array(8).fill('ArrowDown'));
    await eventually(() => stereoService().playbackSpeed === 3);
    await press('Tab', 'Enter');
    await waitFor(PANEL, SLOWLY);
    assert.dom(`${PANEL} [value="3"]`).isFocused();
    await press('ArrowUp', 'Tab', 'ArrowDown');
    assert.deepEqual([stereoService().playbackSpeed, settings()], [2, [false, false]]);
    await press(' ', 'Escape');
    await eventually(() => !find(PANEL));
    assert.deepEqual([settings(), stereoService().isPlaying], [[true, false], true]);
    assert.dom(BUTTON).isFocused();
  });

  test('on a station it is there while a switch is on, to say that this has no effect', async function (assert) {
    await render(
      <template>
        <StereoControls as |c|><c.SpeedMenu /></StereoControls>
      </template>,
    );
    await play(STREAM);
    assert.dom('.stereo-speed').doesNotExist();
    stereoService().trimSilence = true;
    await click(await waitFor(BUTTON));
    assert.dom('select, .stereo-speeds, .stereo-dotted').doesNotExist();
    assert.deepEqual(texts('small'), Array(2).fill('Has no effect on live audio'));
    await click(switches()[0]);
    await close();
    assert.dom(BUTTON).isFocused();

    await click(BUTTON);
    await click(switches()[1]);
    await play(FILE);
    assert.deepEqual([shown(), texts('small')], [[false, true], []]);
  });

  test('during a cast the switches say so, and keep their settings', async function (assert) {
    await render(<template><StereoPlayer /></template>);
    await play(FILE);
    stereoService().trimSilence = true;
    await startCast(stereoService());
    await click(await waitFor(`${BUTTON}:enabled`, SLOWLY));
    assert.deepEqual(texts('small'), Array(2).fill('Has no effect on another device'));
    assert.deepEqual(shown(), [true, false]);
  });

  test('each switch says for itself that it cannot act, in the words of the app', async function (assert) {
    const words = {
      speed: 'Tempo',
      trimSilence: 'Pausen kürzen',
      evenLoudness: 'Lautstärke angleichen',
      notForThisAudio: 'Hier ohne Wirkung',
    };
    stereoService()._speechSupport = () => ({ trimSilence: false, evenLoudness: true });
    await render(<template><StereoPlayer @words={{words}} /></template>);
    await play(FILE);
    await click(BUTTON);
    assert.deepEqual(texts('.stereo-switch'), [
      'Pausen kürzen Hier ohne Wirkung',
      'Lautstärke angleichen',
    ]);
    assert.dom(PANEL).hasAria('label', 'Tempo');
  });

  test('in the open bar, Escape closes the menu and leaves the bar open', async function (assert) {
    await render(<template><StereoBar /></template>);
    await play(FILE);
    await realClick(find(labelled('Open the player')));
    await waitFor(BUTTON, SLOWLY);
    await focus(BUTTON);
    await press('Enter');
    await waitFor(PANEL, SLOWLY);
    await press('Escape');
    await eventually(() => !find(PANEL));
    assert.dom('.stereo-sheet').hasAttribute('open');
    await click(labelled('Close the player'));
    await eventually(() => !find('dialog') && !history.state?.stereoSheet);
  });

  if (api === 6 || !isChromium) return;

  test.each(
    'it stays on the screen, and passes an axe audit,',
    {
      'on a desk': {},
      'on a dark phone, right to left': { width: 320, height: 568, scheme: 'dark', dir: 'rtl' },
      'on a phone with large text': { width: 320, height: 568, text: '200%' },
      'on a phone on its side': { width: 568, height: 240 },
    },
    async function (assert, screen) {
      await useScreen(screen);
      await render(<template><StereoPlayer /></template>);
      await play(FILE);
      stereoService().trimSilence = true;
      await click(BUTTON);
      const { top, right, bottom, left } = find(PANEL).getBoundingClientRect();
      assert.true(Math.min(top, left, innerWidth - right, innerHeight - bottom) >= 0);
      assert.deepEqual([...overflowsIn(find(PANEL)), ...(await violationsIn(find(PANEL)))], []);
    },
  );
});
