import { module, test } from 'qunit';
import { record, setupReal, stereoService } from '../helpers';
import { heard, listen } from '../helpers/ears';
import { file, missing, requests } from '../helpers/host';
import { note } from '../helpers/runner';

module('Playback | queue', function (hooks) {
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
});
