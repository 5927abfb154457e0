import { click, render } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { advanceClock, setupStereoTest } from 'ember-stereo/test-support/stereo-setup';
import Player from 'fresh/components/player';
import { module, test } from 'qunit';

module('Integration | stereo', function (hooks) {
  setupRenderingTest(hooks);
  setupStereoTest(hooks, { clock: 'manual' });

  test('a click plays', async function (assert) {
    await render(<template><Player @url="/good/10000/a.mp3" /></template>);
    await click('button');
    await advanceClock(3000);
    assert.dom('time').hasText('00:03');
  });
});
