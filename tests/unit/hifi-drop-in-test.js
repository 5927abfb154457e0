/* eslint-disable ember/no-observers -- this is how ember-hifi apps are written */
import { addObserver } from '@ember/object/observers';
import { settled } from '@ember/test-helpers';
import Hifi from 'ember-stereo/compat/hifi';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { setupFake } from '../helpers';

const [A, B] = ['/good/10000/test', '/good/20000/test'];

module('Unit | drop-in for ember-hifi', function (hooks) {
  setupFake(hooks);

  hooks.beforeEach(function () {
    this.owner.register('service:hifi', Hifi);
    this.hifi = this.owner.lookup('service:hifi');
  });

  test('keys that are added later to the metadata appear on the sound', async function (assert) {
    const metadata = { title: 'One' };
    const { sound } = await this.hifi.play(A, { metadata });
    metadata.story = 7;
    assert.deepEqual(sound.get('metadata'), { title: 'One', story: 7 });
  });

  test('play pauses the old sound at once', async function (assert) {
    const { sound } = await this.hifi.play(A);
    this.hifi.on('current-sound-interrupted', () => assert.step('interrupted'));
    await this.hifi.play(A);
    assert.verifySteps([], 'unless it is the same');
    const play = this.hifi.play(B);
    assert.false(sound.isPlaying);
    await play;
    assert.verifySteps(['interrupted']);
  });

  test('an observer that reads nothing fires at every change', async function (assert) {
    const fired = { isPlaying: 0, position: 0 };
    for (const name of Object.keys(fired))
      addObserver(this.hifi, name, null, () => fired[name]++, false);
    const changes = [
      ['isPlaying', () => this.hifi.play(A)],
      ['position', () => advanceClock(1000)],
      ['position', () => advanceClock(1000)],
      ['isPlaying', () => this.hifi.pause()],
      ['isPlaying', () => this.hifi.togglePause()],
    ];
    for (const [name, change] of changes) {
      const before = fired[name];
      await change();
      await settled();
      assert.true(fired[name] > before, `${change}`);
    }
  });

  test('availableConnections, id3TagMetadata and the cache exist', async function (assert) {
    const { sound } = await this.hifi.play(A);
    const cache = this.owner.lookup('service:hifi-cache');
    assert.deepEqual(this.hifi.availableConnections(), ['NativeAudio', 'HLS', 'Howler']);
    assert.strictEqual(this.hifi.id3TagMetadata, sound.id3TagMetadata);
    assert.deepEqual([cache.find([B, A]), cache.cachedCount], [sound, 1]);
    cache.remove(sound);
    assert.strictEqual(cache.find(A), undefined);
  });
});
