import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { ReadAhead } from 'ember-stereo/-private/engine/remote/read-ahead';
import { Discontinuity } from 'ember-stereo/-private/formats/audio/audio-file';
import { joinBytes, sameBytes } from 'ember-stereo/-private/formats/bytes';
import { module, test } from 'qunit';
import { randomBytes, stubHost } from '../helpers/stub-host';
import { idle } from '../helpers/timers';

const MB = 2 ** 20;
const show = randomBytes(3 * MB);
const advert = (size) => randomBytes(size, size);
const DATED = { 'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT' };

module('Unit | read ahead', function (hooks) {
  let life;
  let restore;
  hooks.afterEach(() => {
    life.abort();
    restore();
  });

  function open(fields) {
    const host = stubHost({ bytes: show, chunks: [50_000], ...fields });
    life = new AbortController();
    restore = useEnvironment({ fetch: host.send });
    const file = new ReadAhead({ url: 'https://host.test/show.mp3', options: {} });
    file.retain(life.signal);
    const source = file.source(life.signal, {
      arrived() {},
      interrupted(fault) {
        throw fault;
      },
    });
    return { host, file, source };
  }

  async function read(source, from, to = Infinity, chunks = []) {
    let at = from;
    for await (const chunk of source.read(from)) {
      chunks.push(chunk.subarray(0, to - at));
      if ((at += chunk.length) >= to) break;
    }
    return joinBytes(chunks);
  }

  test('a file that may be made afresh for each request is read by one', async function (assert) {
    const { host, source } = open();
    await read(source, 0, 10);
    await idle();
    assert.true(sameBytes(await read(source, 0), show));
    assert.strictEqual(host.requests.length, 1);
  });

  test('its ranges are whole numbers, whatever the bit rate', async function (assert) {
    const { host, file, source } = open({ headers: DATED });
    await read(source, 0, 10);
    file.playAt(1600.37);
    await read(source, 2.5 * MB, 2.5 * MB + 10);
    await read(source, 100_000, MB);
    const ranges = host.requests.flatMap(({ headers }) => headers.Range ?? []);
    assert.true(
      ranges.some((range) => /-\d/.test(range)),
      'one has an end',
    );
    for (const range of ranges) assert.matches(range, /^bytes=\d+-\d*$/);
  });

  test.each(
    'a file whose host overstates it by so many bytes is read to its true end',
    [1, 700, 9000, 30_000],
    async function (assert, excess) {
      const trueSize = show.length - excess;
      const { host, source } = open({ trueSize, loses: 30_000 });
      const bytes = await read(source, 0);
      assert.near(bytes.length, trueSize, 256);
      assert.true(sameBytes(bytes, show.subarray(0, bytes.length)));
      assert.true(host.requests.length < 20, `${host.requests.length} requests`);
    },
  );

  test.each(
    'so is one of so many bytes, when the browser drops all of each answer that falls short',
    [40_000, 480_000, show.length],
    async function (assert, size) {
      const trueSize = size - 9000;
      const { host, source } = open({ bytes: show.subarray(0, size), trueSize, loses: Infinity });
      const bytes = await read(source, 0);
      assert.near(bytes.length, trueSize, 256);
      assert.true(sameBytes(bytes, show.subarray(0, bytes.length)));
      assert.true(host.requests.length < 25, `${host.requests.length} requests`);
    },
  );

  test.each(
    'any other is read whole from a host',
    {
      'with ranges': {},
      'with short ranges, whose size is hidden': { longestRange: 100_000, hidesRange: true },
      'without ranges': { hasRanges: false },
      'that closes each socket early': { cutAfter: 700_000 },
    },
    async function (assert, quirk) {
      const { source } = open({ headers: DATED, ...quirk });
      await read(source, 0, 10);
      await idle();
      assert.true(sameBytes(await read(source, 0), show));
      assert.strictEqual(source.size, show.length);
    },
  );

  test('it holds over ten minutes once it is played, and lets go of what is long past', async function (assert) {
    const rate = 2000;
    const { host, file, source } = open({ headers: DATED });
    await read(source, 0, 10);
    file.playAt(rate);
    await idle();
    host.refuses = () => true;
    assert.strictEqual((await read(source, 0, 660 * rate)).length, 660 * rate);
    assert.deepEqual([source.isCheapToRead(0, 1), source.isCheapToRead(MB, MB + 1)], [false, true]);
  });

  test.each(
    'the same audio is found in a new version, whose advert is',
    { longer: [900_000, false], shorter: [1000, false], 'of a hidden size': [600_000, true] },
    async function (assert, [size, hidesRange]) {
      const first = joinBytes([advert(200_000), show]);
      const { host, source } = open({ bytes: first, headers: DATED, hidesRange });
      await read(source, 0, 10);
      host.bytes = joinBytes([advert(size), show, advert(5000)]);
      await idle();
      assert.true(sameBytes(await read(source, 0), joinBytes([first, advert(5000)])));
      assert.strictEqual(source.size, first.length + 5000);
    },
  );

  test('a version without the same audio goes on at the same offset, after a break', async function (assert) {
    const { host, source } = open({ headers: DATED });
    await read(source, 0, 10);
    host.bytes = advert(2 * MB);
    await idle();
    const chunks = [];
    const error = await read(source, 0, Infinity, chunks).catch((thrown) => thrown);
    assert.true(error instanceof Discontinuity);
    assert.true(sameBytes(joinBytes(chunks), show.subarray(0, error.at)));
    assert.true(sameBytes(await read(source, error.at), host.bytes.subarray(error.at)));
  });

  test('a failed request is made again only when it is asked for', async function (assert) {
    const { host, file, source } = open({ headers: DATED });
    await read(source, 0, 10);
    await idle();
    host.refuses = () => true;
    await assert.rejects(read(source, 0), /HTTP 403/);
    await assert.rejects(read(source, 0), /HTTP 403/);
    assert.strictEqual(host.requests.length, 2);
    host.refuses = undefined;
    await file.retry();
    assert.true(sameBytes(await read(source, 0), show));
  });
});
