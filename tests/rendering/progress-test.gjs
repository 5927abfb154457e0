import { click, fillIn, render, settled } from '@ember/test-helpers';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import soundProgress from 'ember-stereo/helpers/sound-progress';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { labelled } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';

async function leaveAt(position) {
  const stereo = stereoService();
  await stereo.play(FILE, { position });
  stereo.pause();
  stereo.removeSound(FILE);
  await settled();
}

eachApi('Rendering | remembered progress', function (hooks) {
  setupFake(hooks);
  hooks.beforeEach(() => void stereoService({ rememberPositions: true }));

  test('sound-progress follows a place and a played mark', async function (assert) {
    await render(
      <template>
        {{#let (soundProgress FILE) as |progress|}}{{progress.duration}}{{/let}}
        {{soundProgress FILE key="position"}}
        {{soundProgress FILE key="percent"}}
        {{soundProgress FILE key="isFinished"}}
        {{soundProgress null key="percent"}}
      </template>,
    );
    assert.dom().hasText('');
    await leaveAt(150_000);
    assert.dom().hasText('600000 150000 25 false');
    stereoService().setFinished(FILE, true);
    await settled();
    assert.dom().hasText(/100\s+true/);
  });

  test('a player shows the place and the length before it loads, and seeks there with no request', async function (assert) {
    await leaveAt(150_000);
    await render(<template><StereoPlayer @identifier={{FILE}} /></template>);
    assert.dom('.stereo-times').hasText('02:30 10:00');
    assert.dom('.stereo-position').hasValue('25');
    await fillIn(labelled('Position'), 50);
    await click(labelled('Back 15 seconds'));
    assert.dom('.stereo-times').hasText('04:45 10:00');
    assert.deepEqual(stereoService().loadedUrls, []);
    await click(labelled('Play'));
    assert.strictEqual(stereoService().position, 285_000);
  });
});
