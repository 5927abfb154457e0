import { settled } from '@ember/test-helpers';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { setOnline, setupPage } from '../helpers/page';

const url = (name) => (name.startsWith('x') ? `/bad/dead/${name}.mp3` : `/good/1000/${name}.mp3`);

function queued(...names) {
  const stereo = stereoService();
  for (const name of names) stereo.queue.add(url(name), { metadata: { name } });
  const playing = () => stereo.isPlaying && stereo.currentMetadata.name;
  return { stereo, queue: stereo.queue, playing };
}

eachApi('Unit | queue', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);

  test('it preloads, plays on, skips the dead and stops at the end', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'x', 'b');
    await queue.play();
    await settled();
    assert.true(stereo.findSound(url('b')).isLoaded);
    await advanceClock(1000);
    assert.deepEqual([playing(), queue.index], ['b', 2]);
    await queue.previous();
    assert.strictEqual(playing(), 'a');
    await queue.play(2);
    await advanceClock(1000);
    assert.deepEqual([playing(), queue.index, queue.error], [false, 2, undefined]);
  });

  test('a queue in which everything is dead stops with an error', async function (assert) {
    const { stereo, queue } = queued('x1', 'x2');
    const log = record(stereo, 'new-load-request');
    const error = await failureOf(queue.play());
    await settled();
    assert.matches(error.message, /Nothing in the queue would play: dead/);
    assert.deepEqual([log.length, queue.error], [2, error.message]);
  });

  test('the index follows its item through edits', async function (assert) {
    const { queue, playing } = queued('a', 'b', 'c', 'd');
    await queue.play(1);
    queue.move(3, 0);
    assert.strictEqual(queue.index, 2);
    queue.remove(1);
    queue.remove(1);
    assert.strictEqual(playing(), 'b', 'a removed item plays on');
    await advanceClock(1000);
    assert.deepEqual([playing(), queue.index, queue.items.length], ['c', 1, 2]);
    assert.throws(() => queue.remove(5), /no item at index 5/);
    queue.clear();
    assert.deepEqual([queue.items, queue.index], [[], -1]);
  });

  test('the end of a sound from outside the queue does not move it', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    await queue.play();
    await stereo.play(url('other'));
    await advanceClock(1000);
    assert.deepEqual([playing(), queue.index], [false, 0]);
  });

  test('the same episode twice in a row plays twice', async function (assert) {
    const { queue, playing } = queued('a', 'a');
    await queue.play();
    await advanceClock(1000);
    assert.deepEqual([playing(), queue.index], ['a', 1]);
  });

  test('an item that was down when it was preloaded is played if it is back by its turn', async function (assert) {
    const { stereo, queue } = queued();
    await dropStream(url('b'));
    for (const item of ['/good/60000/long.mp3', url('b'), url('c')]) queue.add(item);
    await queue.play();
    await advanceClock(55_000);
    await restoreStream(url('b'));
    await advanceClock(5000);
    assert.deepEqual([queue.index, stereo.isPlaying], [1, true]);
  });

  test('offline, it keeps its place and waits', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b', 'c');
    await dropStream(url('b'));
    setOnline(false);
    await queue.play();
    await advanceClock(1000);
    assert.deepEqual(
      [playing(), queue.index, queue.error, stereo.isLoading],
      [false, 0, undefined, true],
    );
    await restoreStream();
    setOnline(true);
    await settled();
    assert.deepEqual([playing(), queue.index], ['b', 1]);
  });

  test('a pause ends the wait for the network', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    await dropStream(url('b'));
    setOnline(false);
    await queue.play();
    await advanceClock(1000);
    stereo.pause();
    setOnline(true);
    await restoreStream();
    assert.deepEqual([playing(), queue.index, stereo.isLoading], [false, 0, false]);
  });

  test('a step that is cancelled or fails leaves the index', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b', 'x');
    await queue.play();
    const step = queue.next();
    stereo.pause();
    assert.deepEqual([(await step).cancelled, queue.index], [true, 0]);
    await queue.next();
    await failureOf(queue.next());
    assert.deepEqual([playing(), queue.index], ['b', 1]);
  });

  test('two quick steps go two items on, and play() resumes the one being heard', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b', 'c');
    queue.play();
    queue.next();
    await queue.next();
    await advanceClock(400);
    stereo.pause();
    await queue.play();
    assert.deepEqual([playing(), queue.index, stereo.position], ['c', 2, 400]);
  });

  test('an item starts at 0 even if it was heard earlier', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    await queue.play(1);
    await advanceClock(600);
    await queue.previous();
    await advanceClock(1000);
    assert.deepEqual([playing(), stereo.position], ['b', 0]);
  });

  test('only the end of the current sound moves it on', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    const { sound } = await queue.play();
    await stereo.play(url('other'));
    sound.fastForward(5000);
    await settled();
    assert.deepEqual(
      [stereo.currentSound.hasUrl(url('other')), playing(), queue.index],
      [true, undefined, 0],
    );
  });

  test('addNext, repeat and queue-changed', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    await queue.play();
    const log = record(stereo, 'queue-changed');
    queue.addNext(url('c'), { metadata: { name: 'c' } });
    queue.repeat = 'all';
    const heard = [];
    for (const repeat of ['all', 'all', 'all', 'one']) {
      if (repeat !== queue.repeat) queue.repeat = repeat;
      await advanceClock(1000);
      heard.push(playing());
    }
    assert.deepEqual([heard, log.length], [['c', 'b', 'a', 'a'], 2]);
    await queue.next();
    assert.strictEqual(queue.current.options.metadata.name, 'c', 'a step still leaves it');
    assert.throws(() => (queue.repeat = true), /"off", "all" or "one", and got true/);
  });

  test('a queue that repeats and is all dead stops', async function (assert) {
    const { queue } = queued('x1', 'x2');
    queue.repeat = 'all';
    assert.matches((await failureOf(queue.play())).message, /Nothing in the queue would play/);
  });

  test('the selection is what was last asked for, and is asked for again through the queue', async function (assert) {
    const { stereo, queue, playing } = queued('a', 'b');
    await dropStream(url('b'));
    await queue.play();
    const step = failureOf(queue.next());
    assert.strictEqual(stereo.selection.identifier, url('b'));
    await step;
    assert.matches((await stereo.selection.play()).error, /down/);
    await restoreStream();
    await stereo.selection.play();
    assert.deepEqual([playing(), queue.index], ['b', 1]);
    await stereo.play(url('c'), { preview: true });
    assert.strictEqual(stereo.selection.options.metadata.name, 'b');
    stereo.removeSound(url('b'));
    assert.strictEqual(stereo.selection, undefined);
  });

  test('a thousand edits in one tick cost one preload', async function (assert) {
    const { stereo, queue } = queued('a');
    await queue.play();
    await settled();
    const log = record(stereo, 'new-load-request');
    for (let n = 0; n < 1000; n++) {
      queue.add(url(`later-${n}`));
      queue.move(n + 1, 1);
    }
    await settled();
    assert.deepEqual(
      log.map(({ urlsOrPromise }) => urlsOrPromise),
      [url('later-999')],
    );
  });
});
