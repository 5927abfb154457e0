import { test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { cut, file, kill, set, station } from '../helpers/host';
import { recorded, recordedModule } from '../helpers/recorder';
import { isWebKit } from '../helpers/runner';

const TICK = 10;
/** However late the page is, a swap may be only so many milliseconds less exact for it. */
const MOST_LATENESS = 150;

/** Waits for this much more of the programme, however long a busy machine takes to play it. */
async function playsOn(ms) {
  const stereo = stereoService();
  const from = stereo.position;
  await until(() => stereo.position > from + ms, 30_000);
}

/** Gives a function that tells the longest that the page has been held up in this test. */
function watchLateness(hooks) {
  let timer, last, longest;
  hooks.beforeEach(() => {
    [last, longest] = [performance.now(), 0];
    timer = setInterval(() => {
      longest = Math.max(longest, Math.round(performance.now() - last - TICK));
      last = performance.now();
    }, TICK);
  });
  hooks.afterEach(() => clearInterval(timer));
  return () => Math.min(longest, MOST_LATENESS);
}

function assertEndsInSound(assert, { tail }) {
  assert.true(tail < 500, `the programme is heard at the end, not ${tail} ms of silence`);
}

// A busy machine lengthens a silence, so those are printed here and measured in the benchmark.
recordedModule('Playback | seams', function (hooks) {
  setupReal(hooks);
  // The page times a swap, which can be no more exact than the page is punctual.
  const lateness = watchLateness(hooks);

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
    const seeked = await recorded(async () => {
      await wait(300);
      element.currentTime += 5;
      await heard();
      await wait(700);
    });
    element.removeAttribute('src');
    element.load();
    assert.true(paused.silence > 300, 'the pause is a silence');
    assert.near(paused.skip, 0, 100);
    assert.near(seeked.skip, 5000, 250 + lateness());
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
    const skipped = result.skip > 0 ? Math.max(0, result.skip - result.silence) : result.skip;
    assert.near(skipped, 0, 250 + lateness());
  });

  // In WebKitGTK a bare element's clock runs on through a stall, and it skips as much.
  test.if('a link that stalls and flows again loses nothing', !isWebKit, async function (assert) {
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
    assert.near(result.skip, 0, 100 + lateness());
  });
});
