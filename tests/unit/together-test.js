import { settled, waitUntil } from '@ember/test-helpers';
import Stereo from 'ember-stereo/services/stereo';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, namesIn, record, setupFake, stereoService } from '../helpers';
import { setupCastSdk, startCast } from '../helpers/casting';
import { until } from '../helpers/ears';
import { setOnline, setupLockScreen, setupPage } from '../helpers/page';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `/good/60000/${name}.mp3`);
const LIVE = '/good/stream/live.aac';

async function playQueue(stereo, ...items) {
  for (const item of items) stereo.queue.add(...[item].flat());
  await stereo.queue.play();
  await settled();
}

const playing = (stereo) => stereo.isPlaying && new URL(stereo.currentSound.url).pathname;
const elementOf = (stereo, url) => stereo.findLoadedSound(url).audioElement;

eachApi('Unit | features together', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);
  const screen = setupLockScreen(hooks);

  module('preloading', function () {
    test('it moves no position and no remembered place', async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      await stereo.play(B, { position: 20_000 });
      await advanceClock(1000);
      const log = record(stereo, 'audio-position-will-change');
      await playQueue(stereo, A, [B, { position: 5000 }]);
      assert.deepEqual(
        [stereo.findSound(B).position, stereo.progressOf(B).position, log.length],
        [21_000, 21_000, 0],
      );
      await advanceClock(60_000);
      assert.deepEqual([playing(stereo), stereo.position], [B, 5000]);
    });

    test('it leaves a preview alone', async function (assert) {
      const stereo = stereoService();
      await playQueue(stereo, A);
      const { sound } = await stereo.play(B, { preview: true, position: 30_000 });
      stereo.queue.add(B);
      await settled();
      assert.deepEqual(
        [stereo.currentSound.url, sound.isPlaying, sound.position],
        [absolute(A), true, 30_000],
      );
    });

    test('it tells of no chapter, and of a failure only in its turn', async function (assert) {
      const stereo = stereoService();
      const log = record(stereo, 'audio-chapter-changed', 'audio-load-error');
      await playQueue(stereo, A, '/bad/dead/x.mp3', [B, { chapters: [{ start: 0 }] }]);
      assert.deepEqual([namesIn(log), stereo.cachedErrors], [[], []]);
      await advanceClock(59_000);
      await advanceClock(1000);
      assert.deepEqual(namesIn(log), ['audio-load-error', 'audio-chapter-changed']);
      assert.deepEqual([playing(stereo), stereo.cachedErrors.length], [B, 1]);
    });
  });

  module('a crossfade', function () {
    async function fadingIn(stereo) {
      stereo.queue.crossfade = 4000;
      await playQueue(stereo, A, B, C);
      await advanceClock(56_000);
      await advanceClock(2000);
    }

    test('the next item sounds unannounced, and goes on from there', async function (assert) {
      const stereo = stereoService();
      const log = record(stereo, 'audio-played', 'audio-paused', 'audio-ended');
      await fadingIn(stereo);
      stereo.volume = 50;
      assert.near(elementOf(stereo, A).volume, 0.5 * Math.SQRT1_2, 0.01);
      assert.near(elementOf(stereo, B).volume, 0.5 * Math.SQRT1_2, 0.01);
      assert.deepEqual([stereo.findSound(B).isPlaying, log.length], [false, 1]);
      await advanceClock(2000);
      assert.deepEqual(namesIn(log).slice(1), ['audio-paused', 'audio-ended', 'audio-played']);
      assert.deepEqual(
        [playing(stereo), stereo.position, elementOf(stereo, B).volume],
        [B, 4000, 0.5],
      );
    });

    test('slowing down in it does not start the next item over', async function (assert) {
      const stereo = stereoService();
      await fadingIn(stereo);
      stereo.playbackSpeed = 0.25;
      await advanceClock(400);
      assert.true(stereo.findSound(B).position > 2000);
    });

    test('a pause takes the next item back, and costs it no place', async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      await fadingIn(stereo);
      stereo.pause();
      await settled();
      assert.deepEqual(
        [elementOf(stereo, B).paused, stereo.findSound(B).position, stereo.progressOf(B)],
        [true, 0, undefined],
      );
    });
  });

  module('the sleep timer', function () {
    test('one that runs out during a load stops that load', async function (assert) {
      const stereo = stereoService();
      await stereo.play(A);
      stereo.sleepAfter(1000);
      const play = stereo.play(new Promise(() => {}));
      elementOf(stereo, A).advance(1000);
      assert.deepEqual([(await play).cancelled, stereo.isPlaying], [true, false]);
    });

    test('it counts a preview, and pauses it', async function (assert) {
      const stereo = stereoService();
      await stereo.play(A);
      stereo.sleepAfter(1000);
      const { sound } = await stereo.play(B, { preview: true });
      await advanceClock(1000);
      assert.deepEqual([sound.isPlaying, stereo.sleepsIn], [false, undefined]);
    });

    test('the end of a sound is not faded', async function (assert) {
      const stereo = stereoService();
      await stereo.play(A);
      stereo.sleepAfter('sound');
      await advanceClock(59_000);
      assert.strictEqual(elementOf(stereo, A).volume, 1);
    });
  });

  module('the queue', function () {
    const PLAYS = {
      togglePause: (stereo) => stereo.togglePause(),
      'queue.play': (stereo) => stereo.queue.play(),
      'the selection': (stereo) => stereo.selection.play(),
      'the lock screen': () => screen.actions.play({}),
    };
    const WAITS = {
      async 'a sleep'(stereo) {
        stereo.sleepAfter('sound');
        await advanceClock(60_000);
      },
      async 'a seek to the end while paused'(stereo) {
        stereo.pause();
        stereo.position = 60_000;
        await settled();
      },
      async 'a pause while offline'(stereo) {
        stereo.removeSound(B);
        await dropStream(B);
        setOnline(false);
        await advanceClock(60_000);
        stereo.pause();
        setOnline(true);
        await restoreStream();
      },
    };

    for (const [name, wait] of Object.entries(WAITS)) {
      test.each(`after ${name}, the next item is played by`, PLAYS, async function (assert, play) {
        const stereo = stereoService();
        await playQueue(stereo, A, B);
        await wait(stereo);
        assert.deepEqual([playing(stereo), stereo.queue.index], [false, 0]);
        play(stereo);
        await settled();
        assert.deepEqual([playing(stereo), stereo.queue.index], [B, 1]);
      });
    }

    test('previous goes back to a remembered place', async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      await playQueue(stereo, A, B);
      await advanceClock(30_000);
      await stereo.queue.next();
      await stereo.queue.previous();
      assert.deepEqual([playing(stereo), stereo.position], [A, 30_000]);
    });

    test.each(
      'a remembered item that is asked for while it plays goes on where it is:',
      {
        'play(index)': [{}, ({ queue }) => queue.play(0)],
        'play(index) under Up Next': [{ upNext: true }, ({ queue }) => queue.play(0)],
        playNow: [{}, ({ queue }) => queue.playNow([{ identifier: A }])],
        'playNow under Up Next': [
          { upNext: true },
          ({ queue }) => queue.playNow([{ identifier: A }]),
        ],
      },
      async function (assert, [config, ask]) {
        const stereo = stereoService({ rememberPositions: true, ...config });
        await playQueue(stereo, A, B);
        stereo.position = 10_000;
        await advanceClock(3000);
        const seeks = record(stereo, 'audio-position-will-change');
        await ask(stereo);
        assert.deepEqual([playing(stereo), stereo.position, seeks.length], [A, 13_000, 0]);
      },
    );

    test.each(
      'an item with no place to keep starts over when it is asked for while it plays:',
      {
        'no positions': [{}, {}],
        'remember: false': [{ rememberPositions: true }, { remember: false }],
      },
      async function (assert, [config, options]) {
        const stereo = stereoService(config);
        stereo.queue.add(A, options);
        await stereo.queue.play();
        await advanceClock(10_000);
        await stereo.queue.play(0);
        assert.deepEqual([playing(stereo), stereo.position], [A, 0]);
      },
    );

    test("an app's own play and pause see its calls and the lock screen's", async function (assert) {
      class Own extends Stereo {
        async play(identifier, options) {
          assert.step('play');
          await super.play(await identifier, options);
        }

        pause() {
          assert.step('pause');
          super.pause();
        }
      }
      this.owner.register('service:stereo', Own);
      const stereo = stereoService();
      await playQueue(stereo, '/bad/dead/x.mp3', A, B);
      await advanceClock(60_000);
      screen.actions.pause({});
      screen.actions.play({});
      await waitUntil(() => stereo.isPlaying);
      assert.verifySteps(['play', 'play', 'play', 'pause', 'play']);
      assert.deepEqual([playing(stereo), stereo.queue.index], [B, 2]);
    });
  });

  module('a cast', function (hooks) {
    setupCastSdk(hooks);

    test('no fade, mute or unmute turns the device up', async function (assert) {
      const stereo = stereoService();
      const { element } = this.tv;
      const levels = [];
      element.volume = 0.3;
      element.addEventListener('volumechange', () => levels.push(element.volume));
      await stereo.play(A);
      await startCast(stereo);
      stereo.toggleMute();
      assert.strictEqual(element.volume, 0);
      stereo.toggleMute();
      await stereo.fade(50, 60);
      assert.near(element.volume, 0.15, 0.001);
      await stereo.fade(100, 0);
      stereo.sleepAfter(200);
      await until(() => !stereo.isPlaying && this.tv.streamVolume === 1);
      assert.deepEqual([Math.max(...levels), element.volume], [0.3, 0.3]);
    });

    test('a station stays at 1× on the receiver', async function (assert) {
      const stereo = stereoService({ defaultPlaybackSpeed: 1.5 });
      await stereo.play(A);
      await startCast(stereo);
      await until(() => this.tv.element.playbackRate === 1.5);
      await stereo.play(LIVE);
      assert.strictEqual(this.tv.element.playbackRate, 1);
    });

    test('one that ends with the network is an outage', async function (assert) {
      const stereo = stereoService();
      await playQueue(stereo, [A, { castUrl: C }], B);
      stereo.position = 20_000;
      await startCast(stereo);
      const log = record(stereo, 'audio-load-error', 'audio-paused');
      await dropStream(A);
      setOnline(false);
      await this.sdk.end({ isAbrupt: true });
      await until(() => stereo.isReconnecting);
      setOnline(true);
      await restoreStream();
      await until(() => !stereo.isReconnecting);
      assert.deepEqual([playing(stereo), stereo.queue.index, log], [A, 0, []]);
      assert.true(stereo.position >= 20_000, 'from its place');
    });
  });
});
