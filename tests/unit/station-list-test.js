import {
  isHlsPlaylist,
  MOST_ENTRIES,
  readStationList,
} from 'ember-stereo/-private/formats/station-list';
import { decodeText } from 'ember-stereo/-private/formats/text';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { holds, same } from '../helpers/property';

const BASE = 'https://radio.test/lists/main.pls';
const urls = fc.uniqueArray(
  fc.webUrl().map((url) => new URL(url).href),
  { maxLength: 12 },
);
const ending = fc.constantFrom('\n', '\r\n', '\r');
const bom = fc.constantFrom('', '\ufeff');
const read = (text) => readStationList(decodeText(new TextEncoder().encode(text)), BASE);

module('Unit | station lists', function () {
  test('an .m3u gives back its URLs, however it was saved', function (assert) {
    holds(assert, urls, ending, bom, (list, end, mark) =>
      same(
        read(
          mark +
            ['#EXTM3U', ...list.flatMap((url) => ['#EXTINF:-1,A name', '', ` ${url} `])].join(end),
        ),
        list,
      ),
    );
  });

  test('a .pls goes by its numbers, in any letter case', function (assert) {
    holds(
      assert,
      urls,
      ending,
      bom,
      fc.constantFrom('File', 'FILE', 'file'),
      (list, end, mark, key) => {
        const lines = list
          .map((url, n) => `${key}${n + 1}=${url}${end}Title${n + 1}=http://not.test/`)
          .reverse();
        return same(
          read(mark + ['[Playlist]', '; a comment', ...lines, 'Version=2'].join(end)),
          list,
        );
      },
    );
  });

  test('relative entries resolve, and only http(s) is followed', function (assert) {
    assert.deepEqual(
      read('a.mp3\n/b\nfile:///c\njavascript:alert(1)\nC:\\d.mp3\ndata:audio/wav,\na.mp3'),
      ['https://radio.test/lists/a.mp3', 'https://radio.test/b'],
    );
  });

  test('Latin-1 and UTF-16 are read', function (assert) {
    assert.strictEqual(decodeText(Uint8Array.of(0x63, 0xe9)), 'cé');
    assert.strictEqual(decodeText(Uint8Array.of(0xff, 0xfe, 0xe9, 0)), 'é');
  });

  test('fuzz: any bytes give a bounded list of http(s) URLs', function (assert) {
    const pieces = fc.oneof(
      fc.constantFrom(
        '[playlist]',
        'File',
        '1',
        '=',
        '\n',
        '\r',
        '#',
        'http://',
        '//',
        ':',
        '%',
        '\0',
        '[',
        'javascript:',
      ),
      fc.string({ unit: 'binary' }),
    );
    const bytes = fc.oneof(
      fc.uint8Array({ maxLength: 400 }),
      fc.array(pieces, { maxLength: 60 }).map((parts) => new TextEncoder().encode(parts.join(''))),
    );
    holds(assert, bytes, (input) =>
      readStationList(decodeText(input), BASE).every((url) => /^https?:\/\//.test(url)),
    );
    assert.strictEqual(
      read(Array.from({ length: 5000 }, (_, n) => `/${n}`).join('\n')).length,
      MOST_ENTRIES,
    );
  });

  test('only its own tags make a playlist HLS', function (assert) {
    assert.true(isHlsPlaylist('#EXTM3U\n#EXT-X-TARGETDURATION:2\n'));
    assert.false(isHlsPlaylist('#EXTM3U\n#EXTINF:-1,Radio\nhttp://a.test/'));
  });
});
