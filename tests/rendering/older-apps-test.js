// Behaviour that the tests of ember-stereo 5.4 apps rely on, in their own style.
import { find, render, settled, waitUntil } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { setupStereoTest } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi } from '../helpers';

const URL = '/good/100000/a.mp3';

eachApi('Rendering | tests written for 5.4', function (hooks) {
  setupRenderingTest(hooks);
  setupStereoTest(hooks);

  hooks.beforeEach(function () {
    this.stereo = this.owner.lookup('service:stereo');
    this.url = URL;
  });

  test('the page shows the new state as soon as play has resolved', async function (assert) {
    await render(
      hbs`{{sound-is-playing this.url}} {{sound-is-loading this.url}} {{sound-metadata this.url key="title"}}`,
    );
    await this.stereo.play(this.url, { metadata: { title: 'News' } });
    assert.dom().hasText('true false News');
  });

  test.each(
    'waitUntil sees sound-is-loading for',
    {
      'a URL': () => URL,
      'a list': () => ['/bad/404/b.mp3', URL],
      'a function': () => () => URL,
      'a promise': () => Promise.resolve(URL),
    },
    async function (assert, makeIdentifier) {
      this.url = makeIdentifier();
      await render(hbs`<p>{{if (sound-is-loading this.url) "loading" "idle"}}</p>`);
      const loading = this.stereo.load(this.url);
      await waitUntil(() => find('p').textContent === 'loading');
      await loading;
      await settled();
      assert.dom('p').hasText('idle');
    },
  );

  test('helpers read a Sound that was built by hand, stubbed getters and all', async function (assert) {
    this.sound = new NativeAudio({ url: URL });
    const stubs = {
      isPlaying: true,
      isSeekable: true,
      duration: 8000,
      position: 2000,
      metadata: { title: 'Mine' },
    };
    for (const [name, value] of Object.entries(stubs)) {
      Object.defineProperty(this.sound, name, { get: () => value, configurable: true });
    }
    await render(hbs`
      <p {{sound-position-progress this.sound}}>
        {{sound-is-playing this.sound}} {{sound-is-seekable this.sound}} {{sound-duration this.sound}}
        {{sound-position this.sound format="time"}} {{sound-metadata this.sound key="title"}}
      </p>`);
    assert.dom('p').hasText('true true 8000 00:02 Mine');
    assert.strictEqual(find('p').style.width, '25%');
    assert.deepEqual(this.stereo.loadedSounds, []);
    this.sound.teardown();
  });

  test('a format that a helper does not know counts as none', async function (assert) {
    await this.stereo.load(this.url, { position: 1500 });
    await render(
      hbs`{{sound-position this.url format="ms"}} {{sound-duration this.url format="ms"}}`,
    );
    assert.dom().hasText('1500 100000');
  });

  test('the style of sound-position-progress can be compared whole', async function (assert) {
    await this.stereo.load(this.url, { position: 50_000 });
    await render(hbs`<p {{sound-position-progress this.url}}></p>`);
    assert.dom('p').hasAttribute('style', 'width: 50%; pointer-events: none;');
  });
});
