import { FileChangedError } from 'ember-stereo/-private/engine/remote/file-version';
import { CutOffError, RemoteFile } from 'ember-stereo/-private/engine/remote/remote-file';
import { joinBytes, sameBytes } from 'ember-stereo/-private/formats/bytes';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holdsAsync } from '../helpers/property';
import { randomBytes, stubHost } from '../helpers/stub-host';

const URL = 'https://host.test/show.mp3';
const SIZE = 40_000;
const bytes = randomBytes(SIZE);

const fileOn = (host, { xhr, url = URL, ...options } = {}) =>
  new RemoteFile({ url, options: { xhr } }, { send: host.send, ...options });

async function read(file, from, options, chunks = []) {
  for await (const chunk of file.read(from, new AbortController().signal, options)) {
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}

/** Reads the first half, and the rest as a page would after a reload. */
async function resume(host, change, chunks) {
  const first = fileOn(host);
  host.cutAfter = SIZE / 2;
  await read(first, 0).catch(() => {});
  Object.assign(host, { cutAfter: undefined }, change);
  const second = fileOn(host, { version: JSON.parse(JSON.stringify(first.version)) });
  return read(second, SIZE / 2, { before: bytes.subarray(0, SIZE / 2) }, chunks);
}

const quirks = fc.record({
  longestRange: fc.integer({ min: 3000, max: 2 * SIZE }),
  hidesRange: fc.boolean(),
  hasRanges: fc.boolean(),
  chunks: fc.array(fc.integer({ min: 200, max: 9000 }), { minLength: 1 }),
});

module('Unit | remote file', function () {
  test('any part is read whole, and no wrong size is learnt, whatever the host does with ranges', async function (assert) {
    const offset = fc.nat(SIZE + 100);
    await holdsAsync(assert, quirks, offset, offset, async (quirk, from, length) => {
      const file = fileOn(stubHost({ bytes, ...quirk }));
      const part = await read(file, Math.min(from, SIZE - 1), { to: from + length + 1 });
      const expected = bytes.subarray(Math.min(from, SIZE - 1), from + length + 1);
      return sameBytes(part, expected) && (file.version.size ?? SIZE) === SIZE;
    });
  });

  test('a whole file takes one request, which tells its size', async function (assert) {
    const host = stubHost({ bytes, longestRange: 5000, hidesRange: true });
    const file = fileOn(host);
    await read(file, 0);
    assert.deepEqual([file.version.size, host.requests.length], [SIZE, 1]);
  });

  test('a read goes on from a stored record of its version', async function (assert) {
    await holdsAsync(assert, quirks, async (quirk) =>
      sameBytes(await resume(stubHost({ bytes, ...quirk })), bytes.subarray(SIZE / 2)),
    );
  });

  test.each(
    'none of another version is given, when it differs in its',
    {
      size: { bytes: joinBytes([bytes, bytes]) },
      'size, which only the length of a range shows': {
        bytes: joinBytes([bytes, bytes]),
        hidesRange: true,
      },
      'size, which is less than was read': { bytes: bytes.subarray(0, 100) },
      bytes: { bytes: randomBytes(SIZE, 2) },
      'bytes, on a host without ranges': { bytes: randomBytes(SIZE, 2), hasRanges: false },
      validator: { headers: { ETag: '"b"' } },
    },
    async function (assert, change) {
      const chunks = [];
      const host = stubHost({ bytes, headers: { ETag: '"a"' } });
      await assert.rejects(resume(host, change, chunks), FileChangedError);
      assert.deepEqual(chunks, []);
    },
  );

  test('a body that stops short is an error, and is not asked for again', async function (assert) {
    const host = stubHost({ bytes, cutAfter: 9000 });
    await assert.rejects(read(fileOn(host), 0), CutOffError);
    assert.strictEqual(host.requests.length, 1);
  });

  test("it stays with a redirect's target while that answers, and keeps the app's headers from it", async function (assert) {
    const target = 'https://cdn.test/copy-1.mp3';
    const host = stubHost({ bytes, redirect: target });
    const file = fileOn(host, { xhr: { headers: { Token: 't' } } });
    await read(file, 0, { to: 10 });
    await read(file, 10, { to: 20 });
    host.refuses = (url) => url === target;
    await read(file, 20, { to: 30 });
    assert.deepEqual(
      host.requests.map(({ url, headers }) => [url, headers.Token]),
      [
        [URL, 't'],
        [target, undefined],
        [target, undefined],
        [URL, 't'],
      ],
    );
  });

  test("a blob is read by the browser's own ranges, a few megabytes at a time", async function (assert) {
    const parts = Array(250).fill(bytes);
    const url = window.URL.createObjectURL(new Blob(parts));
    const file = fileOn({ send: (...args) => fetch(...args) }, { url });
    const answers = [];
    const onResponse = ({ status }) => answers.push(status);
    const rest = await read(file, SIZE + 7, { onResponse });
    window.URL.revokeObjectURL(url);
    assert.true(sameBytes(rest, joinBytes(parts).subarray(SIZE + 7)));
    assert.deepEqual([answers, file.version.size], [[206, 206, 206], 250 * SIZE]);
  });
});
