import { test } from 'qunit';
import { eachApi, namesIn, record, setupReal, stereoService } from '../helpers';
import { INTERFACES, next, setupCastSdk, startCast } from '../helpers/casting';
import { heard, heardOver, until } from '../helpers/ears';
import { requests, serve, sockets, station } from '../helpers/host';

/** A stand-in receiver is a bare element, which in WebKitGTK can start late only in a file that states its length. */
const tone = (seconds) => serve('tone.wav', { seconds, notes: [440] });

eachApi('Playback | casting', function (hooks) {
  setupReal(hooks);
  setupCastSdk(hooks);

  test('a file is heard at the receiver alone, and then here again', async function (assert) {
    const stereo = stereoService();
    const { element } = this.tv;
    await stereo.play(await tone(20), { position: 5000, castUrl: await tone(20) });
    await heard();
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    await heard();
    assert.deepEqual(await heardOver(), [element]);
    assert.near(element.currentTime, 6.5, 1.5);

    stereo.position = 12000;
    await until(() => element.currentTime > 12.1);
    stereo.stopCasting();
    await next(stereo, 'audio-cast-disconnected');
    const here = await heard();
    assert.notStrictEqual(here, element);
    assert.near(here.currentTime, 13, 1);
  });

  test('later sounds are fetched by the receiver alone', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-ended', 'audio-paused');
    const [own, castUrl, live] = [await tone(20), await tone(20), await station()];
    await stereo.prewarmConnection('Chromecast');
    await startCast(stereo);
    await stereo.play(own, { castUrl, castStartTime: 19000 });
    await until(() => log.length);
    assert.deepEqual([namesIn(log), await requests(own)], [['audio-ended'], []]);

    await stereo.play(live);
    assert.deepEqual([await heard(), stereo.isStream], [this.tv.element, true]);
    stereo.pause();
    await until(async () => !(await sockets(live)));
  });

  test('AirPlay plays each sound in its one element', async function (assert) {
    const stereo = stereoService();
    const element = stereo.castAudioElement;
    INTERFACES.AirPlay(element);
    await stereo.play(await tone(20), { position: 5000 });
    await Promise.all([next(stereo, 'audio-cast-connected'), stereo.showCastMenu()]);
    assert.strictEqual(await heard(20), element);
    assert.near(element.currentTime, 6, 1);
    await stereo.play(await tone(10));
    assert.strictEqual(await heard(10), element);
    assert.deepEqual(await heardOver(), [element]);
  });
});
