import { module, test } from 'qunit';
import { record, setupReal, stereoService } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { cut, hls, serve, station } from '../helpers/host';
import { setupOutput } from '../helpers/output';

const tone = (pitch, seconds, route) => serve('tone.wav', { seconds, notes: [pitch], ...route });

function analyse() {
  const seen = { frames: 0, peak: 0 };
  seen.stop = stereoService().onAudioProcess((bins, { sampleRate }) => {
    seen.frames++;
    seen.peak = (bins.indexOf(Math.max(...bins)) * sampleRate) / 2 / bins.length;
  });
  seen.peaksAt = (pitch) => until(() => Math.abs(seen.peak - pitch) < 60);
  seen.again = () => ((seen.peak = 0), until(() => seen.peak));
  return seen;
}

module('Playback | spectrum', function (hooks) {
  setupReal(hooks);
  const output = setupOutput(hooks);

  test('no AudioContext exists until someone asks for data', async function (assert) {
    const Real = AudioContext;
    window.AudioContext = new Proxy(Real, {
      construct: () => (assert.step('context'), new Real()),
    });
    await stereoService().play(await tone(440, 20));
    await stereoService().play(await tone(440, 20), { useConnections: 'Howler' });
    assert.verifySteps([]);
    await analyse().peaksAt(440);
    window.AudioContext = Real;
    assert.verifySteps(['context']);
  });

  test('data follows a change of sound, HLS and a reconnect, and ends when asked to', async function (assert) {
    const seen = analyse();
    for (const pitch of [440, 1500]) {
      await stereoService().play(await tone(pitch, 20));
      await seen.peaksAt(pitch);
    }
    await stereoService().play(await hls(20));
    await seen.peaksAt(110);
    const url = await station({ burst: 2 });
    const log = record(stereoService(), 'audio-reconnected');
    await stereoService().play(url, { live: true });
    await cut(url);
    await until(() => log.length);
    await wait(1000);
    await seen.again();
    seen.stop();
    const { frames } = seen;
    assert.true((await output.level()) > 0.01, 'the sound goes on');
    assert.strictEqual(seen.frames, frames);
  });

  test.each(
    'a host without CORS is never silenced',
    { 'on a desktop': {}, 'with one element': { alwaysUseSingleAudioElement: true } },
    async function (assert, config) {
      const stereo = stereoService(config);
      const seen = analyse();
      const opaque = () => tone(440, 30, { cors: false });
      const redirected = async () => serve('moved.wav', { status: 302, location: await opaque() });
      for (const make of [opaque, redirected]) {
        await stereo.play(await tone(440, 20));
        await until(async () => (await output.level()) > 0.1);
        await stereo.play(await make());
        const element = await heard(30);
        const { frames } = seen;
        // The last of the first tone may still be on its way through the graph.
        await until(async () => !(await output.level()));
        assert.deepEqual(
          [output.routed.has(element), await output.level(), seen.frames],
          [false, 0, frames],
          'it sounds by itself, with no data',
        );
      }
    },
  );

  test('asking in the middle of a sound without CORS leaves it alone', async function (assert) {
    await stereoService().play(await tone(440, 30, { cors: false }));
    const element = await heard();
    const seen = analyse();
    await wait(1000);
    assert.deepEqual([(await heard()) === element, output.routed.size, seen.frames], [true, 0, 0]);
  });

  test('the measure can tell: routing such an element does silence it', async function (assert) {
    const context = new AudioContext();
    const element = new Audio(await tone(440, 30, { cors: false }));
    context.createMediaElementSource(element).connect(context.destination);
    await element.play();
    assert.deepEqual([output.routed.has(element), await output.level()], [true, 0]);
    element.pause();
    await context.close();
  });

  test.each(
    "an app's own graph shares an element with the spectrum, when it comes",
    ['first', 'second'],
    async function (assert, turn) {
      const stereo = stereoService({ crossOrigin: true });
      const { sound } = await stereo.play(await tone(440, 20));
      let seen;
      if (turn === 'second') await (seen = analyse()).peaksAt(440);
      const source = stereo.mediaElementSource(sound.audioElement);
      const own = source.connect(new AnalyserNode(source.context));
      await (seen ?? analyse()).peaksAt(440);
      const bins = new Uint8Array(own.frequencyBinCount);
      await until(() => (own.getByteFrequencyData(bins), bins.some(Boolean)));
      assert.true((await output.level()) > 0.1, 'it still reaches the speakers');
    },
  );
});
