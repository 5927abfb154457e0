import { render, settled } from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import soundProgress from 'ember-stereo/helpers/sound-progress';
import { test } from 'qunit';
import movePlacesToNames from '../examples/places-to-names';
import setProgress from '../examples/set-progress';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { reloadApp } from '../helpers/reload';

const [A, B, C] = ['a', 'b', 'c'].map((name) => absolute(`/good/60000/${name}.mp3`));
const CONFIG = { rememberPositions: true, rememberSession: true };

eachApi("Rendering | the listener's data", function (hooks) {
  setupFake(hooks);

  test('rows, the list and a restored bar follow setProgress, and a clear', async function (assert) {
    const first = stereoService(CONFIG);
    await first.play(A, { position: 10_000 });
    const stereo = await reloadApp(first);
    const count = () => stereo.allProgress().length;
    await render(
      <template>
        <p>{{soundProgress B key="position"}} of {{(count)}}</p>
        <StereoBar />
      </template>,
    );
    stereo.setProgress(A, { position: 42_000 });
    stereo.setProgress(B, { position: 7000 });
    await settled();
    assert.dom('p').hasText('7000 of 2');
    assert.dom().includesText('0:42');
    await stereo.clearListenerData();
    await settled();
    assert.dom().hasText('of 0');
    stereo.destroy();
  });

  test('the example of setProgress sets a place', async function (assert) {
    const stereo = stereoService(CONFIG);
    await setProgress({ stereo });
    assert.strictEqual(stereo.progressOf('episode:42').position, 300_000);
  });

  test('the recipe moves places from URLs to names, once', async function (assert) {
    const places = [
      [A, 9000, 60_000, false],
      [B, 0, 60_000, true],
    ];
    localStorage.setItem('ember-stereo:positions', JSON.stringify({ version: 2, places }));
    const stereo = stereoService(CONFIG);
    const told = record(stereo, 'progress-changed');
    const episodes = [A, B, C].map((audioUrl, id) => ({ id, audioUrl }));
    const progress = () => episodes.map(({ id }) => stereo.progressOf(`episode:${id}`));
    movePlacesToNames(stereo, episodes);
    await settled();
    assert.deepEqual(progress(), [stereo.progressOf(A), stereo.progressOf(B), undefined]);
    assert.deepEqual([progress()[0].position, told], [9000, []]);

    stereo.setFinished('episode:0', false);
    movePlacesToNames(stereo, episodes);
    assert.strictEqual(progress()[0], undefined, 'running it again undoes nothing');
  });
});
