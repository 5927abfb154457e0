import {
  click,
  find,
  getContext,
  setupApplicationContext,
  setupContext,
  teardownContext,
  visit,
} from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';
import config from 'dummy/config/environment';
import { setupDownloads } from '../helpers/downloads';
import { heard, until } from '../helpers/ears';
import { drive, isChromium } from '../helpers/runner';
import { labelled } from '../helpers/ui';

async function loadAppAgain() {
  const context = getContext();
  await teardownContext(context);
  await setupContext(context);
  await setupApplicationContext(context);
}

module('Acceptance | demo, offline', function (hooks) {
  setupApplicationTest(hooks);
  setupDownloads(hooks);

  hooks.beforeEach(() => void (config.emberStereo = { downloads: true }));
  hooks.afterEach(async () => {
    delete config.emberStereo;
    if (!navigator.onLine) await drive('offline', false);
  });

  test('an episode that was saved plays after the app loads again with no host', async function (assert) {
    await visit('/episodes/1');
    await click(`.stereo-player ${labelled('Download')}`);
    assert.dom(`.stereo-player ${labelled('Remove download')}`).exists();

    await loadAppAgain();
    // The demo's host also serves the tests, so take the page offline. Only Chromium can.
    if (isChromium) {
      await drive('offline', true);
      await assert.rejects(fetch('/audio/episode-1.mp3'));
    }
    await visit('/episodes/1');
    await click('.stereo-player .stereo-play');
    assert.matches((await heard()).src, /^blob:/);
    await until(() => find('.stereo-cues [aria-current]'));
    assert.dom('.stereo-chapters button').exists({ count: 4 });
    assert.dom('.stereo-player img').hasAttribute('src', /^data:image\/svg/);
  });
});
