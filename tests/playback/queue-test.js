import { module, test } from 'qunit';
import { playsTo, record, setupReal, stereoService } from '../helpers';
import { heard, listen, wait } from '../helpers/ears';
import { file, missing, requests } from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { note } from '../helpers/runner';

module('Playback | queue', function (hooks) {
  // This runs last, since the service saves a place as it is destroyed.
  hooks.afterEach(() => localStorage.removeItem('ember-stereo:positions'));
  setupReal(hooks);

  test('each item is fetched before the last one ends, and a dead one is skipped', async function (assert) {
    const { queue } = stereoService();
    const urls = [
      await file(2),
      await missing(),
      await file(1, { delay: 200 }),
      await file(20, { delay: 200 }),
    ];
    const ends = [];
    stereoService().on('audio-ended', () => ends.push(Date.now()));
    const log = record(stereoService(), 'audio-played');
    for (const url of urls) queue.add(url);
    await queue.play();
    await heard();
    const { silence, overlapped } = await listen(3500);
    note(`${silence} ms between items`);
    await heard(20);
    assert.deepEqual(
      [log.map(({ sound }) => sound.url), overlapped],
      [urls.toSpliced(1, 1), false],
    );
    assert.true((await requests(urls[2]))[0].at < ends[0]);
    assert.true((await requests(urls[3]))[0].at < ends[1]);
  });

  recordedModule('at the speakers', function () {
    test('nothing is repeated when the item that is playing is asked for', async function (assert) {
      const { queue } = stereoService({ rememberPositions: true });
      queue.add(await file(60, { noise: true }));
      await queue.play();
      await playsTo(2000);
      const { skip } = await recorded(async () => {
        await wait(1000);
        await queue.play(0);
        await wait(1500);
      });
      assert.near(skip, 0, 10);
    });
  });
});
