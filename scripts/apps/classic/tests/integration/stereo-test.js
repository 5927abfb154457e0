import { click, render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { advanceClock, setupStereoTest } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';

module('Integration | stereo', function (hooks) {
  setupRenderingTest(hooks);
  setupStereoTest(hooks, { clock: 'manual' });

  test('a click plays', async function (assert) {
    this.url = '/good/10000/a.mp3';
    await render(
      hbs`<button type="button" {{on "click" (play-sound this.url)}}>{{sound-position this.url}}</button>`,
    );
    await click('button');
    await advanceClock(3000);
    assert.dom('button').hasText('3000');
  });
});
