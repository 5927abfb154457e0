import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';

eachApi('Unit | the speech switches', function (hooks) {
  setupFake(hooks);

  test('they start off, are tracked, and leave a sound under test as it is', async function (assert) {
    const stereo = (this.stereo = stereoService());
    await render(
      hbs`{{this.stereo.trimSilence}} {{this.stereo.evenLoudness}} {{this.stereo.timeSaved}}`,
    );
    assert.dom().hasText('false false 0');
    await stereo.play('/good/10000/talk.mp3');
    Object.assign(stereo, { trimSilence: true, evenLoudness: 1 });
    await settled();
    assert.dom().hasText('true true 0');
    assert.deepEqual([stereo.isPlaying, stereo.volume], [true, 100]);
  });
});
