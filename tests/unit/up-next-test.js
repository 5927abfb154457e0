import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { setOnline, setupPage } from '../helpers/page';
import { reload } from '../helpers/reload';
import { labelled } from '../helpers/ui';

const LENGTH = 60_000;
const STATION = '/good/stream/live.aac';
const url = (name) => `/${name.startsWith('x') ? 'bad/dead' : `good/${LENGTH}`}/${name}.mp3`;
const titled = (title, more) => ({ metadata: { title }, ...more });
const items = (...names) => names.map((name) => ({ identifier: url(name), options: titled(name) }));

/** Such as `a [b] c`, or `a | c` while the queue is between two items. */
function shown({ queue }) {
  const titles = queue.items.map(({ options }) => options.metadata?.title);
  if (queue.current) titles[queue.index] = `[${titles[queue.index]}]`;
  else titles.splice(queue.index + 1, 0, '|');
  return titles.join(' ');
}

function listener(config, ...names) {
  const stereo = stereoService(config);
  const add = (name) => stereo.queue.add(url(name), titled(name));
  names.forEach(add);
  return {
    stereo,
    add,
    queue: stereo.queue,
    play: (name, options) => stereo.play(url(name), titled(name, options)),
    finish: () => advanceClock(LENGTH - stereo.position),
    heard: () => stereo.isPlaying && `${stereo.currentMetadata.title} at ${stereo.position}`,
  };
}

const upNext = (...names) => listener({ upNext: true }, ...names);

eachApi('Unit | Up Next', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);
  hooks.afterEach(() => restoreStream());

  test('the first item is the selection, and nothing is loaded for it', async function (assert) {
    const { stereo, queue, add, heard } = upNext();
    const loads = record(stereo, 'new-load-request');
    add('a');
    add('b');
    assert.strictEqual(stereo.selection.identifier, url('a'));
    queue.move(1, 0);
    await settled();
    assert.deepEqual([stereo.selection.identifier, loads], [url('b'), []]);
    queue.clear();
    assert.strictEqual(stereo.selection, undefined);
    add('c');
    await stereo.togglePause();
    assert.deepEqual([heard(), shown(stereo)], ['c at 0', '[c]']);
  });

  test.each(
    'a file that is played goes ahead of an unfinished item, which comes back where it was:',
    {
      'the service': ({ play }) => play('c'),
      'a Sound': async ({ stereo }) => (await stereo.load(url('c'), titled('c'))).sound.play(),
      'a function': ({ stereo }) => stereo.play(() => url('c'), titled('c')),
      'its row in the queue': ({ queue }) => queue.play(2),
      playNow: ({ queue }) => queue.playNow(items('c')),
    },
    async function (assert, start) {
      const all = upNext('a', 'b', 'c');
      const { stereo, queue, finish, heard } = all;
      await queue.play();
      await advanceClock(7000);
      const changes = record(stereo, 'queue-changed');
      await start(all);
      await settled();
      assert.deepEqual([shown(stereo), changes.length], ['[c] a b', 1]);
      await finish();
      assert.deepEqual([shown(stereo), heard()], ['c [a] b', 'a at 7000']);
    },
  );

  test('it goes after an item that has ended, or is marked as played', async function (assert) {
    const { stereo, play, finish } = listener({ upNext: true, rememberPositions: true });
    await play('a');
    await finish();
    await play('b');
    await advanceClock(1000);
    stereo.pause();
    stereo.setFinished(url('b'));
    await play('c');
    assert.strictEqual(shown(stereo), 'a b [c]');
    await play('a');
    assert.strictEqual(shown(stereo), 'b [a] c');
  });

  test('what is added after the last item has ended is the selection', async function (assert) {
    const { stereo, queue, add, finish, heard } = upNext('a');
    await queue.play();
    await finish();
    assert.strictEqual(stereo.selection.identifier, url('a'));
    add('b');
    assert.deepEqual([stereo.selection.identifier, heard()], [url('b'), false]);
    await stereo.selection.play();
    assert.strictEqual(heard(), 'b at 0');
  });

  test('the bar offers "Next track" only once its own item has started', async function (assert) {
    const { queue } = upNext('a', 'b');
    await render(hbs`<StereoBar />`);
    assert.dom(labelled('Next track')).doesNotExist();
    await queue.play();
    await settled();
    assert.dom(labelled('Next track')).exists();
  });

  test('a station, a preview and a failure stay outside', async function (assert) {
    const { stereo, queue, play, heard } = upNext('a', 'b');
    await queue.play();
    await advanceClock(3000);
    await stereo.play(STATION);
    await play('c', { preview: true });
    await advanceClock(LENGTH);
    await failureOf(play('x'));
    assert.deepEqual([shown(stereo), heard()], ['[a] b', false]);
    await queue.play();
    assert.strictEqual(heard(), 'a at 3000');
  });

  test('an item is in the list once', async function (assert) {
    const { stereo, queue, add, finish } = upNext('a', 'b', 'c', 'b');
    await queue.play();
    add('a');
    queue.addNext(url('a'));
    queue.add([url('x'), `${url('b')}#t=1`]);
    assert.strictEqual(shown(stereo), '[a] b c');
    queue.addNext(url('c'), { skipStart: 1 });
    assert.strictEqual(shown(stereo), '[a] c b', 'a moved item keeps its options');
    await finish();
    add('a');
    assert.strictEqual(shown(stereo), '[c] b a', 'a played item is queued again');
    queue.replace(items('a', 'b', 'c', 'b', 'a', 'c'), { index: 2 });
    assert.strictEqual(shown(stereo), '[c] b a');
  });

  test('a row that fails changes nothing but the order, and says why', async function (assert) {
    const { stereo, queue, heard } = upNext('a', 'b', 'x');
    await queue.play();
    await advanceClock(1000);
    assert.matches((await failureOf(queue.play(2))).message, /dead/);
    assert.deepEqual([shown(stereo), heard()], ['[a] x b', 'a at 1000']);
    assert.strictEqual(stereo.selection.identifier, url('x'));
  });

  test('an episode that is skipped is resumed by `previous`', async function (assert) {
    const { stereo, queue, heard } = upNext('a', 'b');
    await queue.play();
    await advanceClock(5000);
    await queue.next();
    assert.strictEqual(shown(stereo), 'a [b]');
    await queue.previous();
    assert.deepEqual([shown(stereo), heard()], ['[a] b', 'a at 5000']);
  });

  test('50 played items are kept', async function (assert) {
    const { queue, finish } = upNext();
    queue.replace(items(...Array.from({ length: 53 }, (_, n) => `${n}`)), { index: 50 });
    await queue.play();
    await finish();
    assert.deepEqual([queue.index, queue.items[0].identifier], [50, url('1')]);
    assert.strictEqual(queue.current.identifier, url('51'));
  });

  test.each(
    'offline, a stored item goes ahead, and the others keep their order:',
    {
      'at an end': ({ finish }) => finish(),
      'at Next': ({ queue }) => queue.next(),
    },
    async function (assert, goOn) {
      const all = listener({ upNext: true, downloads: true }, 'a', 'b', 'c', 'd', 'e');
      const { stereo, queue, heard } = all;
      await stereo.downloads.add(url('d'));
      await queue.play();
      setOnline(false);
      await settled();
      assert.strictEqual(shown(stereo), '[a] b c d e', 'the network may yet come back');
      await goOn(all);
      assert.deepEqual([shown(stereo), heard()], ['a [d] b c e', 'd at 0']);
    },
  );

  test('a stored item goes ahead if the network goes during a load', async function (assert) {
    const { stereo, queue, heard } = listener({ upNext: true, downloads: true }, 'a', 'b');
    await stereo.downloads.add(url('b'));
    await dropStream(url('a'));
    const playing = queue.play();
    setOnline(false);
    await playing;
    assert.deepEqual([shown(stereo), heard()], ['[b] a', 'b at 0']);
  });

  test('a file that `replace` has left out is followed by the new current item', async function (assert) {
    const { stereo, queue, play, finish, heard } = upNext();
    await play('a');
    queue.replace(items('b', 'c', 'd'), { index: 1 });
    await finish();
    assert.deepEqual([shown(stereo), heard()], ['b a [c] d', 'c at 0']);
  });

  test('an item that is removed while it plays stays out', async function (assert) {
    const { stereo, queue, finish, heard } = upNext('a', 'b');
    await queue.play();
    queue.remove(0);
    await finish();
    assert.deepEqual([shown(stereo), heard()], ['[b]', 'b at 0']);
  });

  test('dismissing closes the player until something is added or played', async function (assert) {
    const { stereo, queue, add, heard } = upNext('a', 'b');
    await queue.play();
    await advanceClock(4000);
    stereo.selection.dismiss();
    assert.deepEqual(
      [stereo.selection, stereo.currentSound, shown(stereo)],
      [undefined, null, '[a] b'],
    );
    add('c');
    await stereo.selection.play();
    assert.strictEqual(heard(), 'a at 4000');
  });

  test('after a reload, the interrupted episode still comes back', async function (assert) {
    const config = { upNext: true, rememberPositions: true, rememberSession: true };
    const { stereo, play } = listener(config);
    await play('a', { position: 9000 });
    await advanceClock(1000);
    await play('b', { position: LENGTH - 1000 });
    const again = await reload(stereo);
    await again.togglePause();
    await advanceClock(1000);
    assert.deepEqual([shown(again), again.position], ['b [a]', 10_000]);
    again.destroy();
  });
});

eachApi('Unit | queue, with or without Up Next', function (hooks) {
  setupFake(hooks);

  const BOTH = { plain: false, 'Up Next': true };

  test.each('`playNow` erases nothing:', BOTH, async function (assert, upNext) {
    const { stereo, queue, finish, heard } = listener({ upNext }, 'a', 'b');
    await queue.play();
    await advanceClock(8000);
    await queue.playNow(items('x', '1', '2'));
    assert.strictEqual(shown(stereo), 'x [1] 2 a b');
    await finish();
    await finish();
    assert.strictEqual(heard(), 'a at 8000');
    assert.true((await queue.playNow([])).cancelled);
    assert.strictEqual(heard(), 'a at 8000');
  });

  test.each('`replace` starts and stops nothing:', BOTH, async function (assert, upNext) {
    const { stereo, queue, finish, heard } = listener({ upNext });
    const log = record(stereo, 'new-load-request', 'audio-paused');
    queue.replace(items('a', 'b', 'c'), { index: 1 });
    await settled();
    assert.deepEqual([shown(stereo), log], ['a [b] c', []]);

    await queue.play();
    const { current } = queue;
    queue.replace([current, ...items('d')]);
    assert.deepEqual([shown(stereo), heard()], ['[b] d', 'b at 0']);
    assert.strictEqual(queue.current, current);
    queue.replace(JSON.parse(JSON.stringify(queue.items)), { index: queue.index });
    await finish();
    assert.strictEqual(heard(), 'd at 0');
  });

  test('bad input is refused, and loses nothing', function (assert) {
    const { stereo, queue } = listener({}, 'a');
    assert.throws(() => queue.replace(null), /takes a list/);
    assert.throws(() => queue.playNow([...items('b'), url('c')]), /no identifier, at index 1/);
    for (const index of [1, -2, 0.5, 'first'])
      assert.throws(() => queue.replace(items('b'), { index }), /index from -1 to 0/);
    assert.strictEqual(shown(stereo), '| a');
  });

  test.each(
    '`has` and its helper say what is still to come:',
    BOTH,
    async function (assert, upNext) {
      const { queue, add } = listener({ upNext });
      this.url = url('a');
      await render(hbs`{{sound-is-queued this.url}}`);
      assert.dom().hasText('false');
      add('a');
      await settled();
      assert.dom().hasText('true');
      await queue.play();
      await settled();
      assert.dom().hasText('false');
      assert.deepEqual([queue.has(url('a')), queue.has(undefined)], [false, false]);
    },
  );
});
