// These lean on `@glimmer/validator` and on Ember's assertion against a write after a read. Ember
// promises neither, so a release that changes one must fail here.
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { Revision, tracked, untracked } from 'ember-stereo/-private/utils/tracking';
import { module, test } from 'qunit';

class Counter {
  @tracked count = 0;
}

module('Unit | tracking', function () {
  test('a computation does not depend on what it reads untracked', function (assert) {
    const counter = new Counter();
    const caches = [
      createCache(() => counter.count),
      createCache(() => untracked(() => counter.count)),
    ];
    assert.deepEqual(caches.map(getValue), [0, 0]);
    counter.count = 1;
    assert.deepEqual(caches.map(getValue), [1, 0]);
  });

  test('a revision is written only once a computation has read it', function (assert) {
    const revision = new Revision();
    revision.read();
    revision.change();
    assert.strictEqual(revision.mark, undefined, 'a plain read does not count');

    let runs = 0;
    const cache = createCache(() => (revision.read(), ++runs));
    assert.deepEqual([getValue(cache), getValue(cache)], [1, 1]);
    revision.change();
    assert.strictEqual(getValue(cache), 2);
  });

  test('a field may be written by a computation that has read it', async function (assert) {
    const counter = new Counter();
    const reader = createCache(() => counter.count);
    const writer = createCache(() => {
      counter.count++;
      return counter.count;
    });
    assert.deepEqual([getValue(reader), getValue(writer)], [0, 1]);
    await Promise.resolve();
    assert.strictEqual(getValue(reader), 1);
  });
});
