// Makes the committed files in speech/ with espeak-ng, and lists when each phrase is spoken.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

const RATE = 22050;
const WAV_HEADER_BYTES = 44;
const VOICES = { low: 'en-us', high: 'en-gb+f3', whisper: 'en-us+whisper' };
/** Each phrase begins and ends softly. The seconds of silence after it follow. */
const SCRIPT = [
  ['Half of the fifth shelf', 1.2],
  ['Thin frost hides the path', 0.4],
  ['Hush', 0.8],
  ['Few ships sail this far south', 2],
  ['If', 1],
  ['Then the host stops', 0.2],
];

const folder = new URL('speech/', import.meta.url);
mkdirSync(folder, { recursive: true });

/** From its first sample that is not zero to its last. */
function speak(voice, text) {
  const wav = execFileSync('espeak-ng', ['-v', voice, '--stdout', text]);
  const samples = new Int16Array(Uint8Array.from(wav.subarray(WAV_HEADER_BYTES)).buffer);
  return samples.slice(samples.findIndex(Boolean), samples.findLastIndex(Boolean) + 1);
}

function record(name, voice) {
  const pieces = [];
  const seconds = () => Number((Buffer.concat(pieces).length / 2 / RATE).toFixed(3));
  const phrases = SCRIPT.map(([text, pause]) => {
    const start = seconds();
    pieces.push(Buffer.from(speak(voice, text).buffer));
    const end = seconds();
    pieces.push(Buffer.alloc(2 * Math.round(pause * RATE)));
    return [start, end];
  });
  const flags = `-v error -y -f s16le -ar ${RATE} -ac 1 -i - -bitexact -c:a libvorbis -q:a 2`;
  execFileSync('ffmpeg', [...flags.split(' '), `${name}.ogg`], {
    input: Buffer.concat(pieces),
    cwd: folder,
  });
  return phrases;
}

const times = Object.entries(VOICES).map(([name, voice]) => [name, record(name, voice)]);
writeFileSync(new URL('phrases.json', folder), JSON.stringify(Object.fromEntries(times)));
