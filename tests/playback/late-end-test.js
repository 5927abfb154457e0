import { module, test } from 'qunit';
import { playsTo, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { file, station } from '../helpers/host';
import { isWebKit } from '../helpers/runner';

// In Firefox a station, too, is buffered up to its duration with its request still open.
// WebKitGTK takes these responses for streams, as they have no `Content-Length`.
module.if('Playback | a file whose response ends after its last byte', !isWebKit, function (hooks) {
  setupReal(hooks);

  test.each('starts at its position on', ['NativeAudio', 'Howler'], async function (assert, key) {
    const url = await file(20, { endsLate: 600 });
    const playing = stereoService().play(url, { useConnections: key, position: 12_000 });
    assert.true((await heard(20)).currentTime >= 12, 'nothing before it is heard');
    const { sound } = await playing;
    assert.deepEqual([sound.isStream, sound.isSeekable], [false, true]);
  });

  test('is still a file when its download catches up with its length', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await file(20, { rate: 64_000, endsLate: 2000 }));
    let wasStream = false;
    await until(() => (wasStream ||= stereo.isStream) || stereo.percentLoaded === 100);
    const later = stereo.position + 1000;
    await until(() => (wasStream ||= stereo.isStream) || stereo.position > later);
    assert.false(wasStream);
  });

  test('is told from a station, which ignores a position within its first burst', async function (assert) {
    const { sound } = await stereoService().play(await station(), { position: 3000 });
    assert.true(sound.isStream);
    assert.true(sound.position < 3000);
    await heard();
    await playsTo(sound.position + 500);
  });
});
