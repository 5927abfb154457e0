// Makes the demo's committed files in demo/, with an ffmpeg that has flite and LAME.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

const RATE = 16000;
const VOICES = { Ada: 'slt', Robin: 'rms' };
const FIRST = {
  Welcome: [
    ['Ada', 'Welcome to Signal Path, the show about how sound gets to your ears.'],
    ['Robin', 'We are both speech synthesizers, so please forgive our accents.'],
    ['Ada', 'Click any line of this transcript, and we will say it again.'],
  ],
  'When the stream drops': [
    ['Robin', 'What happens to a radio station when the train goes into a tunnel?'],
    ['Ada', 'The player still holds a few seconds of audio.'],
    ['Ada', 'It opens a new connection while those are playing.'],
    ['Robin', 'Try it. Play the station on this page, and then drop the stream.'],
  ],
  'Albums without gaps': [
    ['Ada', 'An encoder adds a little silence to both ends of every track.'],
    ['Robin', 'And that puts a hiccup in the middle of a symphony.'],
    ['Ada', 'So the queue trims the silence, and joins the tracks.'],
  ],
  'Time for bed': [
    ['Robin', 'The moon is a sleep timer. It can wait for the end of a chapter.'],
    ['Ada', 'Thank you for listening, and good night.'],
  ],
};
const SECOND = {
  'Coming back': [
    ['Robin', 'This is Signal Path. Today, how a player remembers.'],
    ['Ada', 'Pause us in the middle of a sentence, and reload the page.'],
    ['Robin', 'The bar comes back with the same episode, at the same word.'],
  ],
  'Played marks': [
    ['Ada', 'The list shows how far you have got in each episode.'],
    ['Robin', 'And when you reach the end of this one, it gets a tick.'],
    ['Ada', 'That is about now. Goodbye.'],
  ],
};
const THIRD = {
  'Up next': [
    ['Ada', 'This is Signal Path, and today we are standing in a queue.'],
    ['Robin', 'Add a few things to it, and then open the player at the bottom of the screen.'],
    ['Ada', 'You can drag each row, or move it with the arrows.'],
  ],
  'No hands': [
    ['Robin', 'The space bar pauses us, wherever you are in the app.'],
    ['Ada', 'Jay goes back, and ell goes forward.'],
    ['Robin', 'And em is for mute. Please do not press it.'],
  ],
};

const folder = new URL('demo/', import.meta.url);
mkdirSync(folder, { recursive: true });
const ffmpeg = (args, input) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { input, cwd: folder, maxBuffer: 1e8 });
const raw = (rate) => ['-f', 's16le', '-ar', `${rate}`, '-ac', '1'];

function makeEpisode(name, script) {
  const [audio, chapters, cues] = [[], [], []];
  const seconds = () => Buffer.concat(audio).length / 2 / RATE;
  const clock = () => new Date(seconds() * 1000).toISOString().slice(14, 23);
  for (const [title, lines] of Object.entries(script)) {
    chapters.push({ startTime: Math.floor(seconds() * 1000) / 1000, title });
    for (const [speaker, text] of lines) {
      const start = clock();
      const speech = `flite=voice=${VOICES[speaker]}:text='${text}'`;
      audio.push(ffmpeg(['-f', 'lavfi', '-i', speech, ...raw(RATE), '-']), Buffer.alloc(RATE / 2));
      cues.push(`${start} --> ${clock()}\n<v ${speaker}>${text}\n`);
    }
  }
  ffmpeg([...raw(RATE), '-i', '-', '-b:a', '24k', `${name}.mp3`], Buffer.concat(audio));
  const json = JSON.stringify({ version: '1.2.0', chapters }, null, 2);
  writeFileSync(new URL(`${name}.json`, folder), `${json}\n`);
  writeFileSync(new URL(`${name}.vtt`, folder), ['WEBVTT\n', ...cues].join('\n'));
}

/** One piece over a held chord, cut in three, so that any gap would be heard. */
function makeAlbum() {
  const [rate, seconds] = [44100, 12];
  const note = '330*pow(2,floor(mod(floor(t*3)*(2+floor(t/12)),7)*2.4)/12)';
  const chord = '0.1*sin(2*PI*110*t)+0.07*sin(2*PI*165*t)+0.05*sin(2*PI*220*t)';
  const piece = `aevalsrc='${chord}+0.15*sin(2*PI*${note}*t)*exp(-9*mod(t,1/3))':s=${rate}:d=${3 * seconds}`;
  const whole = ffmpeg([
    '-f',
    'lavfi',
    '-i',
    piece,
    '-af',
    'afade=out:st=34:d=2',
    ...raw(rate),
    '-',
  ]);
  for (const n of [0, 1, 2]) {
    const part = whole.subarray(n * seconds * rate * 2, (n + 1) * seconds * rate * 2);
    ffmpeg([...raw(rate), '-i', '-', '-b:a', '48k', `track-${n + 1}.mp3`], part);
  }
}

[FIRST, SECOND, THIRD].forEach((script, n) => makeEpisode(`episode-${n + 1}`, script));
makeAlbum();
