// Audio in which no moment is like any other, so that a recording of it shows what was skipped.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { scratchFolder } from '../../scripts/lib/system.mjs';
import { placeholderFor, replacePlaceholder } from './mp4-tags.mjs';

/** Lossy codecs keep the shape of a wave only at low pitches, so the noise has no high ones. */
export const RATE = 8000;
/** It then repeats. At 48 kHz this is a whole number of MP3 frames, and of AAC frames. */
export const SECONDS = 24;

function makeNoise() {
  let state = 1;
  const white = Array.from({ length: RATE * SECONDS }, () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff - 0.5;
  });
  return Int16Array.from(
    white,
    (value, n) => 8000 * (white.at(n - 2) + 2 * white.at(n - 1) + value),
  );
}

export const NOISE = makeNoise();

const LOOPS = {
  mp3: {
    type: 'audio/mpeg',
    samples: 1152,
    flags: '-b:a 128k -reservoir 0 -write_xing 0 -id3v2_version 0',
    lengthAt: () => 384,
  },
  aac: {
    type: 'audio/aac',
    samples: 1024,
    flags: '-b:a 96k -aac_pns 0',
    lengthAt: (bytes, at) => (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff,
  },
};
const PARTS = {
  '.mp3': { type: 'audio/mpeg', flags: '-b:a 128k' },
  '.m4a': { type: 'audio/mp4', flags: '-b:a 128k -aac_pns 0 -movflags faststart' },
  // Its index comes last.
  '.m4b': { type: 'audio/mp4', flags: '-b:a 128k -aac_pns 0' },
  '.flac': { type: 'audio/flac', flags: '-sample_fmt s16' },
  '.opus': { type: 'audio/ogg', flags: '-c:a libopus -b:a 128k' },
  '.ogg': { type: 'audio/ogg', flags: '-c:a libvorbis -q:a 6' },
  '.wav': { type: 'audio/wav', flags: '-c:a pcm_s16le' },
};

export const ENCODING_FIELDS = ['pauses', 'level', 'channels', 'tags', 'flags'];

let folder;
const encoded = new Map();

/** Two seconds of sound, then a pause of 1.5, all over a hiss at -65 dBFS. */
const PAUSES = "aeval='val(0)*lt(mod(t,3.5),2)+(random(0)-0.5)/500':c=same";

function effectsOf({ pauses, level, channels }) {
  const stereo = channels === 2 && 'pan=stereo|c0=c0|c1=c0';
  return [pauses && PAUSES, level && `volume=${level}dB`, stereo].filter(Boolean);
}

/** A stretch of the endless noise at 48 kHz. It is cut after resampling, so that stretches join. */
export function encode(from, seconds, extension, flags = PARTS[extension].flags, options = {}) {
  const { tags } = options;
  const effects = effectsOf(options);
  const name = JSON.stringify([from, seconds, extension, flags, effects, tags]);
  if (encoded.has(name)) return encoded.get(name);
  const file = join((folder ??= scratchFolder('noise')), `${encoded.size}${extension}`);
  const [start, end] = [from, from + seconds].map((time) => Math.round(time * 48_000));
  const cut = `atrim=start_sample=${start}:end_sample=${end},asetpts=N/SR/TB`;
  const filter = ['aresample=48000', ...effects, cut].join();
  const laps = Array(Math.ceil((from + seconds + 1) / SECONDS)).fill(Buffer.from(NOISE.buffer));
  const hasFreeformTags = tags && PARTS[extension].type === 'audio/mp4';
  const metadata = hasFreeformTags ? { comment: placeholderFor(tags) } : { ...tags };
  const args = [
    ...`-v error -y -f s16le -ar ${RATE} -ac 1 -i - -af ${filter} ${flags}`.split(' '),
    ...Object.entries(metadata).flatMap((tag) => ['-metadata', tag.join('=')]),
  ];
  try {
    execFileSync('ffmpeg', [...args, file], { input: Buffer.concat(laps) });
  } catch (error) {
    // It stops reading once it has enough.
    if (error.code !== 'EPIPE' || error.status) throw error;
  }
  const bytes = readFileSync(file);
  if (hasFreeformTags) replacePlaceholder(bytes, tags);
  encoded.set(name, bytes);
  return bytes;
}

/** Like the codecs of recordings.mjs. It loops without a seam, since it is cut from a longer run. */
function loop(codec) {
  const { type, samples, flags, lengthAt } = LOOPS[codec];
  const bytes = encode(SECONDS - 1, SECONDS + 2, `.${codec}`, flags);
  const frames = [];
  for (let at = 0; at < bytes.length; at += frames.at(-1).length) {
    frames.push(bytes.subarray(at, at + lengthAt(bytes, at)));
  }
  const frameSeconds = samples / 48_000;
  const [first, count] = [1, SECONDS].map((time) => Math.round(time / frameSeconds));
  const cut = (from, to) =>
    Buffer.concat(
      Array.from({ length: to - from }, (_, n) => frames[first + ((from + n) % count)]),
    );
  return { type, frameSeconds, cut };
}

/**
 * The fields that make a route play noise: a station if it is `live`, a part of an album as an
 * encoder writes it if it has `from` or one of `ENCODING_FIELDS`, and else an MP3 of bare frames.
 */
export function noiseFields(path, route) {
  const { live, from, seconds, flags } = route;
  if (live) return { codec: loop(live) };
  if (from === undefined && ENCODING_FIELDS.every((name) => route[name] === undefined)) {
    const { cut, frameSeconds } = loop('mp3');
    return { bytes: cut(0, Math.round(seconds / frameSeconds)) };
  }
  const extension = extname(path.split('?')[0]);
  return {
    type: PARTS[extension].type,
    bytes: encode(from ?? 0, seconds, extension, flags, route),
  };
}

/**
 * A WAV of the noise with its two channels in opposite phase. It cancels out of their sum, and mono
 * audio cancels out of their difference, so one recording holds both apart.
 */
export function controlNoise() {
  const input = `-f s16le -ar ${RATE} -ac 1 -i pipe:`;
  const filter = `aloop=loop=3:size=${NOISE.length},pan=stereo|c0=0.25*c0|c1=-0.25*c0`;
  const file = join(scratchFolder('control'), 'control.wav');
  execFileSync('ffmpeg', ['-v', 'fatal', ...input.split(' '), '-af', filter, file], {
    input: Buffer.from(NOISE.buffer),
  });
  return readFileSync(file);
}
