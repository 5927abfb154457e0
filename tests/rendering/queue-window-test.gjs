import { click, find, findAll, focus, render, settled } from '@ember/test-helpers';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import { module, test } from 'qunit';
import { setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { FINGER, middleOf, MOUSE, numbers } from '../helpers/queue';
import { drive, hasTouch } from '../helpers/runner';
import { labelled, violationsIn } from '../helpers/ui';

const frame = () => new Promise(requestAnimationFrame);
const painted = () => frame().then(frame).then(settled);

const list = () => find('ol');
const rowOf = (title) => find(labelled(`Remove ${title}`))?.closest('li');
const placeOf = (row) => Number(row.getAttribute('aria-posinset'));
const topOf = (element) => element.getBoundingClientRect().top;
const itemsOf = (titles) =>
  titles.map((title) => ({
    identifier: `/good/9000/${title}.mp3`,
    options: { metadata: { title } },
  }));

const Plain = <template><StereoQueue /></template>;

const linesOf = ({ options }) => numbers(1 + ((options.metadata.title * 7) % 5));
const Uneven = <template>
  <StereoQueue as |item|>{{#each (linesOf item) as |line|}}<div
      >{{line}}</div>{{/each}}</StereoQueue>
</template>;

async function renderLong(count, index, template = Plain) {
  const { queue } = stereoService();
  queue.replace(itemsOf(numbers(count)), { index });
  await render(template);
  await painted();
  return queue;
}

function scrollTo(top) {
  list().scrollTop = top;
  return painted();
}

function rowsInView(within = list()) {
  const box = within.getBoundingClientRect();
  return findAll('ol > li').filter((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return bottom > box.top + 1 && top < box.bottom - 1;
  });
}

/** Whether consecutive rows fill the view. */
function isFilled(within = list()) {
  const rows = rowsInView(within);
  const box = within.getBoundingClientRect();
  return (
    rows.length > 0 &&
    topOf(rows[0]) <= box.top + 1 &&
    rows.at(-1).getBoundingClientRect().bottom >= box.bottom - 1 &&
    rows.every((row, n) => placeOf(row) === placeOf(rows[0]) + n)
  );
}

/** Returns a function that tells whether the row has left the DOM since, even for a moment. */
function watchRemoval(row) {
  let wasRemoved = false;
  new MutationObserver((records) => {
    wasRemoved ||= records.some(({ removedNodes }) => [...removedNodes].includes(row));
  }).observe(list(), { childList: true });
  return () => wasRemoved;
}

module('Rendering | StereoQueue | a long queue', function (hooks) {
  setupFake(hooks);

  test('it opens at the current row, and renders few', async function (assert) {
    await renderLong(10_000, 5000);
    assert.strictEqual(rowsInView()[1], rowOf(5000));
    assert
      .dom(rowOf(5000))
      .hasAria('current')
      .hasAria('posinset', '5001')
      .hasAria('setsize', '10000');
    assert.true(list().children.length < 40);
    assert.dom('ol > :not(.stereo-queue-row)').doesNotExist();
    assert.true(Math.abs(list().scrollHeight - 10_000 * rowOf(5000).offsetHeight) < 2);
    assert.deepEqual(await violationsIn(find('.stereo-queue')), []);
  });

  test('a short queue is whole, and may grow long and short again', async function (assert) {
    const queue = await renderLong(50, 30);
    assert.dom('li').exists({ count: 50 });
    const top = topOf(rowOf(30));
    queue.add('/more.mp3');
    await painted();
    assert.true(findAll('li').length < 40);
    assert.strictEqual(topOf(rowOf(30)), top);
    queue.remove(0);
    await painted();
    assert.deepEqual([findAll('li').length, topOf(rowOf(30))], [50, top]);
  });

  test.each('the scrollbar reaches any row', { Plain, Uneven }, async function (assert, template) {
    const queue = await renderLong(10_000, 5000, template);
    for (const share of [0.25, 1, 0.9, 0, 0.5]) {
      await scrollTo(share * list().scrollHeight);
      assert.true(isFilled());
      assert.true(Math.abs(placeOf(rowsInView()[0]) - share * 10_000) < 20, `at ${share}`);
      if (share === 1) assert.strictEqual(rowsInView().at(-1), rowOf(9999));
    }
    queue.replace(itemsOf(numbers(100)));
    await painted();
    assert.true(isFilled(), 'after the list has shrunk');
  });

  test('rows of many heights scroll with no jump, to the very top', async function (assert) {
    await renderLong(200, 60, Uneven);
    const jumps = [];
    const scrollBy = async (by) => {
      const row = rowsInView().at(by < 0 ? 0 : -1);
      const [top, before] = [topOf(row), list().scrollTop];
      list().scrollTop += by;
      const expected = top - (list().scrollTop - before);
      await painted();
      if (Math.abs(topOf(row) - expected) > 1.5 || !isFilled()) jumps.push(placeOf(row));
    };
    for (let n = 0; n < 10; n++) await scrollBy(230);
    while (list().scrollTop) await scrollBy(-230);
    assert.deepEqual([jumps, topOf(rowOf(0))], [[], topOf(list())]);
  });

  test('edits out of view leave the view still', async function (assert) {
    const queue = await renderLong(1000, 500);
    const top = topOf(rowOf(500));
    const edits = [
      () => queue.remove(3),
      () => queue.move(900, 0),
      () => queue.move(497, 990),
      () => queue.replace([...itemsOf(numbers(300).map((n) => `new${n}`)), ...queue.items]),
    ];
    for (const edit of edits) {
      edit();
      await painted();
      assert.strictEqual(topOf(rowOf(500)), top, String(edit));
    }
  });

  test('larger text keeps the place, and the scrollbar true', async function (assert) {
    await renderLong(1000, 500);
    const [first] = rowsInView();
    find('.stereo-queue').style.fontSize = '200%';
    await painted().then(painted);
    assert.strictEqual(rowsInView()[0], first);
    assert.true(isFilled());
    assert.true(Math.abs(list().scrollHeight - 1000 * first.offsetHeight) < 2);
  });

  test('it opens at the current row once it is shown', async function (assert) {
    await renderLong(1000, 500, <template><StereoQueue hidden /></template>);
    find('.stereo-queue').hidden = false;
    await painted().then(painted);
    assert.strictEqual(rowsInView()[1], rowOf(500));
  });

  test('it takes its height from a flex parent, or scrolls with the page', async function (assert) {
    await renderLong(
      1000,
      500,
      <template>
        <div id="parent"><StereoQueue /></div>
      </template>,
    );
    const parent = find('#parent');
    parent.style.cssText =
      'display: flex; flex-direction: column; height: 700px; --stereo-list-height: none';
    await painted().then(painted);
    assert.strictEqual(
      list().getBoundingClientRect().bottom,
      parent.getBoundingClientRect().bottom,
    );
    assert.true(isFilled());

    Object.assign(parent.style, { display: 'block', overflow: 'auto' });
    parent.scrollTop = 40_000;
    await painted().then(painted);
    assert.true(isFilled(parent));
    assert.true(findAll('li').length < 50);
  });

  test('the focused row stays in the DOM, and Tab goes on from it', async function (assert) {
    const queue = await renderLong(1000, 500);
    await focus(labelled('Remove 501'));
    const wasRemoved = watchRemoval(rowOf(501));
    for (const by of [300, 600, 10_000, -30_000, 600]) await scrollTo(list().scrollTop + by);
    assert.false(wasRemoved());
    assert.true(isFilled());

    queue.move(501, 900);
    await painted();
    assert.dom(labelled('Remove 501')).isFocused();
    await drive('press', 'Tab');
    await painted();
    assert.dom(document.activeElement).hasText('Play 901');
    assert.true(rowsInView().includes(rowOf(901)));
  });

  test('Tab and Move down go past the end of the window', async function (assert) {
    const queue = await renderLong(1000, -1);
    const count = findAll('li').length + 2;
    await focus(labelled('Move down: 0'));
    for (let n = 0; n < count; n++) await drive('press', 'Enter').then(settled);
    assert.strictEqual(queue.items[count].options.metadata.title, '0');
    assert.dom(labelled('Move down: 0')).isFocused();
    assert.true(rowsInView().includes(rowOf(0)));

    for (let n = 0; n < 4 * 15; n++) await drive('press', 'Tab');
    assert.dom(labelled(`Move down: ${count + 15}`)).isFocused();
  });

  test('an undo shows its row again', async function (assert) {
    await renderLong(1000, 500);
    await click(labelled('Remove 501'));
    await scrollTo(0);
    await click('.stereo-undo');
    await painted();
    assert.dom(document.activeElement).hasText('Play 501');
    assert.true(rowsInView().includes(rowOf(501)));
    assert.true(isFilled());
  });

  test.each(
    'a row is dragged across windows by',
    { MOUSE, ...(hasTouch && { FINGER }) },
    async function (assert, hand) {
      const queue = await renderLong(1000, 500);
      const row = rowOf(501);
      const wasRemoved = watchRemoval(row);
      const [x, y] = middleOf(row.querySelector('.stereo-grip'));
      await hand.press([x, y]);
      await hand.move([x, list().getBoundingClientRect().bottom + 100]);
      await until(() => placeOf(rowsInView()[0]) > 560 || placeOf(rowsInView()[1] ?? row) > 560);
      await hand.move([x, y]);
      await painted();
      assert.false(wasRemoved());
      await hand.release();
      await painted();
      const index = queue.items.findIndex(({ options }) => options.metadata.title === '501');
      assert.true(index > 550);
      assert.true(
        Math.abs(middleOf(rowOf(501))[1] - y) <= row.offsetHeight / 2 + 1,
        'it lands under the pointer',
      );
      assert.true(isFilled());
      assert.dom('li[style*="translate"]').doesNotExist();
    },
  );

  test('the played list is a window too', async function (assert) {
    const { queue } = stereoService({ upNext: true });
    queue.repeat = 'all';
    await renderLong(1000, 900);
    queue.repeat = 'off';
    await settled();
    await click('.stereo-fold');
    assert.dom('.stereo-played li').hasAria('setsize', '900').includesText('899');
    assert.true(findAll('li').length < 80);
  });
});
