import { settled } from '@ember/test-helpers';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { setupLockScreen } from '../helpers/page';
import { reload } from '../helpers/reload';

const [A, B, C] = ['a', 'b', 'c'].map((name) => absolute(`/good/60000/${name}.mp3`));
const KEPT = {
  'the session': { rememberSession: true },
  'the session and places': { rememberSession: true, rememberPositions: true },
};

const heard = (stereo) => stereo.isPlaying && [stereo.currentSound.url, stereo.position];

function queued(config, ...urls) {
  const stereo = stereoService(config);
  for (const url of urls) stereo.queue.add(url);
  return stereo;
}

/** The service of the next visit, after a queue has played to that position. */
async function reloadedAt(position, config, ...urls) {
  const first = queued(config, ...urls);
  await first.queue.play();
  await advanceClock(position);
  return reload(first);
}

eachApi('Unit | keeping the place', function (hooks) {
  setupFake(hooks);
  const screen = setupLockScreen(hooks);

  test('a play that failed leaves its position to no other sound', async function (assert) {
    const stereo = stereoService({ alwaysUseSingleAudioElement: true });
    await stereo.play('/bad/dead/down.mp3', { position: 14_000, silenceErrors: true });
    await stereo.play(A);
    assert.deepEqual(heard(stereo), [A, 0]);
  });

  test.each(
    "after a reload, a later place wins over an item's position, with",
    KEPT,
    async function (assert, config) {
      const first = stereoService(config);
      first.queue.add(A, { position: 5000 });
      await first.queue.play();
      await advanceClock(20_000);
      const stereo = await reload(first);
      await stereo.queue.play(0);
      assert.deepEqual(heard(stereo), [A, 25_000]);
    },
  );

  test.each(
    'a restored sound keeps its place through a start that is cancelled, with',
    KEPT,
    async function (assert, config) {
      const stereo = await reloadedAt(20_000, config, A);
      stereo.togglePause();
      stereo.pause();
      await settled();
      await stereo.togglePause();
      assert.deepEqual(heard(stereo), [A, 20_000]);
    },
  );

  test.each(
    'a restored sound goes on from its place when it is played by its URL, with',
    KEPT,
    async function (assert, config) {
      const stereo = await reloadedAt(20_000, config, A);
      await stereo.play(A);
      assert.deepEqual(heard(stereo), [A, 20_000]);
    },
  );

  test.each(
    'a preview moves no place, with',
    { 'nothing remembered': {}, ...KEPT },
    async function (assert, config) {
      const stereo = stereoService(config);
      await stereo.play(A);
      await advanceClock(20_000);
      await stereo.play(B);
      await stereo.play(A, { preview: true, position: 50_000 });
      await advanceClock(3000);
      await stereo.play(A);
      assert.deepEqual(heard(stereo), [A, 20_000]);
    },
  );

  test("the system's Stop keeps the place, and the service's forgets it", async function (assert) {
    const stereo = stereoService({ rememberPositions: true });
    await stereo.play(A, { position: 20_000 });
    screen.actions.stop();
    await settled();
    assert.deepEqual([stereo.isPlaying, stereo.progressOf(A).position], [false, 20_000]);
    await stereo.togglePause();
    assert.deepEqual(heard(stereo), [A, 20_000]);
    stereo.stop();
    await settled();
    assert.strictEqual(stereo.progressOf(A), undefined);
  });

  test('taking the mark of a finished file away leaves no place', async function (assert) {
    const stereo = stereoService({ rememberPositions: true });
    await stereo.play(A, { position: 20_000 });
    stereo.pause();
    await settled();
    stereo.setFinished(A, false);
    assert.strictEqual(stereo.progressOf(A), undefined);
  });

  test('a queue that waits after an end comes back waiting', async function (assert) {
    const first = queued({ rememberSession: true }, A, B);
    await first.queue.play();
    first.sleepAfter('sound');
    await advanceClock(60_000);
    const stereo = await reload(await reload(first));
    await stereo.togglePause();
    assert.deepEqual(heard(stereo), [B, 0]);
  });

  module('through a failure', function () {
    test.each(
      'a part-heard item is not skipped, and a new try goes on with it, with',
      KEPT,
      async function (assert, config) {
        const stereo = await reloadedAt(20_000, config, A, B);
        await dropStream(A);
        assert.ok((await stereo.selection.play()).error);
        assert.deepEqual(
          [stereo.isPlaying, stereo.queue.index, stereo.selection.identifier],
          [false, 0, A],
        );
        await restoreStream();
        await stereo.selection.play();
        assert.deepEqual(heard(stereo), [A, 20_000]);
      },
    );

    test('when nothing will play, the selection goes back to the item that the listener was on', async function (assert) {
      const stereo = queued({}, A, '/bad/dead/b.mp3', '/bad/dead/c.mp3');
      await stereo.queue.play();
      await advanceClock(20_000);
      stereo.pause();
      assert.matches((await failureOf(stereo.queue.next())).message, /Nothing in the queue/);
      assert.strictEqual(stereo.selection.identifier, A);
      await stereo.selection.play();
      assert.deepEqual(heard(stereo), [A, 20_000]);
    });
  });

  test.each(
    '"Previous track" starts an item over once it is 3 s in, by',
    {
      'the queue': ({ queue }) => queue.back(),
      'the lock screen': () => screen.actions.previoustrack(),
    },
    async function (assert, back) {
      const stereo = queued({}, A, B);
      await stereo.queue.play(1);
      await advanceClock(3000);
      await back(stereo);
      await settled();
      assert.deepEqual(heard(stereo), [B, 0]);
      await advanceClock(2900);
      await back(stereo);
      await settled();
      assert.deepEqual(heard(stereo), [A, 0]);
    },
  );

  test('previous() moves however far in the item is', async function (assert) {
    const stereo = queued({}, A, B);
    await stereo.queue.play(1);
    await advanceClock(30_000);
    await stereo.queue.previous();
    assert.deepEqual(heard(stereo), [A, 0]);
  });

  test('advanceClock gives the time that is left at a join to the next item', async function (assert) {
    const stereo = queued({}, A, B, C);
    await stereo.queue.play();
    await advanceClock(75_000);
    assert.deepEqual(heard(stereo), [B, 15_000]);
    stereo.playbackSpeed = 2;
    await advanceClock(22_500);
    assert.deepEqual(heard(stereo), [C, 0]);
  });

  test('the next item is not asked for until its turn is near', async function (assert) {
    const stereo = queued({}, '/good/1800000/long.mp3', B);
    await stereo.queue.play();
    await advanceClock(1_490_000);
    assert.strictEqual(stereo.findLoadedSound(B), undefined);
    await advanceClock(20_000);
    assert.true(stereo.findLoadedSound(B).isLoaded);
  });

  test('milestones count afresh each time that a file is heard after its end', async function (assert) {
    const stereo = queued({}, '/good/4000/song.mp3');
    const milestones = record(stereo, 'audio-milestone');
    stereo.queue.repeat = 'one';
    await stereo.queue.play();
    for (let n = 0; n < 16; n++) await advanceClock(500);
    assert.deepEqual(
      milestones.map(({ percent }) => percent),
      [25, 50, 75, 95, 25, 50, 75, 95],
    );
  });

  test('audio that fades in counts towards the milestones', async function (assert) {
    const next = absolute('/good/10000/next.mp3');
    const stereo = queued({}, '/good/10000/first.mp3', next);
    const milestones = record(stereo, 'audio-milestone');
    stereo.queue.crossfade = 3000;
    await stereo.queue.play();
    for (let n = 0; n < 40; n++) await advanceClock(500);
    const reached = milestones.filter(({ sound }) => sound.url === next);
    assert.deepEqual(
      reached.map(({ percent }) => percent),
      [25, 50, 75, 95],
    );
  });
});
