import { module, test } from 'qunit';
import { file, set, takeFaults } from '../helpers/host';

/** Three seconds of the host's MP3. */
const SIZE = 48_000;
const ranged = { allows: ['Range'] };

const ask = (url, Range) => fetch(url, { headers: { Range } });
const lastModified = async (url) => (await fetch(url)).headers.get('last-modified');

module('Unit | the test host', function () {
  test.each(
    'it answers the range',
    {
      'with two ends': ['bytes=10-19', 206, `bytes 10-19/${SIZE}`],
      'that runs over the end': ['bytes=47990-99999', 206, `bytes 47990-47999/${SIZE}`],
      'of the last bytes': ['bytes=-10', 206, `bytes 47990-47999/${SIZE}`],
      'past the end': [`bytes=${SIZE}-`, 416, `bytes */${SIZE}`],
    },
    async function (assert, [range, ...expected]) {
      const url = await file(3, { ...ranged, exposed: 'content-range' });
      const { status, headers } = await ask(url, range);
      assert.deepEqual([status, headers.get('content-range')], expected);
    },
  );

  test.each(
    'it refuses, as a fault, the range',
    ['bytes=0-10.5', 'bytes=9-1', 'bytes=NaN-', 'bytes=-'],
    async function (assert, range) {
      assert.strictEqual((await ask(await file(3, ranged), range)).status, 416);
      assert.deepEqual(
        (await takeFaults()).map((fault) => fault.includes(range)),
        [true],
      );
    },
  );

  test('a preflight for a header that the route has no use for is refused, as a fault', async function (assert) {
    await assert.rejects(ask(await file(3), 'bytes=0-10.5'));
    await assert.rejects(fetch(await file(3), { headers: { Authorization: 'Bearer t' } }));
    const names = (await takeFaults()).map((fault) => /"(.*)"/.exec(fault)[1]);
    assert.deepEqual(names, ['range', 'authorization']);
  });

  test('validators change with the bytes, and only then', async function (assert) {
    const url = await file(3, { exposed: 'etag' });
    const validators = async () => [
      (await fetch(url)).headers.get('etag'),
      await lastModified(url),
    ];
    const first = await validators();
    await set(url, { delay: 1 });
    assert.deepEqual(await validators(), first);
    await set(url, { pieces: [{ tune: 3 }] });
    assert.deepEqual(
      (await validators()).map((value, n) => value === first[n]),
      [false, false],
    );
  });

  test.each(
    'there are no validators',
    {
      'with adverts': { adverts: [1] },
      'with no length': { sized: false },
      'if so told': { validators: false },
    },
    async function (assert, route) {
      assert.strictEqual(await lastModified(await file(3, route)), null);
    },
  );
});
