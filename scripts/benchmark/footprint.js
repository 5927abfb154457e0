import { elements, heard, serve, stereo, wait } from './kit.js';

async function scriptFor(route) {
  await stereo.play(await serve('a.mp3', route));
  await heard();
  await wait(2000);
  return `${((await window.scriptBytes()) / 1000).toFixed(1)} kB gzipped`;
}

export default {
  'Script to play one short MP3': () => scriptFor({ seconds: 30 }),

  'Script to play a station, with recovery': () => scriptFor({ live: 'mp3' }),

  async 'Timers fired in 3 s while nothing plays'() {
    let fired = 0;
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
      const set = window[name];
      window[name] = (callback, ms) => set((...args) => (fired++, callback(...args)), ms);
    }
    await stereo.play(await serve('a.mp3', { seconds: 600 }));
    await stereo.play(await serve('a.mp3', { live: 'mp3' }));
    await stereo.play(await serve('a.m3u8', { hls: 'live' }));
    stereo.pause();
    await wait(1500);
    fired = 0;
    await wait(3000);
    // One of them is that wait's own.
    return `${fired - 1}`;
  },

  async 'Heap for each of 2,000 sounds played'() {
    const url = await serve('a.mp3', { seconds: 2 });
    const heapAfter = async (from, to) => {
      for (let n = from; n < to; n++)
        await stereo.play(`${url}?${n}`, { metadata: { title: `Episode ${n}` } });
      elements.clear();
      return window.heapBytes();
    };
    const before = await heapAfter(0, 200);
    return `${(((await heapAfter(200, 2200)) - before) / 2000 / 1000).toFixed(1)} kB`;
  },
};
