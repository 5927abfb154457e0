import { PauseFinder } from 'ember-stereo/-private/formats/speech/pauses';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { bytesAt, decoded, decodedRecording } from '../helpers/decoding';
import { holds, same } from '../helpers/property';
import { note } from '../helpers/runner';
import {
  amplified,
  amplitudeOf,
  atLevel,
  inPieces,
  joined,
  mixed,
  music,
  MUSIC_KINDS,
  noise,
  RATE,
  room,
  silence,
  tones,
} from '../helpers/signals';

const VOICES = ['low', 'high', 'whisper'];
const VOICE_RATE = 22050;
const ROOMS = ['white', 'pink', 'brown', 50, 60];
/** The seconds that a trim keeps at each edge of a pause. */
const EDGE = 0.15;
/** Properties run at a low rate, to be quick. */
const LOW_RATE = 12000;

function finderOf(pieces, rate = RATE) {
  const finder = new PauseFinder(rate);
  for (const channels of pieces) finder.add(channels);
  return finder;
}

function listOf(finder, from = 0) {
  const pauses = [];
  for (let pause; (pause = finder.pauseAfter(pauses.at(-1)?.[1] ?? from));) pauses.push(pause);
  return pauses;
}

function pausesIn(channels, rate) {
  const finder = finderOf([channels], rate);
  finder.end();
  return listOf(finder);
}

const overlapOf = (a, b) => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
const isNear = (pauses, wanted, margin = 0.08) =>
  pauses.length === wanted.length &&
  pauses.flat().every((time, n) => Math.abs(time - wanted.flat()[n]) < margin);

function assertPauses(assert, pauses, wanted, margin) {
  assert.pushResult({ result: isNear(pauses, wanted, margin), actual: pauses, expected: wanted });
}

const phrase = (level = -20, seconds = 1) => noise(seconds, 'voice', level);
const overHiss = (samples) => mixed(samples, noise(samples.length / RATE, 'white', -65, 2));
/** Three seconds between two phrases, with that sound in the middle. */
const around = (sound) =>
  mixed(joined(phrase(), silence(3), phrase()), joined(silence(2.5), sound));

/** A recording at that level, and when its phrases are spoken. */
async function speech(voice, level = -23) {
  const [samples] = await decodedRecording(`speech/${voice}.ogg`, VOICE_RATE);
  const times = await bytesAt('phrases.json', { recording: 'speech/phrases.json' });
  const phrases = JSON.parse(new TextDecoder().decode(times))[voice];
  return { samples: atLevel(samples, level), phrases, seconds: samples.length / VOICE_RATE };
}

/** The seconds of speech that trimming would lose, and which long gaps it would bring under 500 ms. */
function judge(samples, phrases) {
  const trims = pausesIn([samples], VOICE_RATE).map(([start, end]) => [start + EDGE, end - EDGE]);
  const trimmedIn = (span) => trims.reduce((sum, trim) => sum + overlapOf(trim, span), 0);
  const gaps = phrases.slice(1).map(([start], n) => [phrases[n][1], start]);
  return {
    lost: phrases.reduce((sum, span) => sum + trimmedIn(span), 0),
    found: gaps
      .filter(([start, end]) => end - start > 0.6)
      .map((gap) => gap[1] - gap[0] - trimmedIn(gap) < 0.5),
  };
}

function assertTrimsWell(assert, verdicts) {
  const gaps = verdicts.flatMap(({ found }) => found);
  const count = gaps.filter(Boolean).length;
  note(`${count} of ${gaps.length} pauses found`);
  assert.strictEqual(Math.max(...verdicts.map(({ lost }) => lost)), 0, 'no word is cut');
  assert.true(count >= 0.95 * gaps.length, `${count} of ${gaps.length} pauses are found`);
}

module('Unit | pause finder', function () {
  module('speech', function () {
    test.each(
      "its pauses are found in a room's noise, for the voice",
      VOICES,
      async function (assert, voice) {
        const { samples, phrases, seconds } = await speech(voice);
        const rooms = ROOMS.flatMap((kind, n) =>
          [-70, -58, -45].map((level) => room(seconds, kind, level, n - level, VOICE_RATE)),
        );
        const verdicts = [[], ...rooms].map((hiss) => judge(mixed(samples, hiss), phrases));
        assertTrimsWell(assert, verdicts);
      },
    );

    test.each(
      'a soft speaker is kept, alone or after a loud one',
      VOICES,
      async function (assert, voice) {
        const loud = await speech('low', -16);
        const verdicts = [];
        for (const level of [-40, -52]) {
          const { samples, phrases, seconds } = await speech(voice, level);
          const later = phrases.map((times) => times.map((time) => time + loud.seconds));
          for (const kind of ['white', 'pink', 60]) {
            const hiss = room(loud.seconds + seconds, kind, -62, -level, VOICE_RATE);
            verdicts.push(judge(mixed(samples, hiss), phrases));
            verdicts.push(judge(mixed(joined(loud.samples, samples), hiss), later));
          }
        }
        assertTrimsWell(assert, verdicts);
      },
    );

    test.each('music under the voice is left alone', MUSIC_KINDS, async function (assert, kind) {
      for (const [n, root] of [55, 196, 440].entries()) {
        const { samples, seconds } = await speech(VOICES[n]);
        const bed = music(seconds, kind, root, 0, VOICE_RATE);
        for (const hiss of [[], room(seconds, ROOMS[n], -62, n, VOICE_RATE)]) {
          const pauses = [-35, -48, -60].flatMap((level) =>
            pausesIn([mixed(samples, hiss, amplified(bed, level))], VOICE_RATE),
          );
          assert.deepEqual(pauses, [], `from ${root} Hz`);
        }
      }
    });
  });

  test.each(
    'hiss is a pause after coding as',
    {
      MP3: ['mp3'],
      'a small MP3': ['mp3', '-b:a 32k -ar 22050'],
      'a variable MP3': ['mp3', '-q:a 5 -ar 44100'],
      AAC: ['m4a'],
      Opus: ['opus'],
      Vorbis: ['ogg'],
      FLAC: ['flac'],
    },
    async function (assert, [extension, flags]) {
      const route = { noise: true, seconds: 11, pauses: true, channels: 2, flags };
      const channels = await decoded(await bytesAt(`talk.${extension}`, route), RATE);
      const wanted = [2, 5.5, 9].map((start) => [start, start + 1.5]);
      assertPauses(assert, pausesIn(channels), wanted, 0.12);
    },
  );

  test('only a pause of over 600 ms counts, and so do those at the ends', function (assert) {
    const samples = joined(
      ...[1, 0.55, 0.7].flatMap((gap) => [silence(gap), phrase()]),
      silence(1),
    );
    const wanted = [
      [0, 1],
      [3.55, 4.25],
      [5.25, 6.25],
    ];
    assertPauses(assert, pausesIn([samples]), wanted);
    assertPauses(assert, pausesIn([overHiss(samples)]), wanted);
  });

  test('hiss and digital silence are pauses in one file, and side by side are one', function (assert) {
    const hiss = (seconds) => noise(seconds, 'pink', -55);
    const samples = joined(
      phrase(),
      hiss(1),
      phrase(),
      hiss(0.5),
      silence(0.4),
      hiss(0.5),
      phrase(),
    );
    assertPauses(assert, pausesIn([samples]), [
      [1, 2],
      [3, 4.4],
    ]);
  });

  test('a file keeps its pauses at any level, and with a DC offset', function (assert) {
    const samples = overHiss(around([]));
    for (const gain of [15, -20, -23, -25, -27, -29, -35]) {
      assertPauses(assert, pausesIn([amplified(samples, gain)]), [[1, 4]]);
    }
    assertPauses(assert, pausesIn([samples.map((sample) => sample + 0.02)]), [[1, 4]]);
  });

  test.each(
    'a pause is split by',
    {
      'a click': () => Float32Array.of(amplitudeOf(-42)),
      'a short beep': () => tones(0.02, [1000], -68),
      'a beep that is softer than the hiss': () => tones(0.2, [3000], -74),
      'a breath': () => phrase(-70, 0.3),
      'a sample that is not a number': () => Float32Array.of(NaN),
    },
    function (assert, make) {
      const sound = make();
      const [empty, full] = [around([]), around(sound)];
      const opposite = around(sound.map((sample) => -sample));
      const wanted = [
        [1, 2.5],
        [2.5 + sound.length / RATE, 4],
      ];
      for (const channels of [[full], [empty, full], [full, opposite], [empty, empty, full]]) {
        assertPauses(assert, pausesIn(channels), wanted);
        const pauses = pausesIn(channels.map(overHiss));
        assertPauses(assert, pauses, wanted, 0.3);
        assert.true(pauses[0][1] - EDGE < wanted[0][1], 'its start is kept');
        assert.true(pauses[1][0] + EDGE > wanted[1][0], 'its end is kept');
      }
    },
  );

  test('a phrase of steady noise is a sound, though it is 35 dB softer than the rest', function (assert) {
    const start = joined(phrase(), phrase(-55, 2));
    const samples = joined(start, silence(1), phrase(-55, 2));
    assertPauses(assert, pausesIn([samples]), [[3, 4]]);
    assertPauses(assert, pausesIn([overHiss(samples)]), [[3, 4]]);
    assertPauses(assert, pausesIn([overHiss(start)]), []);
  });

  test('a hiss is a sound if there is a softer one nearby', function (assert) {
    const samples = joined(phrase(), noise(1, 'white', -55), phrase(), silence(1), phrase());
    assertPauses(assert, pausesIn([overHiss(samples)]), [[3, 4]]);
  });

  test('steady noise or tone alone has no pause', function (assert) {
    for (const level of [-30, -50, -75]) {
      const sounds = [...ROOMS, 'voice'].map((kind) => room(3, kind, level));
      const pauses = [...sounds, tones(3, [440], level)].flatMap((one) => pausesIn([one]));
      assert.deepEqual(pauses, [], `at ${level} dBFS`);
    }
  });

  test('a fade is kept until it is under the hiss', function (assert) {
    for (const sound of [music(8, 'chord', 220, -25), noise(8, 'pink', -25)]) {
      const fade = overHiss(sound.map((sample, at) => sample * amplitudeOf((-10 * at) / RATE)));
      const [[start]] = pausesIn([fade]);
      const [[, end]] = pausesIn([fade.reverse()]);
      assert.true(Math.min(start, 8 - end) > 4.3, `a fade out ends at ${start}, and in at ${end}`);
    }
  });

  test('audio that begins in hiss has a pause once a sound has come', function (assert) {
    const finder = finderOf([[overHiss(silence(2))]]);
    assert.strictEqual(finder.pauseAfter(0), undefined);
    finder.add([overHiss(phrase())]);
    assertPauses(assert, listOf(finder), [[0, 2]]);
  });

  test('a pause of minutes is given as far as it has come', function (assert) {
    const hiss = noise(10, 'pink', -60, 1, LOW_RATE);
    const finder = finderOf([[noise(1, 'voice', -20, 1, LOW_RATE)]], LOW_RATE);
    for (let time = 1; time < 150; time += 10) {
      finder.add([hiss]);
      finder.forgetBefore(time);
      assertPauses(assert, listOf(finder, time), [[1, time + 9.85]], 0.15);
    }
  });

  test('what is forgotten is freed, and the channels may change', function (assert) {
    const samples = overHiss(joined(phrase(), silence(1)));
    const finder = finderOf([[samples], [], [samples, samples], [samples], [phrase()]]);
    assertPauses(assert, listOf(finder), [
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
    finder.forgetBefore(5.5);
    assertPauses(assert, listOf(finder), [[5, 6]]);
  });

  module('any phrases and gaps', function () {
    const tenths = (min, max) => fc.integer({ min, max }).map((count) => count / 10);
    const scripts = fc.record({
      lines: fc.array(
        fc.record({
          seconds: tenths(1, 8),
          level: fc.integer({ min: -50, max: -15 }),
          gap: fc.oneof(tenths(1, 5), tenths(8, 12)),
        }),
        { minLength: 1, maxLength: 2 },
      ),
      hiss: fc.option(
        fc.tuple(fc.constantFrom('white', 'pink'), fc.integer({ min: -75, max: -60 })),
      ),
      seed: fc.nat(1000),
    });

    function perform({ lines, hiss, seed }) {
      const sound = (seconds, level) => noise(seconds, 'voice', level, seed, LOW_RATE);
      const parts = [sound(0.5, -20)];
      const wanted = [];
      let time = 0.5;
      for (const { seconds, level, gap } of lines) {
        parts.push(silence(gap, LOW_RATE), sound(seconds, level));
        if (gap > 0.6) wanted.push([time, time + gap]);
        time += gap + seconds;
      }
      const under = hiss ? noise(time, ...hiss, seed + 1, LOW_RATE) : [];
      return { channels: [mixed(joined(...parts), under)], wanted };
    }

    test('the long gaps are the pauses', function (assert) {
      holds(assert, scripts, (script) => {
        const { channels, wanted } = perform(script);
        return isNear(pausesIn(channels, LOW_RATE), wanted);
      });
    });

    test('neither the pieces nor forgetting changes the answer', function (assert) {
      const lengths = fc.array(fc.integer({ min: 1, max: 20_000 }), { minLength: 1 });
      holds(assert, scripts, lengths, tenths(0, 30), (script, cuts, time) => {
        const { channels } = perform(script);
        const finder = new PauseFinder(LOW_RATE);
        for (const piece of inPieces(channels, [...cuts, 500])) {
          finder.add(piece);
          finder.forgetBefore(time);
        }
        return same(listOf(finder, time), listOf(finderOf([channels], LOW_RATE), time));
      });
    });
  });
});
