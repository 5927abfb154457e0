import { click, find, findAll, render, select, waitFor } from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import { isolateStorage } from 'ember-stereo/test-support/-private/storage';
import { test } from 'qunit';
import { eachApi, setupReal, stereoService } from '../helpers';
import { setupCastSdk, startCast } from '../helpers/casting';
import { heard, heardOver, holding, until } from '../helpers/ears';
import { serve } from '../helpers/host';
import { episode, hasNginx } from '../helpers/nginx';
import { reloadApp } from '../helpers/reload';
import { labelled, texts } from '../helpers/ui';

const REMEMBER = { rememberSession: true, rememberPositions: true };

/** Plays an item of the queue, reloads, and chooses its second chapter in the open bar. */
async function restoreAndChoose(url, startTime) {
  const text = JSON.stringify({ chapters: [{ startTime: 0 }, { startTime }] });
  const first = stereoService(REMEMBER);
  first.queue.add(url, { chapters: await serve('chapters.json', { text }) });
  await first.queue.play();
  await heard();
  const stereo = await reloadApp(first);
  await render(<template><StereoBar @casting={{false}} /></template>);
  await click(labelled('Open the player'));
  await waitFor('.stereo-chapters button', { timeout: 10_000 });
  await click(findAll('.stereo-chapters button')[1]);
  return stereo;
}

eachApi('Playback | a restored bar', function (hooks) {
  let restoreStorage;
  hooks.beforeEach(() => void (restoreStorage = isolateStorage()));
  hooks.afterEach(() => restoreStorage());
  setupReal(hooks, { rendering: true });
  setupCastSdk(hooks);

  test.if(
    'half an hour on nginx starts at the chapter and the speed that were chosen before Play',
    hasNginx,
    async function (assert) {
      const stereo = await restoreAndChoose(await episode('mp3'), 1500);
      await select(labelled('Speed'), '1.5');
      assert.matches(texts('dialog .stereo-times')[0], /^25:00 (29:59|30:00)$/);
      assert.deepEqual(holding(), [], 'no element has been given the audio');
      await click(`dialog ${labelled('Play')}`);
      const { playbackRate } = await heard();
      assert.near(stereo.position, 1_510_000, 10_000);
      assert.strictEqual(playbackRate, 1.5);
      stereo.destroy();
    },
  );

  test('a receiver starts at the chapter that was chosen before Play', async function (assert) {
    const stereo = await restoreAndChoose(
      await serve('tone.wav', { seconds: 60, notes: [440] }),
      30,
    );
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    await click(`dialog ${labelled('Play')}`);
    await until(() => find('.stereo-bar').dataset.state === 'playing');
    await heard();
    assert.deepEqual(await heardOver(), [this.tv.element]);
    assert.near(this.tv.element.currentTime, 40, 10);
    stereo.destroy();
  });
});
