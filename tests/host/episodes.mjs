// Episodes of real length, in real containers. ffmpeg copies the tune's frames, so each takes a second.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CODECS, recorded } from './recordings.mjs';

const SECONDS = 1800;
const OPUS = { lapSeconds: 6, frameSamples: 960, frameSeconds: 0.02 };

const looped = ({ cut, frameSeconds }) => cut(0, Math.round(SECONDS / frameSeconds));

const FORMATS = {
  mp3: { input: () => looped(CODECS.mp3), flags: '-id3v2_version 0' },
  m4a: { input: () => looped(CODECS.aac), flags: '-movflags faststart' },
  opus: {
    input: () => Buffer.concat(Array(SECONDS / OPUS.lapSeconds).fill(recorded('tune.opus.ogg'))),
    // Each lap has times of its own, so the frames are timed anew.
    flags: `-bsf:a setts=ts=N*${OPUS.frameSamples}:duration=${OPUS.frameSamples} -frames:a ${SECONDS / OPUS.frameSeconds}`,
  },
};

/** Writes half an hour in that format into the folder, and gives the file's path. */
export async function makeEpisode(format, folder) {
  const { input, flags } = FORMATS[format];
  const [source, file] = [join(folder, `${format}-frames`), join(folder, `episode.${format}`)];
  await writeFile(source, input());
  await promisify(execFile)('ffmpeg', [
    '-v',
    'fatal',
    '-i',
    source,
    '-c',
    'copy',
    ...flags.split(' '),
    file,
  ]);
  return file;
}
