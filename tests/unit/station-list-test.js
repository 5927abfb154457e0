import {
  isHlsPlaylist,
  looksLikeList,
  MAX_ENTRIES,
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

const letterCase = fc.constantFrom('toLowerCase', 'toUpperCase');
const escape = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (char) => char.charCodeAt(0)).buffer);
const encoding = fc.constantFrom(
  (text) => new TextEncoder().encode(text),
  (text) => new TextEncoder().encode(`\ufeff${text}`),
  (text) => Uint8Array.from(text, (char) => char.charCodeAt(0)),
  (text) => utf16(`\ufeff${text}`),
  (text) => utf16(`\ufeff${text}`).map((_, n, bytes) => bytes[n ^ 1]),
  utf16,
);

function givesBack(list, bytes) {
  const text = decodeText(bytes);
  return looksLikeList(text) && same(readStationList(text, BASE), list);
}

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

  test('a .pls may quote its values, and Windows Media calls them Ref', function (assert) {
    const both = ['http://a.test/1', 'http://a.test/2'];
    assert.deepEqual(read(`[playlist]\nFile1="${both[0]}"\nFile2 = '${both[1]}'`), both);
    assert.deepEqual(read(`[Reference]\r\nRef1=${both[0]}\r\nRef2=${both[1]}`), both);
  });

  test("an .xspf gives its tracks' locations, however it was saved", function (assert) {
    const spelling = fc.constantFrom(escape, (url) => `<![CDATA[${url}]]>`);
    const prefix = fc.constantFrom('', 'x:');
    holds(
      assert,
      urls,
      ending,
      encoding,
      letterCase,
      spelling,
      prefix,
      (list, end, encode, cased, spell, ns) => {
        const tag = (name, ...inside) =>
          [`<${ns + name[cased]()}>`, ...inside, `</${ns + name[cased]()}>`].join(end);
        const tracks = list.map((url) =>
          tag('track', tag('title', 'Café'), tag('location', spell(url))),
        );
        const root = tag(
          'playlist',
          tag('location', 'http://not.test/'),
          tag('trackList', ...tracks),
        );
        return givesBack(list, encode(`<?xml version="1.0"?>${end}<!-- <track> -->${root}`));
      },
    );
  });

  test('an .asx gives its refs, however it was saved', function (assert) {
    holds(
      assert,
      urls,
      ending,
      encoding,
      letterCase,
      fc.constantFrom('"', "'"),
      (list, end, encode, cased, quote) => {
        const entries = list.map(
          (url) =>
            `${'<entry><title>Joe\'s R&B Café</title><moreinfo href="http://not.test/"/><ref href = '[cased]()}${quote}${escape(url)}${quote} /></entry>`,
        );
        const comment = '<!-- <ref href="http://not.test/"/> -->';
        return givesBack(
          list,
          encode(['<asx version="3.0">'[cased](), comment, ...entries].join(end)),
        );
      },
    );
  });

  test('an .asx may be no XML at all', function (assert) {
    assert.deepEqual(
      read(
        '<ASX><REF HREF="/a?b=1&c=2&amp;d=3"><Ref href=/e/><ref href="mms://f.test/"><ENTRYREF HREF="g.asx">',
      ),
      [
        'https://radio.test/a?b=1&c=2&d=3',
        'https://radio.test/e',
        'https://radio.test/lists/g.asx',
      ],
    );
  });

  test('no entity that a list defines is expanded or followed', function (assert) {
    const doctype = `<!DOCTYPE playlist SYSTEM "/outside.dtd" [<!ENTITY far SYSTEM "/outside">
      <!ENTITY near "<track><location>/near</location></track>"><!ENTITY many "&near;&near;">]>`;
    const tracks = ['&far;', '/&many;', '/real'].map(
      (url) => `<track><location>${url}</location></track>`,
    );
    assert.deepEqual(read(`${doctype}<playlist>&near;${tracks.join('')}</playlist>`), [
      'https://radio.test/real',
    ]);
  });

  test('a web page or a feed is no list', function (assert) {
    assert.false(looksLikeList('<!DOCTYPE html><html><body><playlist>'));
    assert.false(looksLikeList('<?xml version="1.0"?><rss><ref href="/a"/></rss>'));
  });

  test('a megabyte of markup that never closes gives nothing', function (assert) {
    for (const piece of ['<', '<!--', '<![CDATA[', '<!a "', '<ref a="', '<ref ', ' ', '=', '&#']) {
      assert.deepEqual(read(`<asx><ref ${piece.repeat(1e6 / piece.length)}`), [], piece);
    }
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
        '<asx>',
        '<playlist><track><location>',
        '<ref href=',
        '"',
        '&#',
        ';',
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
      MAX_ENTRIES,
    );
  });

  test('only its own tags make a playlist HLS', function (assert) {
    assert.true(isHlsPlaylist('#EXTM3U\n#EXT-X-TARGETDURATION:2\n'));
    assert.false(isHlsPlaylist('#EXTM3U\n#EXTINF:-1,Radio\nhttp://a.test/'));
  });
});
