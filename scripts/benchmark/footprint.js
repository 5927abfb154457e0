import { elements, heard, serve, stereo, wait } from './kit.js';

const script = (route, api) => ({
  config: { api },
  async run() {
    await stereo.play(await serve('a.mp3', route));
    await heard();
    await wait(2000);
    const kilobytes = (await window.scriptBytes()) / 1000;
    return `${kilobytes.toFixed(1)} kB gzipped`;
  },
});

export default {
  'Script to play one MP3': script({ seconds: 600 }, 5),
  'Script to play one MP3, with api: 6': script({ seconds: 600 }, 6),
  'Script to play a station': script({ live: 'mp3' }, 5),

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

  async 'Heap for each of 1,000 sounds played'() {
    const url = await serve('a.mp3', { seconds: 2 });
    const heapAfter = async (from, to) => {
      for (let n = from; n < to; n++)
        await stereo.play(`${url}?${n}`, { metadata: { title: `Episode ${n}` } });
      elements.clear();
      return window.heapBytes();
    };
    const before = await heapAfter(0, 100);
    return `${(((await heapAfter(100, 1100)) - before) / 1000 / 1000).toFixed(1)} kB`;
  },
};
