import { FrameReader } from 'ember-stereo/-private/formats/audio/frames';
import { joinBytes, readUint, sameBytes } from 'ember-stereo/-private/formats/bytes';
import { MP3_GAIN_STEP, takesGain, withGain } from 'ember-stereo/-private/formats/speech/mp3-gain';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { adtsFrame, bytesOf, lameFrame, range, zeros } from '../helpers/containers';
import { bytesAt, decoded } from '../helpers/decoding';
import { holds, same } from '../helpers/property';
import { amplified, levelOf, mixed } from '../helpers/signals';

/** The header, checksum and side information of frames that LAME wrote with error protection. */
const PROTECTED = {
  'MPEG-1 stereo': 'fffa52441f5f0901016b00d1016118002c6019d02c230004842151c524c04093846abc608cc8',
  'MPEG-1 mono': 'fffa52c4836106000b6505518784d179792127f8f61948',
  'MPEG-2 stereo': 'fff28244e4062b09084d4e0224266113f09a80046052c0',
  'MPEG-2.5 mono': 'ffe282c4ff196b552416314b5bc000',
};
/** A header's second and fourth bytes, the bytes of side information, and each gain's bit in it. */
const LAYOUTS = [
  [0xfb, 0xc0, 17, [39, 98]],
  [0xfb, 0x40, 32, [41, 100, 159, 218]],
  [0xf3, 0xc0, 9, [30]],
  [0xf3, 0x00, 17, [31, 94]],
  [0xe3, 0xc0, 9, [30]],
  [0xe3, 0x80, 17, [31, 94]],
];

const packetOf = (bytes, codec = 'mp3') => ({ format: { codec }, samples: 1152, bytes });
const fromHex = (hex) => Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16));
const bitsOf = (bytes) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');

/** Bit by bit, as ISO/IEC 11172-3 gives it, for a frame that ends with its side information. */
function passesCrc(bytes) {
  let crc = 0xffff;
  for (const bit of bitsOf([...bytes.subarray(2, 4), ...bytes.subarray(6)])) {
    crc = ((crc << 1) & 0xffff) ^ (crc >> 15 === Number(bit) ? 0 : 0x8005);
  }
  return crc === readUint(bytes, 4, 2);
}

module('Unit | MP3 gain', function () {
  test.each(
    'the browser decodes the same wave, so many steps louder, from',
    {
      'MPEG-1 mono': [48000, 1],
      'MPEG-1 stereo': [44100, 2],
      'MPEG-2 mono': [24000, 1],
      'MPEG-2 stereo': [22050, 2],
      'MPEG-2.5 mono': [8000, 1],
      'MPEG-2.5 stereo': [11025, 2],
    },
    async function (assert, [rate, channels]) {
      const route = { noise: true, seconds: 1, level: -10, channels, flags: `-ar ${rate}` };
      const packets = new FrameReader().read(await bytesAt('noise.mp3', route));
      const decode = (frames) => decoded(joinBytes(frames.map(({ bytes }) => bytes)), rate);
      const before = await decode(packets);
      assert.strictEqual(before.length, channels);
      for (const steps of [-9, 6]) {
        const after = await decode(packets.map((packet) => withGain(packet, steps)));
        after.forEach((samples, channel) => {
          const wanted = amplified(before[channel], steps * MP3_GAIN_STEP);
          const negative = samples.map((sample) => -sample);
          const error = levelOf(mixed(wanted, negative)) - levelOf(wanted);
          assert.true(error < -40, `${steps} steps: the error is at ${error} dB`);
        });
      }
    },
  );

  test('only the gains of granules that hold audio change, and none wraps', function (assert) {
    holds(
      assert,
      fc.constantFrom(...LAYOUTS),
      fc.array(fc.oneof(fc.constantFrom(0, 255), fc.nat(255)), { minLength: 40, size: 'small' }),
      fc.integer({ min: -300, max: 300 }),
      ([second, fourth, , gainBits], body, steps) => {
        const bytes = bytesOf([0xff, second, 0x90, fourth], body);
        const original = bitsOf(bytes);
        const wanted = gainBits.reduce((bits, bit) => {
          const at = 32 + bit;
          if (!parseInt(bits.slice(at - 21, at - 9), 2)) return bits;
          const gain = Math.min(255, Math.max(0, parseInt(bits.slice(at, at + 8), 2) + steps));
          return bits.slice(0, at) + bitsOf([gain]) + bits.slice(at + 8);
        }, original);
        const result = withGain(packetOf(bytes), steps);
        return same([bitsOf(result.bytes), bitsOf(bytes)], [wanted, original]);
      },
    );
  });

  test.each('a checksum stays right, or stays wrong, in', PROTECTED, function (assert, hex) {
    const bytes = fromHex(hex);
    const damaged = bytes.map((byte, at) => (at === 6 ? byte ^ 1 : byte));
    assert.true(passesCrc(bytes), "the test's checksum is LAME's");
    for (const steps of [-200, -7, 1, 12]) {
      const changed = withGain(packetOf(bytes), steps).bytes;
      assert.false(sameBytes(changed, bytes));
      assert.true(passesCrc(changed));
      assert.false(passesCrc(withGain(packetOf(damaged), steps).bytes));
    }
  });

  test('a Xing header stays as it is', function (assert) {
    const bytes = lameFrame({ frames: 100, delay: 576, padding: 1000 });
    assert.deepEqual(withGain(packetOf(bytes), 5).bytes, bytes);
  });

  test('what is not a whole Layer III frame takes no gain', function (assert) {
    const body = zeros(100).fill(0x55);
    const short = LAYOUTS.flatMap(([second, fourth, length]) => {
      const frame = bytesOf([0xff, second, 0x90, fourth], body);
      assert.true(takesGain(packetOf(frame.subarray(0, 4 + length))));
      return range(0, 4 + length).map((end) => packetOf(frame.subarray(0, end)));
    });
    const [layer1, layer2, noVersion] = [0xff, 0xfd, 0xeb].map((second) =>
      packetOf(bytesOf([0xff, second, 0x90, 0], body)),
    );
    const aac = [adtsFrame(1, 100), bytesOf([0xff, 0xfb], body)].map((one) => packetOf(one, 'aac'));
    const taken = [...short, layer1, layer2, noVersion, ...aac].filter(
      (packet) => takesGain(packet) || withGain(packet, 3) !== packet,
    );
    assert.deepEqual(taken, []);
  });

  test('part of a step is refused', function (assert) {
    const packet = packetOf(fromHex(PROTECTED['MPEG-1 mono']));
    assert.throws(() => withGain(packet, 0.5), /cannot move by 0.5 steps/);
    assert.throws(() => withGain(packet, NaN), /cannot move by NaN steps/);
  });
});
