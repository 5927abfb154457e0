// The addon uses these private members of hls.js and howler, for want of a public way. A release
// that changes one must fail here.
import { module, test } from 'qunit';
import { setupReal, stereoService } from '../helpers';
import { file, hls } from '../helpers/host';

module('Playback | private members of libraries', function (hooks) {
  setupReal(hooks);

  test("hls.js's gap controller polls only while the sound plays", async function (assert) {
    const { sound } = await stereoService().play(await hls(30), { useConnections: 'HLS' });
    const isPolling = () => sound.hls.gapController.hasInterval();
    assert.true(isPolling());
    sound.pause();
    assert.false(isPolling());
    await sound.play();
    assert.true(isPolling());
  });

  test('howler loads our element from its pool, and does not keep it', async function (assert) {
    const { sound } = await stereoService().play(await file(20), { useConnections: 'Howler' });
    const element = sound.audioElement;
    const [voice] = sound.howl._sounds;
    assert.strictEqual(voice._node, element);
    assert.strictEqual(typeof voice._endFn, 'function', 'the `ended` listener that is removed');
    stereoService().removeSound(sound);
    assert.false(window.Howler._html5AudioPool.includes(element));
  });
});
