import { click, find, render, settled, waitFor } from '@ember/test-helpers';
import axe from 'axe-core';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { onAbort } from 'ember-stereo/-private/utils/async';
import StereoDownload from 'ember-stereo/components/stereo-download';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import { script } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { setupFake, stereoService } from '../helpers';
import { replacing } from '../helpers/replacing';
import { stubHost } from '../helpers/stub-host';

const URL = '/show.mp3';

module('Rendering | StereoDownload', function (hooks) {
  setupFake(hooks);

  test('it downloads with its options, and then removes', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    const metadata = { title: 'One' };
    await render(
      <template>
        <StereoDownload @identifier={{URL}} @metadata={{metadata}} class="mine" />
      </template>,
    );
    await click('.mine [aria-label="Download"]');
    assert.deepEqual(downloads.find(URL).metadata, metadata);
    assert.dom('[role=status]').hasText('Downloaded');
    await click('[aria-label="Remove download"]');
    assert.deepEqual(downloads.items, []);
    assert.dom('button').hasAria('label', 'Download').isFocused();
  });

  test('it stores the parts of a book as one download, and logs what is wrong with them', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    const parts = [1, 2].map((n) => ({ url: `/good/1000/${n}.mp3`, duration: 1000 }));
    const malformed = [{ url: '/1.mp3' }];
    await render(
      <template>
        <StereoDownload @identifier="book:1" @parts={{parts}} class="good" />
        <StereoDownload @identifier="book:2" @parts={{malformed}} class="bad" />
      </template>,
    );
    await click('.good button');
    const log = (_log, _console, { message }) => assert.step(message.slice(0, 18));
    await replacing(console, 'error', log, () => click('.bad button'));
    assert.verifySteps(['Part 1 of the book']);
    assert.deepEqual(
      downloads.items.map(({ url, status, size }) => [url, status, size]),
      [['book:1', 'done', 2000]],
    );
  });

  test('it shows progress, which can be cancelled', async function (assert) {
    const host = stubHost({ bytes: new Uint8Array(40_000), cutAfter: 10_000 });
    const hang = (signal) => new Promise((_, reject) => onAbort(signal, reject));
    const restore = useEnvironment({
      fetchDownload: (url, init) =>
        host.requests.length ? hang(init.signal) : host.send(url, init),
    });
    const { downloads } = stereoService({ downloads: true });
    await render(<template><StereoDownload @identifier={{URL}} /></template>);
    find('button').click();
    await waitFor('[role=progressbar][aria-valuenow="25"]', { timeout: 10_000 });
    assert.deepEqual((await axe.run('.stereo-download')).violations, []);
    await click('[aria-label="Cancel download"]');
    assert.deepEqual(downloads.items, []);
    assert.dom('[role=progressbar]').doesNotExist();
    restore();
  });

  test('it says why it failed, in the words of the app, and tries again', async function (assert) {
    stereoService({ downloads: true });
    script(URL, { error: '<b>Gone</b>' });
    const words = { downloadAgain: 'Encore' };
    await render(<template><StereoDownload @identifier={{URL}} @words={{words}} /></template>);
    await click('button');
    assert.dom('[role=status]').hasText('This could not be downloaded. <b>Gone</b>');
    script(URL);
    await click('[aria-label="Encore"]');
    assert.dom('.stereo-download').hasAttribute('data-state', 'done');
  });

  test('without the config it renders nothing, and opens no storage', async function (assert) {
    await render(<template><StereoDownload @identifier={{URL}} /></template>);
    assert.dom('.stereo-download').doesNotExist();
    assert.false(
      (await indexedDB.databases()).some(({ name }) => name === environment.downloadsName),
    );
  });

  test('a stored picture shows for an item that has not been played', async function (assert) {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
    const restore = useEnvironment({
      fetchText: async () => new Response(svg, { headers: { 'Content-Type': 'image/svg+xml' } }),
    });
    const { downloads, queue } = stereoService({ downloads: true });
    const options = { metadata: { artwork: '/nowhere/cover.svg' } };
    queue.add(URL, options);
    await render(<template><StereoQueue /></template>);
    await downloads.add(URL, options).finally(restore);
    await settled();
    assert.dom('li img').hasAttribute('src', /^data:image\/svg/);
    assert.strictEqual(downloads.pictureFor('/other.svg'), '/other.svg');
  });
});
