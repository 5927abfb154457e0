import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { reload } from '../helpers/reload';

const LENGTH = 10_000;
const url = (name) => `/good/${LENGTH}/${name}.mp3`;
const items = (names) => [...names].map((name) => ({ identifier: url(name) }));
const nameOf = (address) => /(\w+)\.mp3/.exec(address)[1];

/** The names of what is heard from now until the queue stops. */
async function playOut(stereo) {
  const heard = [];
  await settled();
  while (stereo.isPlaying && heard.length < 100) {
    heard.push(nameOf(stereo.currentSound.url));
    await advanceClock(LENGTH - stereo.position);
  }
  return heard.join(' ');
}

async function playedOut(config, names) {
  const stereo = stereoService({ rememberSession: true, rememberPositions: true, ...config });
  await stereo.queue.playNow(items(names));
  await playOut(stereo);
  return stereo;
}

eachApi('Unit | Play after the end of the queue', function (hooks) {
  setupFake(hooks);

  const PLAYS = {
    'the selection': (stereo) => stereo.selection.play(),
    togglePause: (stereo) => stereo.togglePause(),
    'queue.play': (stereo) => stereo.queue.play(),
  };

  for (const upNext of [false, true]) {
    const queue = upNext ? 'Up Next' : 'a plain queue';

    test.each(`in ${queue}, the album starts again by`, PLAYS, async function (assert, play) {
      const first = await playedOut({ upNext }, 'abc');
      await play(first);
      assert.strictEqual(await playOut(first), 'a b c');
      const stereo = await reload(await reload(first));
      await play(stereo);
      assert.strictEqual(await playOut(stereo), 'a b c', 'and after a reload');
      assert.strictEqual(stereo.queue.items.length, 3);
    });

    test.each(
      `in ${queue}, the last song plays again by`,
      {
        playCurrent: (stereo) => stereo.queue.playCurrent(),
        'its URL': (stereo) => stereo.play(url('c')),
        'a seek and Play': (stereo) => ((stereo.position = 2000), stereo.togglePause()),
      },
      async function (assert, play) {
        const stereo = await playedOut({ upNext }, 'abc');
        await play(stereo);
        assert.strictEqual(await playOut(stereo), 'c');
      },
    );
  }

  test('in Up Next, earlier and interposed episodes stay history', async function (assert) {
    const stereo = await playedOut({ upNext: true }, ['earlier']);
    await stereo.queue.playNow(items('abc'));
    await stereo.play(url('news'));
    await stereo.play(url('b'));
    assert.strictEqual(await playOut(stereo), 'b news a c');
    await stereo.togglePause();
    assert.strictEqual(await playOut(stereo), 'a b c');
  });

  test.each('in Up Next, a lone file plays again:', ['episode', 'a'], async (assert, name) => {
    const stereo = await playedOut({ upNext: true }, 'abc');
    await stereo.play(url(name));
    await playOut(stereo);
    await stereo.togglePause();
    assert.strictEqual(await playOut(stereo), name);
  });

  test('in Up Next, a removed song stays out', async function (assert) {
    const stereo = await playedOut({ upNext: true }, 'abc');
    stereo.queue.remove(0);
    await stereo.togglePause();
    assert.strictEqual(await playOut(stereo), 'b c');
  });

  test('in Up Next, an album that is longer than the history starts at its first song', async function (assert) {
    const names = Array.from({ length: 54 }, (_, n) => `song${n}`);
    const stereo = await playedOut({ upNext: true }, names);
    await stereo.togglePause();
    assert.deepEqual(
      [stereo.queue.index, stereo.queue.items.map(({ identifier }) => nameOf(identifier))],
      [0, names],
    );
  });
});
