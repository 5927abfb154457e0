import { click, find, render } from '@ember/test-helpers';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import { test } from 'qunit';
import { eachApi, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { file, hls, missing } from '../helpers/host';

eachApi('Playback | StereoPlayer', function (hooks) {
  setupReal(hooks, { rendering: true });

  test('it plays a list whose first URL is dead, and its slider follows', async function (assert) {
    const urls = [await missing(), await file(20)];
    await render(<template><StereoPlayer @identifier={{urls}} @casting={{false}} /></template>);
    await click('.stereo-play');
    await heard(20);
    await until(() => find('.stereo-track input').valueAsNumber > 2);
    assert.dom('.stereo-player').hasAttribute('data-state', 'playing');
    assert.dom('[role="status"]').hasNoText();
  });

  test('live HLS has a slider, and a badge that goes live', async function (assert) {
    const url = await hls('live');
    await render(<template><StereoPlayer @identifier={{url}} @casting={{false}} /></template>);
    await click('.stereo-play');
    await heard();
    const sound = stereoService().currentSound;
    assert.dom('button.stereo-live').hasText('Live');
    assert.dom('.stereo-track input').isEnabled();
    assert.dom('.stereo-speed').doesNotExist();
    sound.position = sound.seekableRange[0];
    await click('.stereo-play');
    const { position } = sound;
    await click('.stereo-live');
    await heard();
    assert.true(sound.position > position + 1000, 'it has jumped ahead, and plays');
  });
});
