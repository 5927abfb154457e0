// The audio that the host serves: the committed tune, looped frame by frame, and synthesised WAV.
import { readFileSync } from 'node:fs';

export const recorded = (name) => readFileSync(new URL(`audio/${name}`, import.meta.url));

function recording(name, type, samples, lengthAt) {
  const bytes = recorded(name);
  const frames = [];
  for (let at = 0; at < bytes.length; at += frames.at(-1).length) {
    frames.push(bytes.subarray(at, at + lengthAt(bytes, at)));
  }
  return {
    type,
    frameSeconds: samples / 48000,
    /** Frames `from` up to `to` of the endless loop. */
    cut: (from, to) =>
      Buffer.concat(
        Array.from({ length: to - from }, (_, n) => frames[(from + n) % frames.length]),
      ),
  };
}

export const CODECS = {
  mp3: recording('tune.mp3', 'audio/mpeg', 1152, () => 384),
  aac: recording(
    'tune.aac',
    'audio/aac',
    1024,
    (bytes, at) => (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff,
  ),
};

export function mp3(seconds) {
  return CODECS.mp3.cut(0, Math.round(seconds / CODECS.mp3.frameSeconds));
}

/** The same, made only as it is read, so that ten hours take no memory. */
export function longMp3(seconds) {
  const { cut, frameSeconds } = CODECS.mp3;
  const frameBytes = cut(0, 1).length;
  const length = Math.round(seconds / frameSeconds) * frameBytes;
  const subarray = (from, to) => {
    const [start, end] = [from, to].map((at) => Math.min(at, length));
    const first = Math.floor(start / frameBytes);
    const frames = cut(first, Math.ceil(end / frameBytes));
    return frames.subarray(start - first * frameBytes, end - first * frameBytes);
  };
  return { length, subarray };
}

/** One note holds steady; several are plucked in turn. */
export function wav(seconds, notes) {
  const rate = 16000;
  const bytes = Buffer.alloc(44 + Math.round(seconds * rate) * 2);
  bytes.write('RIFF....WAVEfmt ');
  bytes.writeUInt32LE(bytes.length - 8, 4);
  [16, 0x10001, rate, rate * 2, 0x100002].forEach((word, n) =>
    bytes.writeUInt32LE(word, 16 + n * 4),
  );
  bytes.write('data', 36);
  bytes.writeUInt32LE(bytes.length - 44, 40);
  for (let at = 44; at < bytes.length; at += 2) {
    const t = (at - 44) / 2 / rate;
    const level = notes.length > 1 ? Math.exp(-4 * ((t * 3) % 1)) : 1;
    const pitch = notes[Math.floor(t * 3) % notes.length];
    bytes.writeInt16LE(Math.round(8000 * level * Math.sin(2 * Math.PI * pitch * t)), at);
  }
  return bytes;
}
