import { test } from 'qunit';
import { eachApi, record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, holding, until } from '../helpers/ears';
import { file, kill } from '../helpers/host';

const isPlaying = (element) => !element.paused && element.currentTime > 0;

eachApi('Playback | features together', function (hooks) {
  setupReal(hooks);

  test('an item whose host dies while it fades in moves to its mirror', async function (assert) {
    const stereo = stereoService();
    const [main, mirror] = [await file(600, { rate: 12_000 }), await file(600)];
    stereo.queue.crossfade = 3000;
    stereo.queue.add(await file(30));
    stereo.queue.add([main, mirror]);
    await stereo.queue.play();
    await until(() => stereo.findLoadedSound(main), 30_000);
    stereo.position = 26_800;
    await until(() => stereo.queue.index || holding().filter(isPlaying).length === 2);
    await kill(main, 404);
    await until(() => stereo.currentSound.url === mirror && !stereo.isReconnecting, 40_000);
    await heard(600);
    assert.deepEqual([stereo.queue.index, stereo.isPlaying], [1, true]);
  });

  test('the sleep timer and the listening figures run on while buffered audio plays through an outage', async function (assert) {
    const stereo = stereoService();
    const url = await file(600, { rate: 400_000 });
    const stretches = record(stereo, 'audio-listened');
    const { sound } = await stereo.play(url, { gapless: true });
    await until(() => sound.audioElement.buffered.end(0) > 15);
    await kill(url);
    await until(() => stereo.isReconnecting || stereo.position > 1500);
    const from = stereo.position;
    stereo.sleepAfter(1000);
    await until(() => !stereo.isPlaying);
    assert.deepEqual([stereo.sleepsIn, await heardOver(200)], [undefined, []]);
    assert.true(stereo.position >= from + 950, `it slept at ${stereo.position}, from ${from}`);
    assert.near(stretches.at(-1).to, stereo.position, 200);
  });

  test('the spectrum leaves a sound on an output device that its context cannot follow', async function (assert) {
    const { prototype } = AudioContext;
    const [own, { createMediaElementSource }] = [
      Object.getOwnPropertyDescriptor(prototype, 'setSinkId'),
      prototype,
    ];
    const elementsOwn = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'setSinkId');
    const [analysed, sinks] = [new Set(), new Map()];
    delete prototype.setSinkId;
    prototype.createMediaElementSource = function (element) {
      analysed.add(element);
      return createMediaElementSource.call(this, element);
    };
    HTMLMediaElement.prototype.setSinkId = async function (id) {
      sinks.set(this, id);
    };
    try {
      const stereo = stereoService();
      stereo.onAudioProcess(() => {});
      await stereo.play(await file(600));
      await until(() => analysed.size);
      stereo.outputDevice = 'headphones';
      await until(async () => !analysed.has(await heard()));
      assert.deepEqual([sinks.get(await heard()), analysed.size], ['headphones', 1]);
    } finally {
      prototype.createMediaElementSource = createMediaElementSource;
      delete HTMLMediaElement.prototype.setSinkId;
      if (own) Object.defineProperty(prototype, 'setSinkId', own);
      if (elementsOwn) Object.defineProperty(HTMLMediaElement.prototype, 'setSinkId', elementsOwn);
    }
  });
});
