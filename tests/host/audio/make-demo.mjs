// Makes the demo's committed files in demo/, with an ffmpeg that has flite and LAME.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';

const RATE = 16000;
const VOICES = { Ada: 'slt', Robin: 'rms' };
/** A soft voice over a room's hiss, and a loud one. */
const FAR_AWAY = `volume=-12dB[voice];anoisesrc=c=pink:r=${RATE}:a=0.001:s=1[hiss];[voice][hiss]amix=duration=first:normalize=0`;
const UP_CLOSE = 'volume=9dB,alimiter=limit=0.8:level=0';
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
const FOURTH = {
  'Taking our time': [
    ['Robin', 'This is Signal Path, from the far side of a large room.'],
    ['Ada', 'We are in no hurry.'],
    ['Robin', 'None at all.'],
    ['Ada', 'I like to think, before each thing that I say.'],
    ['Robin', 'So do I.'],
  ],
  'Two switches': [
    ['Ada', 'If we are too slow for you, open the speed menu, and trim the silence.'],
    ['Robin', 'You will not miss a word.'],
    ['Ada', 'And if we are too quiet, even the loudness.'],
    ['Robin', 'That is better, is it not?'],
  ],
};
const FIFTH = {
  'Up close': [
    ['Ada', 'This is Signal Path, and today we are right on top of the microphone.'],
    ['Robin', 'Did you turn us up for the last episode? Sorry about that.'],
    ['Ada', 'With even loudness on, both episodes come out at one level.'],
    ['Robin', 'And your volume stays where you put it.'],
  ],
};
/** Each chapter is a file. */
const BOOK = [
  [
    'Chapter one. The lamp.',
    'On a rock in the northern sea there stood a lighthouse, and its keeper had never heard a ship.',
    'She saw them pass each night, small and silent, like sparks on the edge of the world.',
  ],
  [
    'Chapter two. The fog.',
    'One autumn a fog came down, so thick that the lamp could not reach the foot of its own tower.',
    'The keeper climbed the stairs with a pot and a spoon, and began to count out loud.',
  ],
  [
    'Chapter three. The answer.',
    'At every tenth number she struck the pot, and then she listened.',
    'Near dawn, far out in the white, somebody rang a bell.',
  ],
  [
    'Chapter four. The harbour.',
    'All morning the pot and the bell took turns, until the ship was safely past the rock.',
    'She never learned its name. But she would have known its voice anywhere.',
  ],
];

const folder = new URL('demo/', import.meta.url);
mkdirSync(folder, { recursive: true });
const ffmpeg = (args, input) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { input, cwd: folder, maxBuffer: 1e8 });
const raw = (rate) => ['-f', 's16le', '-ar', `${rate}`, '-ac', '1'];

function speak(speaker, text) {
  const speech = `flite=voice=${VOICES[speaker]}:text='${text}'`;
  return ffmpeg(['-f', 'lavfi', '-i', speech, ...raw(RATE), '-']);
}

const silence = (seconds) => Buffer.alloc(2 * Math.round(seconds * RATE));

function encode(name, audio, filter) {
  const filters = filter ? ['-filter_complex', filter] : [];
  ffmpeg([...raw(RATE), '-i', '-', ...filters, '-b:a', '24k', `${name}.mp3`], Buffer.concat(audio));
}

/** The lines are followed by `pauses`, in seconds, in turn. */
function makeEpisode(name, script, { pauses = [0.25], filter } = {}) {
  const [audio, chapters, cues] = [[], [], []];
  const seconds = () => Buffer.concat(audio).length / 2 / RATE;
  const clock = () => new Date(seconds() * 1000).toISOString().slice(14, 23);
  for (const [title, lines] of Object.entries(script)) {
    chapters.push({ startTime: Math.floor(seconds() * 1000) / 1000, title });
    for (const [speaker, text] of lines) {
      const start = clock();
      audio.push(speak(speaker, text), silence(pauses[cues.length % pauses.length]));
      cues.push(`${start} --> ${clock()}\n<v ${speaker}>${text}\n`);
    }
  }
  encode(name, audio, filter);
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
makeEpisode('episode-4', FOURTH, { pauses: [1.6, 1, 2.2, 1.3], filter: FAR_AWAY });
makeEpisode('episode-5', FIFTH, { pauses: [0.8], filter: UP_CLOSE });
BOOK.forEach((lines, n) =>
  encode(
    `book-${n + 1}`,
    lines.flatMap((line) => [speak('Robin', line), silence(0.8)]),
  ),
);
makeAlbum();
