import { click, find, findAll, settled, triggerEvent } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { middleOf, numbers, renderQueue, titles } from '../helpers/queue';
import { drive, hasTouch } from '../helpers/runner';
import { labelled, violationsIn } from '../helpers/ui';

const remove = (title) => click(labelled(`Remove ${title}`));
const undo = () => click('.stereo-undo');
const url = (title) => `/good/9000/${title}.mp3`;

/** Such as `a [b] c`, or `a | c` while the queue is between two items. */
function shown({ items, index, current }) {
  const names = items.map(({ options }) => options.metadata.title);
  if (current) names[index] = `[${names[index]}]`;
  else names.splice(index + 1, 0, '|');
  return names.join(' ');
}

const TAPS = {
  mouse: (at) => drive('click', ...at),
  ...(hasTouch && { finger: (at) => drive('touch', 'tap', ...at) }),
};

/** The taps get their times from here, so that a busy machine cannot part them. */
async function doubleTap(tap, element) {
  const at = middleOf(element);
  const now = performance.now();
  const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value: now });
  addEventListener('click', stamp, true);
  for (let n = 0; n < 2; n++) await tap(at).then(settled);
  removeEventListener('click', stamp, true);
}

eachApi('Rendering | StereoQueue | undo', function (hooks, api) {
  setupFake(hooks);

  test('a removal is shown, moves no row above it, and can be undone', async function (assert) {
    const queue = await renderQueue(['a', 'b', 'c']);
    const [{ items }, place] = [queue, middleOf(find('li'))];
    await remove('b');
    await advanceClock(600_000);
    assert.dom('.stereo-removed').hasText('b was removed Undo');
    assert.deepEqual(middleOf(find('li')), place);
    assert.deepEqual(await violationsIn(find('.stereo-queue')), []);

    await undo();
    assert.true(items.every((item, n) => queue.items[n] === item));
    assert.dom('[role=status]').hasText('b is back in the queue');
    assert.dom(findAll('.stereo-item')[1]).isFocused();
    assert.dom('.stereo-removed').doesNotExist();
  });

  test('the only item comes back, by Ctrl+Z too', async function (assert) {
    await renderQueue(['a']);
    await remove('a');
    await triggerEvent(document.activeElement, 'keydown', { key: 'z', ctrlKey: true });
    assert.strictEqual(titles(), 'a');
    assert.dom('.stereo-item').isFocused();
  });

  test('it goes back among its neighbours after other edits', async function (assert) {
    const queue = await renderQueue([...'abcde']);
    await remove('c');
    await click(labelled('Move down: d'));
    queue.remove(0);
    queue.add(url('f'), { metadata: { title: 'f' } });
    await undo();
    assert.strictEqual(titles(), 'b c e d f');
  });

  test('a played item stays played, beside a current one that has gone', async function (assert) {
    const queue = await renderQueue([...'abc']);
    await queue.play(1);
    await remove('a');
    queue.remove(0);
    await undo();
    assert.strictEqual(shown(queue), 'a | c');
  });

  test.each(
    'the current item is current again, and plays on',
    { plain: {}, upNext: { upNext: true } },
    async function (assert, config) {
      const stereo = stereoService(config);
      const queue = await renderQueue([...'abc']);
      await queue.play();
      await advanceClock(2000);
      await remove('a');
      await undo();
      assert.deepEqual([shown(queue), stereo.isPlaying, stereo.position], ['[a] b c', true, 2000]);
      await advanceClock(7000);
      assert.strictEqual(shown(queue), 'a [b] c');
    },
  );

  test('it is not current once the next has begun', async function (assert) {
    const queue = await renderQueue([...'abc']);
    await queue.play();
    await remove('a');
    await advanceClock(9000);
    await undo();
    assert.strictEqual(shown(queue), 'a [b] c');
  });

  test('an item that was removed while it loaded is current once it plays', async function (assert) {
    const queue = await renderQueue([...'abc']);
    void queue.play(1);
    find(labelled('Remove b')).click();
    await advanceClock(2000);
    await undo();
    assert.strictEqual(shown(queue), 'a [b] c');
  });

  test('under Up Next, an unheard item is not folded away, and a played one is', async function (assert) {
    stereoService({ upNext: true });
    const queue = await renderQueue([...'abcd']);
    await queue.play();
    await remove('b');
    await advanceClock(9000);
    await undo();
    assert.strictEqual(shown(queue), 'a [c] b d');

    await click('.stereo-fold');
    await remove('a');
    await undo();
    assert.strictEqual(shown(queue), 'a [c] b d');
    assert.dom('.stereo-played .stereo-item').isFocused();
  });

  test('under Up Next, an episode that is added again has no undo', async function (assert) {
    stereoService({ upNext: true });
    const queue = await renderQueue([...'abc']);
    await remove('b');
    queue.add(url('b'));
    await settled();
    assert.dom('.stereo-undo').doesNotExist();
  });

  test.each(
    'no undo or title is left by',
    {
      clear: (stereo) => stereo.queue.clear(),
      clearListenerData: (stereo) => stereo.clearListenerData(),
    },
    async function (assert, clear) {
      await renderQueue(['secret']);
      await remove('secret');
      await clear(stereoService());
      await settled();
      assert.dom('.stereo-queue').hasText('Nothing is queued.');
    },
  );

  if (api === 6) return;

  test.each('a double tap removes one row, by', TAPS, async function (assert, tap) {
    await renderQueue(numbers(4));
    await doubleTap(tap, find(labelled('Remove 1')));
    assert.strictEqual(titles(), '0 2 3');
    await doubleTap(tap, find(labelled('Remove 3')));
    assert.strictEqual(titles(), '0 2', 'the second tap does not undo');
    await doubleTap(tap, find('.stereo-undo'));
    assert.strictEqual(titles(), '0 2 3', 'nor does a second tap on Undo remove');
  });

  test.each('a double tap moves one row, or plays one, by', TAPS, async function (assert, tap) {
    stereoService({ upNext: true });
    const queue = await renderQueue(numbers(4));
    await doubleTap(tap, find(labelled('Move down: 1')));
    assert.strictEqual(titles(), '0 2 1 3');
    await doubleTap(tap, findAll('.stereo-item')[3]);
    assert.strictEqual(shown(queue), '[3] 0 2 1');
    await doubleTap(tap, find(labelled('Repeat: off')));
    assert.strictEqual(queue.repeat, 'one', 'a button that stays takes both taps');
  });
});
