import { readGainTags } from 'ember-stereo/-private/formats/audio/gain-tags';
import { openAudio } from 'ember-stereo/-private/formats/audio/open-audio';
import { decodeAscii, encodeUints } from 'ember-stereo/-private/formats/bytes';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { bigEndian, utf8, utf16 } from '../helpers/chapter-files';
import { bytesOf, comments, mp3Frame, range, sourceOf, zeros } from '../helpers/containers';
import { bytesAt } from '../helpers/decoding';
import { holds } from '../helpers/property';

const TRACK = 'REPLAYGAIN_TRACK_GAIN';
const COVER_BYTES = 500_000;
const ENCODINGS = [
  (text) => utf8(`${text}\0`),
  (text) => utf16(`\ufeff${text}\0`, true),
  (text) => utf16(`${text}\0`),
  (text) => utf8(`${text}\0`),
];

const trackOf = (value, name = TRACK) => readGainTags([[name, value]])?.track;
const statedIn = async (bytes) => (await openAudio(sourceOf(bytes))).statedLoudness;
const noiseWith = (extension, tags) =>
  bytesAt(`noise.${extension}`, { noise: true, seconds: 1, tags });

const userText = (name, value, encoding = 0) =>
  bytesOf([encoding], ENCODINGS[encoding](name), ENCODINGS[encoding](value));

/** An MP3 whose tag has these frames, each an id, a body and perhaps flags. */
function mp3With(version, ...frames) {
  const body = bytesOf(
    ...frames.map(([id, bytes, flags = 0]) =>
      bytesOf(id, bigEndian(bytes.length, 4, version === 4 ? 7 : 8), [0, flags], bytes),
    ),
  );
  const audio = range(0, 30).map((n) => mp3Frame(n));
  return bytesOf('ID3', [version, 0, 0], bigEndian(body.length, 4, 7), body, ...audio);
}

async function assertSkipsCover(assert, bytes, stated) {
  const source = sourceOf(bytes, [256]);
  assert.deepEqual((await openAudio(source)).statedLoudness, stated);
  assert.true(source.count < 20_000, `${source.count} bytes were read`);
}

module('Unit | gain tags', function () {
  test.each(
    'they are read from a file of type',
    ['mp3', 'm4a', 'm4b', 'flac', 'ogg', 'opus'],
    async function (assert, extension) {
      const tags = { [TRACK]: '+3.25 dB', title: 'Noise', replaygain_album_gain: '-6,5 dB' };
      const stated = await statedIn(await noiseWith(extension, tags));
      assert.deepEqual(stated, { track: -21.25, album: -11.5 });
      assert.strictEqual(await statedIn(await noiseWith(extension, { title: 'Noise' })), undefined);
    },
  );

  test("Opus's R128 gains are in 256ths, from -23 LUFS, and overrule ReplayGain", async function (assert) {
    const tags = { [TRACK]: '1 dB', R128_TRACK_GAIN: -1408, R128_ALBUM_GAIN: 0 };
    assert.deepEqual(await statedIn(await noiseWith('opus', tags)), { track: -17.5, album: -23 });
  });

  test('a value is read as people save it', function (assert) {
    const values = ['-6.50 dB', '-6,5 dB', ' - 6.5dB ', '-6.5', '-06.500000 DB', '−6.5 dB'];
    assert.deepEqual(
      values.map((value) => trackOf(value)),
      values.map(() => -11.5),
    );
    holds(
      assert,
      fc.integer({ min: -2300, max: 4100 }),
      fc.mixedCase(fc.constant(TRACK)),
      (n, name) => {
        const value = `${n > 0 ? '+' : ''}${(n / 100).toFixed(2)} dB`;
        return trackOf(value, name) === -18 - n / 100;
      },
    );
  });

  test('an absurd or unreadable value is missing', function (assert) {
    for (const value of ['', ' dB', '.', 'NaN', '-inf dB', '1.2.3', '3 %', '+64.82 dB', '-30 dB']) {
      assert.strictEqual(trackOf(value), undefined, value);
    }
    assert.strictEqual(trackOf('-3.5', 'R128_TRACK_GAIN'), undefined);
    assert.strictEqual(trackOf('0.5', 'REPLAYGAIN_TRACK_PEAK'), undefined);
    const tags = Object.entries({ [TRACK]: 'loud', REPLAYGAIN_ALBUM_GAIN: '0 dB' });
    assert.deepEqual(readGainTags(tags), { track: undefined, album: -18 });
  });

  test.each('ID3 is read in every encoding, in version', [3, 4], async function (assert, version) {
    const gapless = ['TXXX', userText('iTunSMPB', ' 00000000 00000210 00000300 00008000')];
    for (const encoding of range(0, 4)) {
      const gain = ['TXXX', userText(TRACK.toLowerCase(), '-2 dB', encoding)];
      assert.strictEqual((await statedIn(mp3With(version, gapless, gain))).track, -16);
    }
  });

  test('an ID3 frame may begin with its length', async function (assert) {
    const text = userText(TRACK, '-2 dB');
    const frame = ['TXXX', bytesOf(encodeUints(4, text.length), text), 1];
    assert.strictEqual((await statedIn(mp3With(4, frame))).track, -16);
  });

  test("an MP3's cover is skipped, and a tag between two covers is missing", async function (assert) {
    const [cover, gain] = [
      ['APIC', zeros(COVER_BYTES)],
      ['TXXX', userText(TRACK, '-2 dB')],
    ];
    const stated = { track: -16, album: undefined };
    await assertSkipsCover(assert, mp3With(3, gain, cover), stated);
    await assertSkipsCover(assert, mp3With(3, cover, gain), stated);
    await assertSkipsCover(assert, mp3With(3, cover, gain, cover), undefined);
  });

  test("a FLAC's cover is skipped, as a block or as a comment", async function (assert) {
    const streamInfo = (await noiseWith('flac', {})).subarray(0, 42);
    const block = (type, body) => bytesOf([type], encodeUints(3, body.length), body);
    const flacWith = (...blocks) => bytesOf(streamInfo, ...blocks, block(0x81, zeros(8)));
    const [gain, picture] = [`${TRACK}=-2 dB`, `METADATA_BLOCK_PICTURE=${'A'.repeat(COVER_BYTES)}`];
    const stated = { track: -16, album: undefined };
    const cover = block(6, zeros(COVER_BYTES));
    await assertSkipsCover(assert, flacWith(cover, block(4, comments(gain))), stated);
    await assertSkipsCover(assert, flacWith(block(4, comments(gain, picture))), stated);
    await assertSkipsCover(assert, flacWith(block(4, comments(picture, gain))), undefined);
  });

  test('an MP4 with a damaged tag still opens', async function (assert) {
    const bytes = await noiseWith('m4a', { [TRACK]: '-2 dB' });
    const at = decodeAscii(bytes, 0, 4096).indexOf('----') + 4;
    assert.strictEqual(await statedIn(bytes.fill(0xff, at, at + 60)), undefined);
  });
});
