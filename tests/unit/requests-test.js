import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { request } from 'ember-stereo/-private/engine/network';
import { byteRange } from 'ember-stereo/-private/engine/remote/remote-file';
import { firstUriOf, segmentFormatOf } from 'ember-stereo/-private/formats/hls-playlist';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds } from '../helpers/property';

module('Unit | requests', function () {
  test('a range is whole numbers, and covers what was wanted', function (assert) {
    const offset = fc.double({ min: 0, max: 2 ** 40, noNaN: true });
    holds(assert, offset, offset, (start, length) => {
      const end = start + length + 1;
      const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(byteRange(start, end)).map(Number);
      return first <= start && last + 1 >= end && /^bytes=\d+-$/.test(byteRange(start));
    });
  });

  test.each(
    'an http: URL is fetched',
    {
      'with https: by an https: page': [
        'https://app.test/',
        'http://host.test/a',
        'https://host.test/a',
      ],
      'as it is by an http: page': ['http://app.test/', 'http://host.test/a', 'http://host.test/a'],
      'as it is on loopback': ['https://app.test/', 'http://localhost:9/a', 'http://localhost:9/a'],
    },
    async function (assert, [page, url, expected]) {
      const restore = useEnvironment({
        baseUrl: () => page,
        fetch: async (asked) => new Response(asked),
      });
      const response = await request(url, {}, new AbortController().signal).finally(restore);
      assert.strictEqual(await response.text(), expected);
    },
  );

  test.each(
    'the format of HLS segments is read from',
    {
      'MPEG-TS': ['#EXTINF:6,\n0.ts', 'ts_aac'],
      'a name with no extension': ['#EXTINF:6,\nsegment?of=a.mp3', 'ts_aac'],
      'packed AAC with a query': ['#EXTINF:6,\r\n\r\n0.AAC?token=1\r\n', 'aac'],
      'packed MP3': ['#EXTINF:6,\n0.mp3', 'mp3'],
      'fragmented MP4': ['#EXT-X-MAP:URI="init.mp4"\n#EXTINF:6,\n0.m4s', 'fmp4'],
    },
    function (assert, [playlist, format]) {
      assert.strictEqual(segmentFormatOf(`#EXTM3U\n${playlist}`), format);
    },
  );

  test("a playlist's first URI is found among any tags and blank lines", function (assert) {
    const filler = fc.array(fc.constantFrom('#EXTINF:6,a.ts', '', ' ', '#'));
    holds(
      assert,
      filler,
      fc.constantFrom('\n', '\r\n'),
      (lines, end) => firstUriOf([...lines, 'a b.ts', 'c.ts'].join(end)) === 'a b.ts',
    );
  });
});
