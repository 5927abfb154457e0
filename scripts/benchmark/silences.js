import { heard, listen, serve, stereo, timed, wait } from './kit.js';

const { command } = window;
const station = () => serve('a.mp3', { live: 'mp3' });
const episode = (route) => serve('a.mp3', { seconds: 600, ...route });

async function kill(url) {
  await command('set', url, { status: 404 });
  await command('cut', url);
}

const FAULTS = {
  cut: (url) => command('cut', url),
  end: (url) => command('end', url),
  async freeze(url) {
    await command('freeze', url);
    await command('set', url, { rate: 0 });
  },
  kill,
  async hang(url) {
    await command('set', url, { hang: true });
    await command('freeze', url);
  },
};

async function silenceAfter(fault, sources, options) {
  const urls = await Promise.all(sources);
  await stereo.play(urls, options);
  await wait(7000);
  await FAULTS[fault](urls[0]);
  return `${(await listen(9000)).silence} ms`;
}

async function returnOf(url) {
  await stereo.play(url, { live: true });
  await kill(url);
  await wait(30_000);
  await command('set', url, { status: 0 });
  return `back ${((await timed(() => heard(undefined, 30_000))) / 1000).toFixed(1)} s after the host`;
}

export default {
  async 'The first host never answers'() {
    const urls = [await episode({ hang: true }), await episode()];
    return `first sound after ${(await timed(() => (stereo.play(urls), heard()))).toFixed(0)} ms`;
  },
  'A live socket is cut': () => silenceAfter('cut', [station()]),
  'The server ends a live socket': () => silenceAfter('end', [station()]),
  'A live socket freezes': () => silenceAfter('freeze', [station()]),
  'A cut on the Icecast connection': () =>
    silenceAfter('cut', [station()], { useConnections: 'Icecast' }),
  'A station dies, and has a mirror': () => silenceAfter('kill', [station(), station()]),
  'A station hangs, and has a mirror': () => silenceAfter('hang', [station(), station()]),
  'A file dies halfway, and has a mirror': () =>
    silenceAfter('kill', [episode({ rate: 17_000 }), episode()]),
  'A file freezes halfway': () => silenceAfter('freeze', [episode({ rate: 17_000 })]),
  'A 30 s outage of a station': async () => returnOf(await station()),
  'A 30 s outage of live HLS': async () => returnOf(await serve('a.m3u8', { hls: 'live' })),
};
