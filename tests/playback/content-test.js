import { module, test } from 'qunit';
import { namesIn, record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { cut, file, kill, requests, serve, set, station } from '../helpers/host';
import { isChromium, isWebKit } from '../helpers/runner';

const damaged = (damagedAt) => serve('book.aac', { seconds: 20, damagedAt });
const heardBeyond = (seconds) =>
  until(async () => (await heard(0, 20_000)).currentTime > seconds, 20_000);

module('Playback | faults in the content', function (hooks) {
  setupReal(hooks);

  test.each(
    'a file goes on past',
    {
      'a damaged spot': () => damaged(1.5),
      'a change of sample rate': () => file(20, { rateChangeAt: 1.5 }),
    },
    async function (assert, make) {
      const log = record(stereoService(), 'audio-paused', 'audio-ended', 'audio-load-error');
      await stereoService().play(await make());
      await heardBeyond(3);
      assert.deepEqual([namesIn(log), stereoService().isPlaying], [[], true]);
      assert.true(stereoService().position < 8000, 'little is skipped');
    },
  );

  test('a file whose saved place is damaged still starts', async function (assert) {
    await stereoService().play(await damaged(5), { position: 5050 });
    await heardBeyond(5.5);
    assert.true(stereoService().position < 10_000);
  });

  // A bare element in WebKitGTK never gets as far as the metadata of such a file.
  test.if(
    'a file that stops just short of its length has ended',
    !isWebKit,
    async function (assert) {
      const log = record(stereoService(), 'audio-ended', 'audio-load-error');
      await stereoService().play(await file(6, { overstate: 16_000 }), { position: 3000 });
      await until(() => log.length, 30_000);
      assert.deepEqual([namesIn(log), stereoService().position], [['audio-ended'], 0]);
    },
  );

  test('a VBR file plays on past the length that the browser guessed', async function (assert) {
    const stereo = stereoService({ defaultPlaybackSpeed: 4 });
    const log = record(stereo, 'audio-ended', 'audio-reconnecting', 'audio-load-error');
    const positions = record(stereo, 'audio-position-changed');
    await stereo.play(await file(15, { vbr: true }));
    await until(() => log.length, 30_000);
    assert.deepEqual(namesIn(log), ['audio-ended']);
    assert.near(Math.max(...positions.map(({ position }) => position)), 15_000, 3000);
  });

  test('a start past the end is a start at 0', async function (assert) {
    await stereoService().play(await file(20), { position: 50_000 });
    assert.true((await heard(20)).currentTime < 5);
  });

  test('a host without ranges is asked for no seek that would start the file over', async function (assert) {
    const stereo = stereoService();
    await stereo.play(await file(30, { ranges: false }));
    await heardBeyond(1);
    // Firefox and WebKit can seek in what they have. Chromium cannot.
    const { isSeekable, position } = stereo;
    stereo.fastForward(15_000);
    await wait(300);
    const { currentTime } = await heard();
    assert.true(currentTime * 1000 > position + (isSeekable ? 15_000 : 0), `at ${currentTime} s`);
    assert.strictEqual(isSeekable, !isChromium);
  });

  // The other two can seek in a file as it comes again, and so need no ranges.
  module.if('a file on a host without ranges', isChromium, function (hooks) {
    hooks.beforeEach(async function () {
      this.url = await file(600, { ranges: false, rate: 17_000 });
      this.log = record(stereoService(), 'audio-load-error');
      await stereoService().play(this.url);
      await heardBeyond(2.2);
    });

    test('is left to the browser when it is cut', async function (assert) {
      await cut(this.url);
      await heardBeyond(7);
      assert.deepEqual([this.log, (await requests(this.url)).length], [[], 2]);
    });

    test('is not started over when its element has failed', async function (assert) {
      await kill(this.url);
      await until(() => stereoService().isReconnecting, 20_000);
      await set(this.url, { status: 0 });
      await until(() => this.log.length, 30_000);
      assert.matches(this.log[0].error, /no ranges/);
      assert.true(stereoService().position > 2200, 'it keeps its place');
    });
  });

  // WebKitGTK's decoder takes the change of rate, so there is no fault.
  test.if(
    'a station that fails after its intro each time goes to its mirror',
    !isWebKit,
    async function (assert) {
      const urls = [await station({ intro: { recording: 'tune.22k.mp3' } }), await station()];
      await stereoService().play(urls, { live: true });
      await until(() => stereoService().currentSound.url === urls[1], 30_000);
      await heard();
      assert.true((await requests(urls[0])).length <= 7);
    },
  );
});
