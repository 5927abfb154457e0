// The parsers on what a real encoder writes, whole and with seeded damage.
import { openAudio } from 'ember-stereo/-private/formats/audio/open-audio';
import { secondsOf } from 'ember-stereo/-private/formats/audio/packet';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { bytesOf, sourceOf } from '../helpers/containers';
import { serve } from '../helpers/host';
import { holdsAsync } from '../helpers/property';
import { hasRecorder } from '../helpers/recorder';

const FORMATS = ['mp3', 'm4a', 'm4b', 'flac', 'opus', 'ogg'];

async function fetched(name, route) {
  return new Uint8Array(await (await fetch(await serve(name, route))).arrayBuffer());
}

const encoded = (format, seconds) => fetched(`a.${format}`, { noise: true, from: 0, seconds });

/** The sample at which each packet begins, by its bytes, and the time at which the audio ends. */
async function play(source, seconds) {
  const file = await openAudio(source);
  await file.survey?.(source, Infinity);
  const result = { duration: file.duration, packets: [], bytes: 0 };
  for await (const { time, packets, end } of file.read(seconds, source)) {
    let at = time;
    for (const packet of packets) {
      result.packets.push({ at, print: packet.bytes.subarray(0, 24).join() });
      result.bytes += packet.bytes.length;
      at += secondsOf([packet]);
    }
    result.end = end;
  }
  return result;
}

/** Overwrites, repeats or drops a stretch. Most of what can mislead a parser is near an edge. */
const mutation = fc.record({
  kind: fc.constantFrom('fill', 'fill', 'repeat', 'drop'),
  at: fc.oneof(fc.integer({ min: -1500, max: 1500 }), fc.nat(200), fc.nat(100_000)),
  length: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.nat(30_000)),
  value: fc.oneof(fc.constantFrom(0, 255), fc.nat(255)),
});

function mutated(bytes, { kind, at, length, value }) {
  const start = at < 0 ? Math.max(0, bytes.length + at) : at % (bytes.length + 1);
  if (kind === 'fill') return bytes.slice().fill(value, start, start + length);
  const [end, rest] = kind === 'drop' ? [start, start + length] : [start + length, start];
  return bytesOf(bytes.subarray(0, end), bytes.subarray(rest));
}

/** It must be read or refused by name, at a cost in proportion to its size. */
async function survives(bytes, seconds) {
  const source = sourceOf(bytes);
  const most = 40 * bytes.length + 2 ** 20;
  const read = source.read.bind(source);
  source.read = (from) => {
    if (source.count > most) throw new RangeError('It reads without end');
    return read(from);
  };
  try {
    const { duration, bytes: given } = await play(source, seconds);
    return duration > 0 && duration < Infinity && given <= most;
  } catch (error) {
    if (error.constructor !== Error) throw error;
    return /MP3|MP4|FLAC|Ogg|Opus|Vorbis|Xing|ID3/.test(error.message);
  }
}

module.if('Playback | parsers', hasRecorder, function () {
  test.each(
    'the length is exact, and so is a read from any time, in',
    FORMATS,
    async function (assert, format) {
      const bytes = await encoded(format, 48);
      const whole = await play(sourceOf(bytes), 0);
      assert.near(whole.duration, 48, 1e-4);
      assert.near(whole.end, 48, 1e-4);
      for (const seconds of [0.1, 20, 41.3, 48]) {
        const { packets, end } = await play(sourceOf(bytes, [30_000]), seconds);
        // A Vorbis packet's length depends on the one before it, so the second is the first to be sure.
        const [first, second = first] = packets;
        const truth =
          whole.packets[whole.packets.length - packets.length + packets.indexOf(second)];
        assert.true(
          first.at <= seconds && first.at > seconds - 5,
          `from ${first.at} for ${seconds}`,
        );
        assert.strictEqual(second.print, truth.print);
        assert.near(second.at, truth.at, 1e-4);
        assert.near(end, 48, 1e-4);
      }
    },
  );

  test('a chain of Ogg files, and a FLAC with frames missing, are refused and not cut short', async function (assert) {
    const [opus, flac] = [await encoded('opus', 2.51), await encoded('flac', 48)];
    const holed = bytesOf(flac.subarray(0, 100_000), flac.subarray(200_000));
    await assert.rejects(play(sourceOf(bytesOf(opus, opus)), 0), /chain/);
    await assert.rejects(play(sourceOf(holed), 0), /frame is missing/);
  });

  test.each(
    'damage is read or refused by name, at a bounded cost, in',
    [...FORMATS, 'tune.aac', 'tune.flac.ogg', 'chapters.mp3'],
    async function (assert, format) {
      const bytes = await (FORMATS.includes(format)
        ? encoded(format, 2.51)
        : fetched(format, { recording: format }));
      const mutations = fc.array(mutation, { minLength: 1, maxLength: 4 });
      await holdsAsync(assert, mutations, fc.nat(3), (changes, seconds) =>
        survives(changes.reduce(mutated, bytes), seconds),
      );
    },
  );
});
