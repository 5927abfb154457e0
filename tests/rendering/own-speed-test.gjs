import { on } from '@ember/modifier';
import { click, render, settled } from '@ember/test-helpers';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import { world } from 'ember-stereo/test-support/-private/world';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, setupFake, stereoService } from '../helpers';
import { reload } from '../helpers/reload';

const [A, B] = ['a', 'b'].map((name) => absolute(`/good/60000/${name}.mp3`));

const rates = () =>
  [...world.elements].filter(({ paused }) => !paused).map(({ playbackRate }) => playbackRate);

function changesOf(stereo) {
  const changes = [];
  stereo.on('playback-speed-change', (speed) => changes.push(speed));
  return changes;
}

eachApi('Rendering | own options | speed', function (hooks) {
  setupFake(hooks);

  test('it holds from the first moment, and for that sound alone', async function (assert) {
    const stereo = stereoService({ defaultPlaybackSpeed: 1.5 });
    const changes = changesOf(stereo);
    await stereo.play(B);
    stereo.pause();
    const started = stereo.play(A, { speed: '2' });
    assert.deepEqual(rates(), [2], 'while it is primed');
    const { sound } = await started;
    stereo.playbackSpeed = 3;
    assert.deepEqual([rates(), stereo.playbackSpeed, sound.playbackSpeed], [[3], 3, 3]);
    await stereo.play(B);
    assert.deepEqual([rates(), stereo.playbackSpeed], [[1.5], 1.5]);
    await sound.play();
    assert.deepEqual([rates(), changes], [[3], [2, 3, 1.5, 3]]);
  });

  test("a button's speed does not undo the listener's, and a new one does", async function (assert) {
    const stereo = stereoService();
    await render(
      <template>
        <button type="button" {{on "click" (togglePlaySound A speed=2)}}>Play</button>
      </template>,
    );
    await click('button');
    stereo.playbackSpeed = 1.25;
    await click('button');
    await click('button');
    assert.deepEqual(rates(), [1.25]);
    const changes = changesOf(stereo);
    await stereo.play(A, { speed: 3 });
    assert.deepEqual([rates(), changes], [[3], [3]]);
  });

  test.each('it is ignored if it is', [0, -1, 'fast', Infinity], async function (assert, speed) {
    await stereoService().play(A, { speed });
    assert.deepEqual(rates(), [1]);
  });

  test.each(
    'an early track has it, if it was',
    ['new', 'loaded before'],
    async function (assert, how) {
      const stereo = stereoService();
      if (how !== 'new') await stereo.load(B);
      stereo.queue.crossfade = 2000;
      stereo.queue.add(A);
      stereo.queue.add(B, { speed: 2 });
      await stereo.queue.play();
      await advanceClock(58_500);
      assert.deepEqual([rates().sort(), stereo.playbackSpeed], [[1, 2], 1]);
    },
  );

  test('a restored selection shows it, and keeps a change through a reload and a play', async function (assert) {
    const first = stereoService({ rememberSession: true });
    first.queue.add(A, { speed: 2 });
    first.queue.add(B);
    await first.queue.play();
    first.playbackSpeed = 1.25;
    const second = await reload(first);
    assert.strictEqual(second.playbackSpeed, 1.25);
    second.playbackSpeed = 1.75;
    const stereo = await reload(second);
    const changes = changesOf(stereo);
    stereo.playbackSpeed = 3;
    stereo.playbackSpeed = 1.75;
    await stereo.togglePause();
    assert.deepEqual([rates(), changes], [[1.75], [3, 1.75]]);
    await stereo.queue.next();
    assert.deepEqual(rates(), [1]);
  });

  test("a player shows its own before it loads, and not another sound's", async function (assert) {
    const stereo = stereoService();
    await render(
      <template>
        <StereoPlayer class="own" @identifier={{A}} @speed={{1.5}} />
        <StereoPlayer class="plain" @identifier={{B}} />
      </template>,
    );
    await stereo.play('/good/60000/c.mp3', { speed: 2 });
    await settled();
    assert.dom('.own .stereo-speed bdi').hasText('1.5×');
    assert.dom('.plain .stereo-speed bdi').hasText('1×');
  });

  test('a change before it has loaded stays with that sound', async function (assert) {
    const stereo = stereoService();
    const started = stereo.play(A, { speed: 2 });
    stereo.playbackSpeed = 3;
    assert.deepEqual(rates(), [3]);
    await started;
    assert.deepEqual(rates(), [3]);
    await stereo.play(B);
    assert.deepEqual(rates(), [1]);
  });
});
