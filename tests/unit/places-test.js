import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { forbidding } from '../helpers/replacing';

const [A, B, LIVE] = ['/good/60000/a.mp3', '/good/60000/b.mp3', '/good/stream/live.aac'];
const KEY = 'ember-stereo:positions';

eachApi('Unit | places', function (hooks) {
  setupFake(hooks);

  module('remembered positions', function () {
    const rows = () => JSON.parse(localStorage.getItem(KEY)).places;
    const places = () => rows().flatMap(([url, position]) => (position ? [[url, position]] : []));
    const timeOf = (url) => rows().find(([key]) => key === absolute(url))[5];
    const store = (version, ...entries) =>
      localStorage.setItem(KEY, JSON.stringify({ version, places: entries }));

    async function leaveAt(stereo, url, ms) {
      await stereo.play(url);
      await advanceClock(ms);
      stereo.pause();
    }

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

    test('a record that the first release stored opens whole', async function (assert) {
      localStorage.setItem(
        KEY,
        `{"version":1,"places":[["${absolute(A)}",20500],["${absolute(B)}",7000]]}`,
      );
      const stereo = stereoService({ rememberPositions: true });
      assert.strictEqual((await stereo.play(A)).sound.position, 20_500);
      assert.strictEqual((await stereo.play(B)).sound.position, 7000);
    });

    test('the newest place under any URL of a list wins, and finishing forgets them all', async function (assert) {
      store(1, [absolute(A), 20_000], [absolute(B), 40_000], [absolute(LIVE), 1]);
      const stereo = stereoService({ rememberPositions: true });
      await stereo.play([A, B]);
      assert.strictEqual(stereo.position, 40_000);
      await advanceClock(20_000);
      assert.deepEqual(places(), [[absolute(LIVE), 1]]);
    });

    test("a place is read when the sound starts, so another tab's newer one wins", async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      const { sound } = await stereo.load(A);
      store(1, [absolute(A), 20_000]);
      await sound.play();
      assert.strictEqual(sound.position, 20_000);
      sound.pause();
      store(1, [absolute(A), 30_000]);
      stereo.togglePause();
      assert.strictEqual(sound.position, 30_000);
      sound.pause();
      store(1);
      await stereo.play(A);
      assert.strictEqual(sound.position, 0, 'the other tab finished it');
    });

    test('a seek is a newer place, even before the sound has played', async function (assert) {
      store(1, [absolute(A), 20_000]);
      const { sound } = await stereoService({ rememberPositions: true }).load(A);
      sound.position = 5000;
      await sound.play();
      assert.deepEqual([sound.position, places()], [5000, [[absolute(A), 5000]]]);
    });

    test('a place beyond the end of a file that has changed is a start at 0', async function (assert) {
      store(1, [absolute(A), 90_000]);
      const { sound } = await stereoService({ rememberPositions: true }).play(A);
      await settled();
      assert.deepEqual([sound.position, sound.isPlaying], [0, true]);
    });

    test('a queue starts an item at its remembered place', async function (assert) {
      store(1, [absolute(B), 20_000]);
      const stereo = stereoService({ rememberPositions: true });
      stereo.queue.add(A);
      stereo.queue.add(B);
      await stereo.queue.play();
      await advanceClock(60_000);
      assert.deepEqual([stereo.queue.index, stereo.position], [1, 20_000]);
    });

    test('progress is read with no request, and a finished file is marked until it is heard again', async function (assert) {
      store(1, [absolute(B), 7000]);
      const stereo = stereoService({ rememberPositions: true });
      assert.deepEqual(
        [stereo.progressOf(A), stereo.progressOf(['/mirror.mp3', B]), stereo.sounds.length],
        [undefined, { position: 7000, duration: undefined, isFinished: false, updatedAt: 0 }, 0],
      );
      await leaveAt(stereo, A, 60_000);
      assert.deepEqual(stereo.progressOf(A), {
        position: 0,
        duration: 60_000,
        isFinished: true,
        updatedAt: timeOf(A),
      });
      await leaveAt(stereo, A, 3000);
      assert.deepEqual(stereo.progressOf(A), {
        position: 3000,
        duration: 60_000,
        isFinished: false,
        updatedAt: timeOf(A),
      });
      assert.strictEqual(
        stereo.progressOf(B).position,
        7000,
        'the old place outlives the migration',
      );
      assert.true(
        JSON.parse(localStorage.getItem(KEY)).version > 1,
        'which older tabs leave alone',
      );
    });

    test('a file that is marked as finished starts at 0, even if it was playing', async function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      await stereo.play(A, { position: 20_000 });
      stereo.setFinished(A, true);
      await advanceClock(1000);
      stereo.pause();
      assert.true(stereo.progressOf(A).isFinished);
      await stereo.play(A);
      assert.strictEqual(stereo.position, 0);
      stereo.setFinished(B, true);
      stereo.setFinished(B, false);
      assert.strictEqual(stereo.progressOf(B), undefined);
    });

    test('progress follows another tab', function (assert) {
      const stereo = stereoService({ rememberPositions: true });
      store(2, [absolute(A), 0, 60_000, true]);
      dispatchEvent(new StorageEvent('storage', { key: KEY }));
      assert.true(stereo.progressOf(A).isFinished);
    });

    test('marking a file says so if places are not remembered', function (assert) {
      assert.throws(() => stereoService().setFinished(A, true), /rememberPositions/);
    });

    test('a newer record is left alone, and a corrupt one is replaced', async function (assert) {
      store(4, 'theirs');
      const stereo = stereoService({ rememberPositions: true });
      await leaveAt(stereo, A, 3000);
      assert.deepEqual(rows(), ['theirs']);
      localStorage.setItem(KEY, '{');
      await leaveAt(stereo, A, 1000);
      assert.deepEqual(places(), [[absolute(A), 4000]]);
    });

    test.each(
      'it plays on when storage refuses',
      ['getItem', 'setItem'],
      async function (assert, method) {
        await forbidding(Storage.prototype, method, async () => {
          const stereo = stereoService({ rememberPositions: true });
          await leaveAt(stereo, A, 3000);
          assert.strictEqual(stereo.position, 3000);
        });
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
