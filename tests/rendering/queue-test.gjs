import { on } from '@ember/modifier';
import { click, find, findAll, render, settled } from '@ember/test-helpers';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import queueSound from 'ember-stereo/helpers/queue-sound';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { drive, hasTouch } from '../helpers/runner';
import { labelled, texts, violationsIn } from '../helpers/ui';

const titles = () => texts('.stereo-title').join(' ');
const numbers = (count) => Array.from({ length: count }, (_, n) => String(n));

async function renderQueue(names) {
  const { queue } = stereoService();
  for (const title of names) queue.add(`/good/9000/${title}.mp3`, { metadata: { title } });
  await render(<template><StereoQueue /></template>);
  return queue;
}

function gripAt(index) {
  const { x, y, width, height } = findAll('.stereo-grip')[index].getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

const MOUSE = {
  press: (at) => drive('mouse', 'move', ...at).then(() => drive('mouse', 'down')),
  move: (at) => drive('mouse', 'move', ...at),
  release: () => drive('mouse', 'up'),
};
const FINGER = {
  press: (at) => drive('touch', 'touchStart', ...at),
  move: (at) => drive('touch', 'touchMove', ...at),
  release: () => drive('touch', 'touchEnd'),
};

eachApi('Rendering | StereoQueue', function (hooks, api) {
  setupFake(hooks);

  test('a row plays, and the current row is marked', async function (assert) {
    await renderQueue(['a', 'b', 'c']);
    assert.dom('[aria-current]').doesNotExist();
    await click(findAll('.stereo-item')[1]);
    await advanceClock(2000);
    await click('[aria-current] .stereo-item');
    assert.strictEqual(stereoService().position, 2000, 'a second press does not start it over');
    await advanceClock(7000);
    assert.dom('ol > [aria-current] .stereo-title').hasText('c');
    assert.deepEqual(await violationsIn(find('.stereo-queue')), []);
  });

  test('under Up Next, played items are folded away, and no move can hide one', async function (assert) {
    stereoService({ upNext: true });
    const queue = await renderQueue(['a', 'b', 'c', 'd']);
    await queue.play();
    await advanceClock(9000);
    assert.strictEqual(titles(), 'b c d');
    assert.dom('.stereo-fold').hasText('Played (1)').hasAria('expanded', 'false');

    await click(labelled('Move up: d'));
    assert.dom('[role=status]').hasText('d is now 2 of 3');
    assert.dom(labelled('Move up: d')).hasAria('disabled', 'true');
    find(labelled('Move up: d')).click();
    find(labelled('Move down: b')).click();
    await click('.stereo-fold');
    assert.strictEqual(titles(), 'b d c a');
    assert.deepEqual(await violationsIn(find('.stereo-queue')), []);

    await click('.stereo-played .stereo-item');
    assert.strictEqual(titles(), 'a b d c');
    assert.dom('[aria-current] .stereo-title').hasText('a');
    assert.dom('.stereo-fold').doesNotExist();
  });

  test('the playing row wins over an item that is loading', async function (assert) {
    const queue = await renderQueue(['a', 'preloaded', 'c']);
    await queue.play();
    await advanceClock(2000);
    const loading = queue.play(2);
    find('[aria-current] .stereo-item').click();
    await settled();
    const { currentMetadata, isPlaying, position } = stereoService();
    assert.true((await loading).cancelled);
    assert.deepEqual([currentMetadata.title, isPlaying, position], ['a', true, 2000]);
  });

  test('the row that has ended plays again, where Play would go on', async function (assert) {
    const queue = await renderQueue(['a', 'b']);
    await queue.play();
    stereoService().sleepAfter('sound');
    await advanceClock(9000);
    await click('[aria-current] .stereo-item');
    const { currentMetadata, isPlaying, position } = stereoService();
    assert.deepEqual([currentMetadata.title, isPlaying, position], ['a', true, 0]);
  });

  test('a move keeps the focus, is announced, and stops at the ends', async function (assert) {
    await renderQueue(['a', 'b', 'c']);
    for (let n = 0; n < 3; n++) await click(labelled('Move down: a'));
    assert.strictEqual(titles(), 'b c a');
    assert.dom(labelled('Move down: a')).isFocused().hasAria('disabled', 'true');
    assert.dom('[role="status"]').hasText('a is now 3 of 3');
    await click(labelled('Move up: c'));
    assert.strictEqual(titles(), 'c b a');
    assert.dom(labelled('Move up: c')).isFocused();
  });

  test('a removal moves the focus, and leaves the sound playing', async function (assert) {
    const queue = await renderQueue(['a', 'b', 'c']);
    await queue.play(1);
    await click(labelled('Remove b'));
    assert.dom('[aria-current]').doesNotExist();
    assert.dom('[role="status"]').hasText('b was removed');
    assert.dom(labelled('Remove c')).isFocused();
    await click(document.activeElement);
    await click(document.activeElement);
    assert.dom('.stereo-queue').isFocused().includesText('Nothing is queued.');
    assert.true(stereoService().isPlaying);
  });

  test('it sets repeat, and shuffles what is to come', async function (assert) {
    const queue = await renderQueue(numbers(30));
    await queue.play(1);
    await click(labelled('Repeat: off'));
    await click(labelled('Repeat: all'));
    assert.strictEqual(queue.repeat, 'one');
    await click(labelled('Shuffle'));
    assert.matches(titles(), /^0 1 /);
    assert.notEqual(titles(), numbers(30).join(' '));
  });

  test('queue-sound adds at the end or next, with its options', async function (assert) {
    const queue = await renderQueue(['a', 'b']);
    const metadata = { title: 'Next' };
    await queue.play();
    await render(
      <template>
        <button type="button" {{on "click" (queueSound "/last.mp3")}}>Add</button>
        <button
          type="button"
          {{on "click" (queueSound "/n.mp3" next=true metadata=metadata)}}
        >Next</button>
        <button type="button" {{on "click" (queueSound null)}}>Nothing</button>
        <StereoQueue />
      </template>,
    );
    for (const button of findAll('button').slice(0, 3)) await click(button);
    assert.strictEqual(titles(), 'a Next b last.mp3');
    assert.false('next' in queue.items[1].options);
  });

  if (api === 6) return;

  test.each(
    'a row is dragged by',
    { MOUSE, ...(hasTouch && { FINGER }) },
    async function (assert, hand) {
      await renderQueue(['a', 'b', 'c', 'd']);
      const [top, third] = [gripAt(0), gripAt(2)];
      await hand.press(top);
      await hand.move(third);
      await hand.release();
      await until(() => titles() === 'b c a d');
      assert.dom('[role="status"]').hasText('a is now 3 of 4');

      await hand.press(third);
      await hand.move(top);
      await drive('press', 'Escape');
      await hand.release();
      await settled();
      assert.strictEqual(titles(), 'b c a d', 'Escape calls a drag off');
    },
  );

  test('a drag past the edge scrolls the list', async function (assert) {
    await renderQueue(numbers(12));
    const list = find('ol');
    const [x] = gripAt(0);
    await MOUSE.press(gripAt(0));
    await MOUSE.move([x, list.getBoundingClientRect().bottom + 20]);
    await until(() => list.lastElementChild.style.transform);
    await MOUSE.release();
    await until(() => titles().endsWith(' 0'));
    assert.dom('li[style*="translate"]').doesNotExist();
  });

  test('a move in a long queue touches only the row that moved', async function (assert) {
    const queue = await renderQueue(numbers(200));
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target, addedNodes } of records)
        for (const node of [target, ...addedNodes]) touched.add(node.closest?.('li'));
    });
    observer.observe(find('ol'), { subtree: true, attributes: true, childList: true });
    queue.move(150, 10);
    await settled();
    observer.disconnect();
    assert.deepEqual(
      [...touched].filter(Boolean).map((row) => row.querySelector('.stereo-title').textContent),
      ['150'],
    );
  });
});
