import { clearRender, render, settled, waitUntil } from '@ember/test-helpers';
import soundIsLoaded from 'ember-stereo/helpers/sound-is-loaded';
import { script } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';
import { setOnline, setupPage } from '../helpers/page';

const URL = 'https://radio.test/a.mp3';

async function goOnline() {
  setOnline(true);
  await settled();
}

eachApi('Rendering | as the network comes and goes', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);

  test('the service knows whether the browser is online', async function (assert) {
    const stereo = stereoService();
    await render(<template>{{if stereo._isOnline "on" "off"}}</template>);
    setOnline(false);
    await settled();
    assert.strictEqual(this.element.textContent, 'off');
    await goOnline();
    assert.strictEqual(this.element.textContent, 'on');
  });

  test('`load` tries again each time that the network returns, until it has loaded', async function (assert) {
    const log = record(stereoService(), 'new-load-request');
    script(URL, { code: 'offline' });
    setOnline(false);
    await render(<template>{{soundIsLoaded URL load=true}}</template>);
    await goOnline();
    script(URL);
    await goOnline();
    await goOnline();
    assert.deepEqual([this.element.textContent, log.length], ['true', 3]);
  });

  test('`load` tries again if the network returns before the failure is known', async function (assert) {
    const stereo = stereoService();
    script(URL, { code: 'offline' });
    stereo.one('new-load-request', () => Promise.resolve().then(() => setOnline(true)));
    stereo.one('audio-load-error', () => script(URL));
    await render(<template>{{soundIsLoaded URL load=true}}</template>);
    assert.strictEqual(this.element.textContent, 'true');
  });

  test('`load` does not ask again for a missing file, or once it has left the page', async function (assert) {
    const log = record(stereoService(), 'new-load-request');
    script(URL, { status: 404 });
    await render(<template>{{soundIsLoaded URL load=true}}</template>);
    await goOnline();
    script(URL, { code: 'offline' });
    await render(<template>{{soundIsLoaded URL load=true}}</template>);
    await clearRender();
    await goOnline();
    assert.strictEqual(log.length, 2);
  });

  test('a download is stalled while the browser is offline', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    const state = () => `${downloads.find(URL)?.status} ${downloads.find(URL)?.isStalled}`;
    await render(<template>{{(state)}}</template>);
    setOnline(false);
    downloads.add(URL);
    // `settled()` would wait for the download.
    await waitUntil(() => this.element.textContent === 'waiting true');
    await goOnline();
    assert.strictEqual(this.element.textContent, 'done false');
  });
});
