// MP3s as taggers, editors and hosts put them together, from pieces.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { encode } from './noise.mjs';
import { mp3, recorded } from './recordings.mjs';

const FRAME = { bytes: 384, samples: 1152 };
const LAME_DELAY = 576;

const picture = (bytes) => createHash('shake256', { outputLength: bytes }).digest();

function id3Tag(id, body) {
  const size = (count) => Buffer.from([21, 14, 7, 0].map((shift) => (count >> shift) & 127));
  const frame = Buffer.concat([Buffer.from(id), size(body.length), Buffer.alloc(2), body]);
  return Buffer.concat([Buffer.from('ID3\x04\0\0'), size(frame.length), frame]);
}

/** With no LAME header, and its delay, padding and length in a comment. */
function itunes([from, seconds]) {
  const audio = encode(from, seconds, '.mp3', '-b:a 128k -write_xing 0 -id3v2_version 0');
  const length = Math.round(seconds * 48_000);
  const padding = (audio.length / FRAME.bytes) * FRAME.samples - LAME_DELAY - length;
  const figures = [0, LAME_DELAY, padding, length].map((n) => n.toString(16).padStart(8, '0'));
  return Buffer.concat([
    id3Tag('COMM', Buffer.from(`\0engiTunSMPB\0 ${figures.join(' ')}`)),
    audio,
  ]);
}

/** The demo's soft episode of 35 s, encoded with these flags of ffmpeg's, so many times over. */
function talk([times, flags]) {
  const args = `-v error -i - ${flags} -write_xing 0 -id3v2_version 0 -f mp3 -`.split(' ');
  const input = recorded('demo/episode-4.mp3');
  return Buffer.concat(Array(times).fill(execFileSync('ffmpeg', args, { input })));
}

const PIECES = {
  noise: ([from, seconds]) => encode(from, seconds, '.mp3'),
  layer2: ([from, seconds]) => encode(from, seconds, '.mp2', '-b:a 384k'),
  itunes,
  talk,
  tune: mp3,
  picture,
  cover: (bytes) =>
    id3Tag('APIC', Buffer.concat([Buffer.from('\0image/jpeg\0\x03\0'), picture(bytes)])),
};

/** Each piece is `{ kind: argument }`, with `keep` for one of which only so many bytes are left. */
export function assembled(pieces) {
  return Buffer.concat(
    pieces.map(({ keep, ...piece }) => {
      const [[kind, argument]] = Object.entries(piece);
      return PIECES[kind](argument).subarray(0, keep);
    }),
  );
}
