import { retryWhenOnline } from 'ember-stereo/-private/utils/lazy';
import { module, test } from 'qunit';
import { idle } from '../helpers/timers';

/** How many tries there have been after each of three `online` events. */
async function triesWhile(signal, isFailing) {
  let tries = 0;
  retryWhenOnline(signal, async () => {
    if (isFailing(++tries)) throw new Error('Failed to fetch');
  });
  const counts = [];
  while (counts.length < 3) {
    await idle();
    dispatchEvent(new Event('online'));
    counts.push(tries);
  }
  return counts;
}

module('Unit | an import that fails', function () {
  test('it is tried each time the network returns, until it loads', async function (assert) {
    const { signal } = new AbortController();
    assert.deepEqual(await triesWhile(signal, (tries) => tries < 3), [2, 3, 3]);
  });

  test('it is not tried again for a service that has gone', async function (assert) {
    assert.deepEqual(await triesWhile(AbortSignal.abort(), () => true), [1, 1, 1]);
  });
});
