import { module, test } from 'qunit';
import { setupReal, stereoService } from '../helpers';
import { heard, holding, until } from '../helpers/ears';
import { kill, set, sockets, station } from '../helpers/host';
import { setupLockScreen } from '../helpers/page';

const phone = () =>
  Object.assign(stereoService({ reconnect: { firstDelay: 100, maxDelay: 400 } }), {
    isMobileDevice: true,
  });
const silence = () => holding().find(({ loop, readyState }) => loop && readyState > 2);

module('Playback | a locked phone', function (hooks) {
  setupReal(hooks);
  const screen = setupLockScreen(hooks);

  test('a paused station keeps its controls, downloads nothing, and starts again from them', async function (assert) {
    const url = await station();
    await phone().play(url, { live: true });
    await heard();
    screen.actions.pause({});
    await until(async () => silence()?.paused && !(await sockets(url)));
    assert.deepEqual(
      [silence().duration > 5, silence().muted, navigator.mediaSession.playbackState],
      [true, false, 'paused'],
    );
    screen.actions.play({});
    await until(() => stereoService().isPlaying && !silence());
    await heard();
  });

  test('silence plays through an outage, until the sound is back or paused', async function (assert) {
    const url = await station({ burst: 2 });
    const { sound } = await phone().play(url, { live: true });
    await kill(url);
    await until(() => silence()?.currentTime);
    assert.deepEqual([silence().paused, silence().muted, silence().volume], [false, false, 1]);
    await set(url, { status: 0 });
    await until(() => !sound.isReconnecting);
    assert.strictEqual(silence(), undefined);

    await kill(url);
    await until(() => silence()?.currentTime);
    sound.pause();
    await until(() => holding().every(({ paused }) => paused));
  });
});
