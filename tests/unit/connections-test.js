import BaseSound from 'ember-stereo/stereo-connections/base';
import HLS from 'ember-stereo/stereo-connections/hls';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { module, test } from 'qunit';
import { failureOf, namesIn, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import Manual from '../helpers/manual-connection';

module('Unit | connections', function (hooks) {
  setupFake(hooks);

  hooks.beforeEach(function () {
    this.owner.register('stereo-connection:manual', Manual);
  });

  const withManual = (config) =>
    stereoService({ connections: [{ name: 'Manual', config: { a: 1 } }], ...config });

  test('a connection accepts what its lists allow, and any unknown type', function (assert) {
    class Picky extends BaseSound {
      static acceptMimeTypes = ['audio/ogg'];
    }
    class Shy extends BaseSound {
      static rejectMimeTypes = ['audio/ogg'];
    }
    const verdicts = (connection) =>
      ['a.ogg', 'a.mp3', 'a', 'a.m3u8'].map((url) => connection.canPlay(url));
    assert.deepEqual(verdicts(Picky), [true, false, true, false]);
    assert.deepEqual(verdicts(Shy), [false, true, true, true]);
    assert.deepEqual(verdicts(HLS), [false, false, true, true]);
  });

  test("an app's own gets its config, the volume and an early seek, and is polled", async function (assert) {
    const stereo = withManual({ initialVolume: 40 });
    const { sound } = await stereo.play('/a', { position: 7000 });
    assert.deepEqual(
      [
        Manual.config,
        sound.volume,
        sound.at,
        stereo.duration,
        stereo.connectionLoader.get('Manual'),
      ],
      [{ a: 1 }, 40, 7000, 60_000, Manual],
    );
    const log = record(stereo, 'audio-position-changed');
    sound.at = 7100;
    assert.strictEqual((await until(() => log[0])).position, 7100);
    stereo.stop();
    assert.strictEqual(sound.at, 0);
  });

  test('an app overrides a built-in connection by its name', async function (assert) {
    class Mine extends NativeAudio {}
    this.owner.register('stereo-connection:native-audio', Mine);
    const { sound } = await stereoService().play('/good/1000/a.mp3');
    assert.deepEqual([sound instanceof Mine, sound.connectionKey], [true, 'NativeAudio']);
  });

  test('a throw in setup, and never becoming ready, are load errors', async function (assert) {
    assert.strictEqual((await failureOf(withManual().play('/throws'))).message, 'no backend');
    const sound = new Manual({ url: '/never', timeout: 1 });
    assert.matches(await until(() => sound.error), /timed out/);
    const bare = new BaseSound({ url: '/a' });
    assert.strictEqual(bare.error, null, 'it comes a tick later');
    assert.matches(await until(() => bare.error), /must implement setup/);
  });

  test('a start that comes after it was cancelled is undone', async function (assert) {
    const stereo = withManual();
    const { sound } = await stereo.load('/a');
    sound.isSlow = true;
    stereo.play('/a');
    stereo.pause();
    sound.trigger('audio-played');
    assert.false(sound.isPlaying);
  });

  test("an app's own stream that ends is played again, inside the same Sound", async function (assert) {
    const stereo = withManual();
    const { sound } = await stereo.play('/live');
    const log = record(
      stereo,
      'audio-ended',
      'audio-paused',
      'audio-reconnecting',
      'audio-reconnected',
    );
    sound.trigger('audio-ended');
    await until(() => log.length === 2);
    assert.deepEqual(
      [namesIn(log), sound.plays, sound.isPlaying],
      [['audio-reconnecting', 'audio-reconnected'], 2, true],
    );
  });

  test("an app's own file that fails goes on from its mirror", async function (assert) {
    const stereo = withManual();
    const { sound } = await stereo.play(['/a', '/mirror'], { position: 9000 });
    sound.isDown = true;
    sound.trigger('audio-load-error', 'lost');
    await until(() => stereo.currentSound !== sound);
    assert.deepEqual(
      [stereo.currentSound.hasUrl('/mirror'), stereo.position, stereo.isPlaying],
      [true, 9000, true],
    );
  });
});
