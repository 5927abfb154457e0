import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { failureOf, record, setupFake, stereoService } from '../helpers';

const url = (name) => (name.startsWith('x') ? `/bad/dead/${name}.mp3` : `/good/1000/${name}.mp3`);

function queued(...names) {
  const stereo = stereoService();
  for (const name of names) stereo.queue.add(url(name), { metadata: { name } });
  const playing = () => stereo.isPlaying && stereo.currentMetadata.name;
  return { stereo, queue: stereo.queue, playing };
}

module('Unit | queue', function (hooks) {
  setupFake(hooks);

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
});
