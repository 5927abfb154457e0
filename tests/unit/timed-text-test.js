import { chapterAfterStep } from 'ember-stereo/-private/formats/timed-text/chapter-step';
import { listChapters, parseChapters } from 'ember-stereo/-private/formats/timed-text/chapters';
import { decodeDocument } from 'ember-stereo/-private/formats/timed-text/document';
import { inOrder, entryAt } from 'ember-stereo/-private/formats/timed-text/timed-entries';
import { parseTranscript } from 'ember-stereo/-private/formats/timed-text/transcript';
import { decodeHTMLStrict } from 'entities/decode';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { utf16, utf8 } from '../helpers/chapter-files';
import { holds, same } from '../helpers/property';

const decoded = (text, save = utf8) => decodeDocument(Uint8Array.from(save(text)));
const transcript = (text, save) => parseTranscript(decoded(text, save), decodeHTMLStrict);
const chapters = (text, save) =>
  parseChapters(decoded(text, save), decodeHTMLStrict, 'https://example.com/show/chapters');
const outline = ({ entries }) =>
  entries.map(({ start, end, text, title }) => [start, end, text ?? title]);

const WANTED = [
  [500, 2500, 'Café & “chips”'],
  [12_000, 15_000, '1984'],
  [61_250, 62_000, 'Don’t go'],
];
const SRT = `1
00:00:00,500 --> 00:00:02,500
Café & “chips”

2
00:00:12,000 --> 00:00:15,000
1984

3
00:01:01,250 --> 00:01:02,000
Don’t go
`;
const VTT = `WEBVTT - A show
Kind: captions

STYLE
::cue { color: red }

opening
00:00:00.500 --> 00:00:02.500 align:start line:0
<v Zoë>Café &amp; <i>“chips”</i>

NOTE not for
listeners

00:00:12.000 --> 00:00:15.000
1984

3
00:01:01.250 --> 00:01:02.000
Don’t <00:01:01.500><c.loud>go</c>
`;
const json = (key, name) =>
  JSON.stringify(
    {
      [key]: WANTED.map(([start, end, text]) => ({
        startTime: start / 1000,
        endTime: end / 1000,
        [name]: text,
      })),
    },
    null,
    2,
  );
const SAMPLES = {
  SRT: [transcript, SRT],
  WebVTT: [transcript, VTT],
  'a JSON transcript': [transcript, json('segments', 'body')],
  'WebVTT chapters': [chapters, VTT],
  'JSON chapters': [chapters, json('chapters', 'title')],
};

const WINDOWS_1252 = { '“': 0x93, '”': 0x94, '’': 0x92 };
const ENCODINGS = {
  'UTF-8': utf8,
  'UTF-8 with a BOM': (text) => utf8(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`),
  'UTF-16LE with no BOM': (text) => utf16(text, true),
  'UTF-16BE with no BOM': (text) => utf16(text),
  'Windows-1252': (text) => [...text].map((one) => WINDOWS_1252[one] ?? one.charCodeAt(0)),
};

const blocks = (text) => text.trim().split('\n\n');
const CAPTION_QUIRKS = {
  'no hours': (text) => text.replace(/\b00:(\d\d:\d\d)/g, '$1'),
  'no leading zeros': (text) => text.replace(/\b00:0(\d):/g, '0:$1:'),
  'dots in times': (text) => text.replace(/(\d),(\d)/g, '$1.$2'),
  'commas in times': (text) => text.replace(/(\d)\.(\d)/g, '$1,$2'),
  'a colon before the milliseconds': (text) => text.replace(/(\d)[.,](\d)/g, '$1:$2'),
  'short fractions': (text) => text.replace(/([.,]\d*?[1-9])0+\b|[.,]000/g, '$1'),
  'a tight arrow': (text) => text.replaceAll(' --> ', '-->'),
  'a short arrow between tabs': (text) => text.replaceAll(' --> ', '\t->\t'),
  'blank lines around it': (text) => `\n \n${text}\n\n\n`,
  'more blank lines between cues': (text) => text.replaceAll('\n\n', '\n\n \n\n'),
  'a blank line after each timing': (text) => text.replace(/-->.*\n/g, '$&\n'),
  'a blank line after every line': (text) => text.replaceAll('\n', '\n\n'),
  'spaces at the ends of lines': (text) => text.replaceAll('\n', ' \n '),
  'no last line end': (text) => text.trim(),
  'cues out of order': (text) =>
    [...blocks(text).slice(0, -2), ...blocks(text).slice(-2).reverse()].join('\n\n'),
};
const JSON_QUIRKS = {
  'numbers as strings': (text) => text.replace(/: ([\d.]+)/g, ': "$1"'),
  'decimal commas': (text) => text.replace(/: (\d+)\.(\d+)/g, ': "$1,$2"'),
  'clock times': (text) => text.replace('61.25', '"00:01:01.250"'),
  'trailing commas': (text) => text.replace(/(["}])\n/g, '$1,\n'),
  'a bare list, out of order': (text) =>
    JSON.stringify(Object.values(JSON.parse(text))[0].reverse()),
};

module('Unit | chapters and transcripts', function () {
  test.each('however it was saved, the same comes from', SAMPLES, function (assert, [parse, text]) {
    for (const [name, save] of Object.entries(ENCODINGS))
      for (const end of ['\n', '\r\n', '\r', '\r\r\n'])
        assert.deepEqual(
          outline(parse(text.replaceAll('\n', end), save)),
          WANTED,
          name + JSON.stringify(end),
        );
  });

  test.each('however it was typed, the same comes from', SAMPLES, function (assert, [parse, text]) {
    for (const [name, retype] of Object.entries(text[0] === '{' ? JSON_QUIRKS : CAPTION_QUIRKS))
      assert.deepEqual(outline(parse(retype(text))), WANTED, name);
  });

  test('SRT may lack its blank lines or its numbers, or have a gap after each number', function (assert) {
    assert.deepEqual(outline(transcript(SRT.replaceAll('\n\n', '\n'))), WANTED);
    assert.deepEqual(outline(transcript(SRT.replace(/^\d\n/gm, ''))), WANTED);
    assert.deepEqual(outline(transcript(SRT.replace(/^\d\n/gm, '$&\n'))), WANTED);
  });

  test('markup goes, and words that look like it stay', function (assert) {
    const cue = (markup) => transcript(`WEBVTT\n\n00:01.000 --> 00:02.000\n${markup}`).entries[0];
    assert.propContains(cue('<v.first Zo&euml; B>One<br>two\nthree</v>'), {
      speaker: 'Zoë B',
      text: 'One\ntwo\nthree',
    });
    assert.propContains(cue('{\\an8}<font color="red">Hi</font>'), {
      speaker: undefined,
      text: 'Hi',
    });
    assert.strictEqual(
      cue('&lt;b&gt; &amp;lt; &#233;&#x1F3A7; R&copy').text,
      '<b> &lt; é🎧 R&copy',
    );
    assert.strictEqual(cue('1 < 2 --> 3 > 2 <3').text, '1 < 2 --> 3 > 2 <3');
  });

  test('a JSON transcript has speakers, and may use the names of Whisper', function (assert) {
    assert.deepEqual(
      transcript('{"segments":[{"start":1,"end":2,"text":" Hi","speaker":"Al"}]}').entries,
      [{ start: 1000, end: 2000, text: 'Hi', speaker: 'Al' }],
    );
  });

  test('markup goes from the name of a speaker too', function (assert) {
    const json = '{"segments":[{"start":1,"text":"Hi","speaker":"<b>Zo&euml;</b><br>B"}]}';
    const vtt = 'WEBVTT\n\n00:01.000 --> 00:02.000\n<v <i>Zo&euml;</i> B>Hi';
    for (const text of [json, vtt])
      assert.propContains(transcript(text).entries[0], { speaker: 'Zoë B', text: 'Hi' });
  });

  test('times are whole milliseconds, however they came in', function (assert) {
    const lists = [
      listChapters([{ start: 5123.45, end: '10333.5', title: 'A' }]),
      chapters('[{"startTime": 5.12345, "endTime": "10.3336", "title": "A"}]'),
      transcript('WEBVTT\n\n00:05.12345 --> 00:10.3336\nA'),
    ];
    for (const list of lists) assert.deepEqual(outline(list), [[5123, 10_334, 'A']]);
  });

  test('chapters lose the unlisted, and every link that is not to the web', function (assert) {
    const list = [
      { startTime: 0, title: '<b>A</b>, ]', url: 'notes.html', img: 'https://example.com/a.png' },
      { startTime: 5, toc: false },
      { startTime: 6, toc: 'false' },
      { startTime: 10, url: ' JavaScript:alert(1)', img: 'data:image/svg+xml,<svg/>' },
    ];
    assert.deepEqual(chapters(JSON.stringify({ chapters: list })).entries, [
      {
        start: 0,
        end: 10_000,
        title: '<b>A</b>, ]',
        url: 'https://example.com/show/notes.html',
        image: list[0].img,
      },
      { start: 10_000, end: Infinity, title: '', url: undefined, image: undefined },
    ]);
  });

  test('a bad entry is dropped and reported, and the others are kept', function (assert) {
    const captions = transcript(SRT.replace('00:00:12,000', '00:0x:12,000'));
    assert.deepEqual(outline(captions), [WANTED[0], WANTED[2]]);
    assert.true(captions.fault.startsWith('Line 6 has a time that cannot be read: "00:0x:12'));
    const list = listChapters([{ start: '20', title: 'B' }, null, { start: 0, title: 'A' }]);
    assert.deepEqual(outline(list), [
      [0, 20, 'A'],
      [20, Infinity, 'B'],
    ]);
    assert.strictEqual(list.fault, 'The start of chapter 2 is missing, not a time');
  });

  test.each(
    'the cause is named for',
    {
      nothing: [' \n', /is empty/],
      'a web page': ['<!DOCTYPE html><!-- 1 --> 2', /a web page/],
      prose: ['Welcome to the show.', /not WebVTT, SRT or JSON/],
      'cut JSON': ['{"segments": [{"startTime": 1', /not valid JSON/],
      'other JSON': ['{"chapters": []}', /no list of "segments"/],
      'bad starts': ['[{"startTime": "soon", "body": "x"}]', /segment 1 is "soon"/],
      'bad timings': ['WEBVTT\n\nsoon --> later\nx', /None of its times/],
    },
    (assert, [text, cause]) => assert.throws(() => transcript(text), cause),
  );

  test('any cues come back as they were written', function (assert) {
    const time = (ms) => new Date(ms).toISOString().slice(11, 23);
    const escaped = (text) => text.replace(/[&<>{]/g, (one) => `&#${one.charCodeAt(0)};`);
    const words = fc
      .string({ unit: 'grapheme' })
      .map((text) => text.replace(/[\s\p{C}]/gu, '') || 'x');
    const cue = fc.tuple(fc.nat(8e7), fc.integer({ min: 1, max: 9999 }), words);
    holds(assert, fc.array(cue, { minLength: 1 }), fc.boolean(), (list, isSrt) => {
      const cues = list.map(([start, length, text]) => [start, start + length, text]);
      const written = cues.map(
        ([start, end, text], n) =>
          `${isSrt ? `${n}\n` : ''}${time(start)} --> ${time(end)}\n${escaped(text)}`,
      );
      const file = [...(isSrt ? [] : ['WEBVTT']), ...written].join('\n\n');
      return same(
        outline(transcript(file)),
        cues.toSorted(([a], [b]) => a - b),
      );
    });
  });

  test('any damage gives entries in order or a plain error', function (assert) {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...'\n:-9"<{,\0', '')));
    holds(assert, fc.constantFrom(...Object.values(SAMPLES)), edits, ([parse, text], changes) => {
      const damaged = [...text];
      for (const [at, length, put] of changes) damaged.splice(at % text.length, length, put);
      try {
        const { entries } = parse(damaged.join(''));
        return entries.every(
          ({ start, end }, n) => end > start && start >= (entries[n - 1]?.start ?? 0),
        );
      } catch (error) {
        return error.constructor === Error;
      }
    });
  });

  test('a step back starts a chapter over, unless it has only just begun', function (assert) {
    const list = [{ start: 1000 }, { start: 10_000 }, { start: 11_000 }];
    const back = (position) => chapterAfterStep(list, position, 'previous')?.start;
    assert.deepEqual([0, 2000, 11_500, 14_000, 14_001].map(back), [
      undefined,
      1000,
      10_000,
      10_000,
      11_000,
    ]);
  });

  test('a step on goes to the first later chapter, and a step back never goes on', function (assert) {
    const span = fc.record({ start: fc.nat(20_000), end: fc.constant(Infinity) });
    holds(assert, fc.array(span).map(inOrder), fc.nat(25_000), (list, at) => {
      const back = chapterAfterStep(list, at, 'previous');
      const isNextRight =
        chapterAfterStep(list, at, 'next') === list.find(({ start }) => start > at);
      return isNextRight && (back ? back.start <= at : list.every(({ start }) => start > at));
    });
  });

  test('the current entry is the last that holds the position', function (assert) {
    const span = fc.record({ start: fc.nat(30), end: fc.nat(40) });
    holds(assert, fc.array(span).map(inOrder), fc.nat(45), (spans, at) => {
      return entryAt(spans, at) === spans.findLast(({ start, end }) => start <= at && at < end);
    });
  });
});
