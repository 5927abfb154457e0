import { module, test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { cut, file, kill, set, station } from '../helpers/host';
import { hasRecorder, recorded } from '../helpers/recorder';

/** Waits for this much more of the programme, however long a busy machine takes to play it. */
async function playsOn(ms) {
  const stereo = stereoService();
  const from = stereo.position;
  await until(() => stereo.position > from + ms, 30_000);
}

function assertEndsInSound(assert, { tail }) {
  assert.true(tail < 500, `the programme is heard at the end, not ${tail} ms of silence`);
}

// A busy machine lengthens a silence, so those are printed here and measured in the benchmark.
module.if('Playback | seams', hasRecorder, function (hooks) {
  setupReal(hooks);

  test('the recorder measures a pause and a seek of a bare element', async function (assert) {
    const element = document.createElement('audio');
    element.src = await file(20, { noise: true });
    await element.play();
    await heard();
    const paused = await recorded(async () => {
      await wait(300);
      element.pause();
      await wait(700);
      await element.play();
      await heard();
      await wait(500);
    });
    const sought = await recorded(async () => {
      await wait(300);
      element.currentTime += 5;
      await heard();
      await wait(700);
    });
    element.removeAttribute('src');
    element.load();
    assert.true(paused.silence > 300, 'the pause is a silence');
    assert.near(paused.skip, 0, 300);
    assert.near(sought.skip, 5000, 500);
  });

  test('a cut socket loses little of a station', async function (assert) {
    const url = await station({ noise: true });
    const log = record(stereoService(), 'audio-reconnected');
    await stereoService().play(url, { live: true });
    await playsOn(500);
    const result = await recorded(async () => {
      await cut(url);
      await until(() => log.length, 30_000);
      await playsOn(1000);
    });
    assertEndsInSound(assert, result);
    // The station goes on while nothing is heard, so only what is lost beyond that is our doing.
    assert.true(result.skip < result.silence + 1500, 'no more is skipped');
    assert.true(result.skip > -1500, 'its burst is not heard again');
  });

  test('a link that stalls and flows again loses nothing', async function (assert) {
    const url = await station({ noise: true });
    const log = record(stereoService(), 'audio-paused', 'audio-ended');
    await stereoService().play(url, { live: true });
    await playsOn(500);
    const result = await recorded(async () => {
      await set(url, { held: true });
      await wait(5500);
      await set(url, { held: false });
      await playsOn(1500);
    });
    assertEndsInSound(assert, result);
    assert.true(result.silence > 300, 'the buffer ran out');
    assert.near(result.skip, 0, 100);
    assert.deepEqual(namesIn(log), []);
  });

  test('a file goes on from the same place on its mirror', async function (assert) {
    const [first, mirror] = await Promise.all([
      file(60, { noise: true, rate: 17_000 }),
      file(60, { noise: true }),
    ]);
    const stereo = stereoService();
    await stereo.play([first, mirror]);
    await playsOn(500);
    const result = await recorded(async () => {
      await kill(first, 404);
      await until(() => stereo.currentSound.url === mirror, 30_000);
      await playsOn(1000);
    });
    assertEndsInSound(assert, result);
    assert.near(result.skip, 0, 500);
  });
});
