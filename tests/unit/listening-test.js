import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';

const [A, B, LIVE] = ['/good/60000/a.mp3', '/good/60000/b.mp3', '/good/stream/live.aac'];
const KEY = 'ember-stereo:positions';

module('Unit | listening', function (hooks) {
  setupFake(hooks);

  module('Media Session', function (hooks) {
    const session = navigator.mediaSession;
    const actions = {};
    let positionState;

    hooks.beforeEach(function () {
      session.setActionHandler = (name, handler) => (actions[name] = handler);
      session.setPositionState = (state) => (positionState = state);
    });

    hooks.afterEach(function () {
      delete session.setActionHandler;
      delete session.setPositionState;
    });

    test('it shows and drives the sound, and is cleared with it', async function (assert) {
      const stereo = stereoService();
      await stereo.play(A, {
        metadata: { title: '<b>One</b>', artist: 'FM', artwork: '/icon.svg' },
      });
      assert.deepEqual(
        [session.metadata.title, session.metadata.artwork[0].src, session.playbackState],
        ['<b>One</b>', absolute('/icon.svg'), 'playing'],
      );
      actions.seekto({ seekTime: 20 });
      actions.seekforward({});
      actions.seekbackward({ seekOffset: 5 });
      assert.deepEqual(positionState, { duration: 60, position: 30, playbackRate: 1 });
      actions.pause();
      assert.strictEqual(session.playbackState, 'paused');
      actions.play();
      await settled();
      assert.true(stereo.isPlaying);
      stereo.removeSound(A);
      assert.deepEqual(
        [session.metadata, session.playbackState, actions.play, positionState],
        [null, 'none', null, undefined],
      );
    });

    test('it offers only what can be done', async function (assert) {
      const stereo = stereoService();
      stereo.queue.add(LIVE, { metadata: { artwork: [{ src: 'http://[' }] } });
      stereo.queue.add(A);
      await stereo.queue.play();
      await settled();
      assert.deepEqual([actions.seekto, actions.previoustrack], [null, null]);
      actions.nexttrack();
      await settled();
      assert.deepEqual([stereo.queue.index, actions.nexttrack], [1, null]);
    });
  });

  module('remembered positions', function (hooks) {
    const places = () => JSON.parse(localStorage.getItem(KEY)).places;
    const store = (version, ...entries) =>
      localStorage.setItem(KEY, JSON.stringify({ version, places: entries }));

    async function leaveAt(stereo, url, ms) {
      await stereo.play(url);
      await advanceClock(ms);
      stereo.pause();
    }

    hooks.beforeEach(() => localStorage.removeItem(KEY));

    test('it is off unless asked for', async function (assert) {
      await leaveAt(stereoService(), A, 9000);
      assert.strictEqual(localStorage.getItem(KEY), null);
    });

    test('a file resumes where it was left, and is forgotten at its end', async function (assert) {
      store(1, [absolute(A), 20_000]);
      const stereo = stereoService({ rememberPositions: true });
      await leaveAt(stereo, A, 3000);
      await leaveAt(stereo, LIVE, 3000);
      assert.deepEqual(places(), [[absolute(A), 23_000]]);
      await leaveAt(stereo, A, 60_000);
      assert.deepEqual(places(), []);
    });

    test("a given position wins, and another tab's places are kept", async function (assert) {
      store(1, [absolute(A), 20_000]);
      const stereo = stereoService({ rememberPositions: true });
      await stereo.play(A, { position: 0 });
      store(1, [absolute(B), 5]);
      await leaveAt(stereo, A, 3000);
      assert.deepEqual(places(), [
        [absolute(B), 5],
        [absolute(A), 3000],
      ]);
    });

    test('a newer record is left alone, and a corrupt one is replaced', async function (assert) {
      store(2, 'theirs');
      const stereo = stereoService({ rememberPositions: true });
      await leaveAt(stereo, A, 3000);
      assert.deepEqual(places(), ['theirs']);
      localStorage.setItem(KEY, '{');
      await leaveAt(stereo, A, 1000);
      assert.deepEqual(places(), [[absolute(A), 4000]]);
    });

    test.each(
      'it plays on when storage refuses',
      ['getItem', 'setItem'],
      async function (assert, method) {
        const original = Storage.prototype[method];
        Storage.prototype[method] = () => {
          throw new DOMException('refused', 'SecurityError');
        };
        try {
          const stereo = stereoService({ rememberPositions: true });
          await leaveAt(stereo, A, 3000);
          assert.strictEqual(stereo.position, 3000);
        } finally {
          Storage.prototype[method] = original;
        }
      },
    );
  });

  test('with exclusiveTabs, the tab that started last plays', async function (assert) {
    const stereo = stereoService({ exclusiveTabs: true });
    const otherTab = new BroadcastChannel('ember-stereo:tabs');
    const claimed = new Promise((resolve) => (otherTab.onmessage = resolve));
    await stereo.play(A);
    const { data } = await claimed;
    otherTab.postMessage(data + 1);
    await until(() => !stereo.isPlaying);
    otherTab.close();
    assert.near(data, Date.now(), 60_000);
  });
});
