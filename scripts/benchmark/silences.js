// What a listener hears at each fault, from the recorded output, beside what a bare element gives.
import { heard, recorded, serve, stereo, timed, until, wait } from './kit.js';

const { command } = window;
const set = (url, fields) => command('set', url, fields);
const station = () => serve('a.mp3', { live: 'mp3', noise: true });
const episode = (route) => serve('a.mp3', { seconds: 120, noise: true, ...route });
/** It arrives just faster than it plays. */
const slowEpisode = () => episode({ rate: 17_000 });

const cut = (url) => command('cut', url);
const end = (url) => command('end', url);

async function kill(url) {
  await set(url, { status: 404 });
  await cut(url);
}

/** A new socket is answered, and at full speed. */
async function freeze(url) {
  await command('freeze', url);
  await set(url, { rate: 0 });
}

async function hang(url) {
  await set(url, { hang: true });
  await command('freeze', url);
}

async function stall(url) {
  await set(url, { held: true });
  setTimeout(() => set(url, { held: false }), 7000);
}

const PLAYERS = {
  ours: (urls, options) => stereo.play(urls, options),
  bare: ([src]) => Object.assign(document.createElement('audio'), { src }).play(),
};

/** The fault comes 6 s in, when a station has shown itself to be one. The buffered audio then runs out, and any seam comes by `ms`. */
function fault(name, happen, sources, { options, ms = 7000, hasBare = true } = {}) {
  const measure = (player) => ({
    isRecorded: true,
    async run() {
      const urls = await Promise.all(sources.map((source) => source()));
      await PLAYERS[player](urls, options);
      await wait(6000);
      return recorded(() => happen(urls[0]).then(() => wait(ms)));
    },
  });
  return {
    [name]: measure('ours'),
    ...(hasBare && { [`${name}: bare element`]: measure('bare') }),
  };
}

const outage = (source) => ({
  isRecorded: true,
  async run() {
    const url = await source();
    await stereo.play(url, { live: true });
    await kill(url);
    await wait(30_000);
    await set(url, { status: 0 });
    const ms = await timed(() => until(() => !stereo.isReconnecting, 30_000).then(() => heard()));
    return `back ${(ms / 1000).toFixed(1)} s after the host`;
  },
});

const onIcecast = { options: { useConnections: 'Icecast' }, hasBare: false };
// A bare element has no mirrors, and so fares as with a cut or a frozen socket.
const withMirror = { ms: 8000, hasBare: false };

/** Two joins, in a programme that was cut into files at no frame's edge. */
const album = (extension, route) => ({
  isRecorded: true,
  async run() {
    for (const [from, seconds] of [
      [0, 2.51],
      [2.51, 2.51],
      [5.02, 4],
    ]) {
      stereo.queue.add(await serve(`a.${extension}`, { noise: true, from, seconds, ...route }));
    }
    await stereo.queue.play();
    await heard();
    return recorded(() => wait(6000));
  },
});

export default {
  'A 30 s outage of a station': outage(station),
  'A 30 s outage of live HLS': outage(() => serve('a.m3u8', { hls: 'live' })),
  async 'The first host never answers'() {
    const urls = [await episode({ hang: true }), await episode()];
    return `first sound after ${(await timed(() => (stereo.play(urls), heard()))).toFixed(0)} ms`;
  },
  ...fault('A live socket is cut', cut, [station]),
  ...fault('The server ends a live socket', end, [station]),
  ...fault('A live socket freezes', freeze, [station]),
  ...fault('The link stalls for 7 s', stall, [station], { ms: 11_000 }),
  ...fault('A cut on the Icecast connection', cut, [station], onIcecast),
  ...fault('A freeze on the Icecast connection', freeze, [station], onIcecast),
  ...fault('A station dies, and has a mirror', kill, [station, station], withMirror),
  ...fault('A station hangs, and has a mirror', hang, [station, station], withMirror),
  ...fault('A file dies halfway, and has a mirror', kill, [slowEpisode, episode]),
  ...fault('A file freezes halfway', freeze, [slowEpisode]),
  'Two joins in a queue of MP3s': album('mp3'),
  'Two joins in a queue of M4As': album('m4a'),
  'Two joins in a queue, with no CORS': album('mp3', { cors: false }),
};
