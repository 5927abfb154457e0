import { flatten, resolveIdentifier } from 'ember-stereo/-private/formats/identifier';
import { guessMimeType, isHls, isStationList } from 'ember-stereo/-private/formats/mime-types';
import { absoluteUrl, urlKey } from 'ember-stereo/-private/formats/url-key';
import { isMixedContent } from 'ember-stereo/-private/loading/inspect';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const urlsOf = (identifier) => flatten(identifier, () => undefined).map(({ url }) => url);
const ignore = () => {};

module('Unit | addresses', function () {
  test('an identifier flattens to its URLs, in order, less the empty ones', function (assert) {
    assert.deepEqual(
      urlsOf([' a.mp3\n', null, '', [{ url: 'b' }, new URL('https://c.test/')], undefined]),
      ['a.mp3', 'b', 'https://c.test/'],
    );
    assert.deepEqual(
      urlsOf({ title: 'Show', aacUrl: 'a', hlsUrl: undefined, imageUrl: '/c.png', mp3: '/b.mp3' }),
      ['a', '/b.mp3'],
    );
    assert.deepEqual(flatten({ url: 'a', mimeType: 'audio/aac' }), [
      { url: 'a', mimeType: 'audio/aac' },
    ]);
  });

  test('nothing makes flattening throw, and nesting changes nothing', function (assert) {
    holds(assert, fc.anything(), (value) => same(urlsOf([[value]]), urlsOf(value)));
    const loop = ['a'];
    loop.push(loop);
    assert.strictEqual(urlsOf(loop)[0], 'a');
  });

  test('resolving stays synchronous unless there is a promise', async function (assert) {
    assert.deepEqual(
      resolveIdentifier(() => ['a'], ignore),
      [{ url: 'a' }],
    );
    assert.deepEqual(
      await resolveIdentifier([Promise.reject(new Error('no')), async () => 'b'], ignore),
      [{ url: 'b' }],
    );
    await assert.rejects(
      resolveIdentifier(Promise.reject(new Error('expired')), ignore),
      /rejected: expired/,
    );
    assert.throws(() => resolveIdentifier([null], ignore), /no URL/);
  });

  test('the hash never counts in a key, and the query does unless it is ignored', function (assert) {
    const url = fc.webUrl({ withQueryParameters: true });
    holds(
      assert,
      url,
      fc.webFragments(),
      (address, hash) => urlKey(`${address}#${hash}`) === urlKey(address),
    );
    holds(assert, url, (address) => !urlKey(address, true).includes('?'));
    holds(
      assert,
      url,
      (address) => urlKey(urlKey(address, ['a']), ['a']) === urlKey(address, ['a']),
    );
    assert.notStrictEqual(urlKey('/a?id=1'), urlKey('/a?id=2'));
    assert.strictEqual(urlKey('/a?token=x&id=2', ['token']), '/a?id=2');
  });

  test('spaces and accents give the same URL however they were written', function (assert) {
    assert.strictEqual(
      absoluteUrl(' /é b.mp3 ', 'https://a.test/x'),
      absoluteUrl('/%C3%A9%20b.mp3', 'https://a.test/'),
    );
  });

  test('a type comes from the extension alone, in any case', function (assert) {
    assert.deepEqual(
      ['/A.MP3?x=.ogg', '/stream', '/get.php?f=a.mp3', 'data:audio/wav;base64,'].map(guessMimeType),
      ['audio/mpeg', undefined, undefined, 'audio/wav'],
    );
    assert.true(isHls(guessMimeType('a.M3U8')));
    assert.true(isStationList(guessMimeType('a.pls')));
    assert.true(isStationList(guessMimeType('a.m3u')));
  });

  test('mixed content is known from the address', function (assert) {
    assert.true(isMixedContent('http://a.test/a', 'https:'));
    assert.false(isMixedContent('http://a.test/a', 'http:'));
    assert.false(isMixedContent('http://localhost:8000/a', 'https:'));
    assert.false(isMixedContent('blob:x', 'https:'));
  });
});
