import { destroy } from '@ember/destroyable';
import { settled } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupReal, stereoService } from '../helpers';
import { heard, holding, until, wait } from '../helpers/ears';
import { file, hanging, hls, sockets, station } from '../helpers/host';

/** The timers that are still to fire, of those set while `action` ran. */
async function timersLeftBy(action) {
  const names = ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'];
  const real = Object.fromEntries(names.map((name) => [name, window[name].bind(window)]));
  const live = new Map();
  for (const name of ['setTimeout', 'setInterval']) {
    window[name] = (callback, ms) => {
      const id = real[name](() => (name === 'setTimeout' && live.delete(id), callback()), ms);
      live.set(id, `${name} ${ms}`);
      return id;
    };
  }
  window.clearTimeout = window.clearInterval = (id) => (live.delete(id), real.clearTimeout(id));
  await action().finally(() => Object.assign(window, real));
  return [...live.values()];
}

module('Playback | bounds', function (hooks) {
  setupReal(hooks);

  test('after 200 sounds ten elements at most hold audio, and the first is as it was', async function (assert) {
    const stereo = stereoService();
    const url = await file(20);
    const { sound } = await stereo.play(url, { position: 9000, metadata: { title: 'First' } });
    let most = 0;
    for (let n = 0; n < 200; n++) {
      await stereo.play(`${url}?${n}`);
      most = Math.max(most, holding().length);
    }
    assert.true(most <= 10, `${most} elements`);
    assert.deepEqual(
      [sound.audioElement, sound.duration > 0, sound.metadata],
      [undefined, true, { title: 'First' }],
    );
    assert.strictEqual((await stereo.play(url)).sound, sound);
    assert.near((await heard()).currentTime, 9.5, 0.6);
  });

  test('sixty loads at once all arrive, and stay within the bound', async function (assert) {
    const url = await file(20);
    const results = await Promise.all(
      Array.from({ length: 60 }, (_, n) => stereoService().load(`${url}?${n}`)),
    );
    assert.true(results.every(({ sound }) => sound.duration > 19_000));
    assert.true(holding().length <= 10);
  });

  test('paused sounds leave sockets free for the next', async function (assert) {
    const url = await file(600, { rate: 40_000 });
    for (let n = 0; n < 8; n++) await stereoService().play(`${url}?${n}`);
    await until(async () => (await sockets(url)) <= 4);
    assert.ok(await heard());
  });

  test('no timer runs while nothing plays', async function (assert) {
    const urls = [await file(20), await station(), await hls('live'), await hls(30)];
    const left = await timersLeftBy(async () => {
      for (const url of urls) await stereoService().play(url);
      await heard();
      stereoService().pause();
      await wait(2000);
    });
    assert.deepEqual(left, []);
  });

  test('destroying the service releases every element, socket and timer', async function (assert) {
    const urls = [await station(), await hls('live'), await hanging()];
    let loading;
    const left = await timersLeftBy(async () => {
      await stereoService().load(urls[1]);
      await stereoService().play(urls[0]);
      loading = stereoService().load(urls[2]);
      destroy(stereoService());
      await settled();
      await wait(300);
    });
    assert.deepEqual([left, holding(), (await loading).cancelled], [[], [], true]);
    for (const url of urls) await until(async () => !(await sockets(url)));
  });
});
