import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, findAll, render, settled } from '@ember/test-helpers';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import queueSound from 'ember-stereo/helpers/queue-sound';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { FINGER, gripAt, MOUSE, numbers, renderQueue, titles } from '../helpers/queue';
import { drive, hasTouch, realClick } from '../helpers/runner';
import { labelled, texts, violationsIn } from '../helpers/ui';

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

  test('@shuffle and @repeat each leave out a button', async function (assert) {
    await renderQueue(
      ['a'],
      <template>
        <StereoQueue id="plain" @shuffle={{false}} @repeat={{false}} />
        <StereoQueue id="repeats" @shuffle={{false}} @repeat={{undefined}} />
        <StereoQueue id="shuffles" @repeat={{false}} />
      </template>,
    );
    const tools = (id) =>
      findAll(`#${id} .stereo-queue-tools button`).map((one) => one.getAttribute('aria-label'));
    assert.deepEqual(['repeats', 'shuffles'].map(tools), [['Repeat: off'], ['Shuffle']]);
    assert.dom('#plain .stereo-queue-tools').doesNotExist();
  });

  test("a block fills each row, and the app's controls in it do not play", async function (assert) {
    const liked = [];
    const like = (item) => liked.push(item);
    const queue = await renderQueue(
      ['a', 'b', 'c'],
      <template>
        <StereoQueue as |item|>
          <b>{{item.options.metadata.title}}</b>
          <a href="#notes">Notes</a>
          <button type="button" class="like" {{on "click" (fn like item)}}>Like</button>
        </StereoQueue>
      </template>,
    );
    assert.dom('.stereo-title, .stereo-artwork').doesNotExist();
    assert.deepEqual(texts('.stereo-item'), ['Play a', 'Play b', 'Play c']);

    await realClick(find('.like'));
    assert.deepEqual([liked, queue.current], [[queue.items[0]], undefined]);
    await realClick(findAll('li b')[1]);
    await until(() => find('[aria-current]'));
    await click(labelled('Move up: b'));
    await click(labelled('Remove c'));
    assert.deepEqual([texts('li b'), texts('[aria-current] b')], [['b', 'a'], ['b']]);
    assert.deepEqual(await violationsIn(find('.stereo-queue')), []);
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

  test('a move in a long queue touches only the row that moved, but to number the others', async function (assert) {
    const queue = await renderQueue(numbers(200));
    const touched = new Set();
    const isChange = ({ target, attributeName: name, oldValue }) =>
      !name || (name !== 'aria-posinset' && target.getAttribute(name) !== oldValue);
    const observer = new MutationObserver((records) => {
      for (const { target, addedNodes } of records.filter(isChange))
        for (const node of [target, ...addedNodes]) touched.add(node.closest?.('li'));
    });
    observer.observe(find('ol'), { subtree: true, attributeOldValue: true, childList: true });
    queue.move(150, 10);
    await settled();
    observer.disconnect();
    assert.deepEqual(
      [...touched].filter(Boolean).map((row) => row.querySelector('.stereo-title').textContent),
      ['150'],
    );
  });
});
