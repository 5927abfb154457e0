import { anotherApp, medians, ratio, serve, stereo, timed, until, wait } from './kit.js';

const MB = 1_000_000;
const config = { downloads: true };
const measure = (run) => ({ config, isOnDisk: true, run });

async function fileOf(megabytes, route) {
  const sample = await (await fetch(await serve('a.mp3', { seconds: 10 }))).arrayBuffer();
  const url = await serve('a.mp3', {
    seconds: (10 * megabytes * MB) / sample.byteLength,
    ...route,
  });
  // The host makes a file at its first request.
  await fetch(url, { headers: { Range: 'bytes=0-0' } });
  return url;
}

async function* chunksAt(url, send = fetch) {
  const reader = (await send(url, { cache: 'no-store' })).body.getReader();
  for (let step; !(step = await reader.read()).done;) yield step.value;
}

const speed = (megabytes, route) =>
  measure(async () => {
    const url = await fileOf(megabytes, route);
    const { plain, ours } = await medians(3, {
      plain: () =>
        timed(async () => {
          for await (const chunk of chunksAt(url)) void chunk;
        }),
      async ours() {
        const ms = await timed(() => stereo.downloads.add(url));
        await stereo.downloads.remove(url);
        return ms;
      },
    });
    const pace = (ms) => `${((megabytes * 1000) / ms).toFixed(1)} MB/s`;
    return `${(plain / ours).toFixed(2)}× (${pace(ours)} to ${pace(plain)})`;
  });

/** The host holds its files in memory, so a larger one is its file of 200 MB fetched so many times over. */
function repeatFile(url, times, size) {
  const send = window.fetch;
  async function* all() {
    for (let n = 0; n < times; n++) yield* chunksAt(url, send);
  }
  window.fetch = async () => {
    const chunks = all();
    async function pull(stream) {
      const { done, value } = await chunks.next();
      if (done) stream.close();
      else stream.enqueue(value);
    }
    return new Response(new ReadableStream({ pull }), {
      headers: { 'Content-Length': times * size },
    });
  };
}

const heapGrowth = (times) =>
  measure(async () => {
    const url = await fileOf(200);
    if (times > 1) {
      const { headers } = await fetch(url, { method: 'HEAD' });
      repeatFile(url, times, Number(headers.get('content-length')));
    }
    await stereo.downloads.ready;
    const before = await window.heapBytes();
    let most = 0;
    const adding = stereo.downloads.add(url);
    while (/waiting|running/.test(stereo.downloads.find(url).status)) {
      most = Math.max(most, (await window.heapBytes()) - before);
      await wait(50 * times);
    }
    const { size } = await adding;
    await stereo.downloads.remove(url);
    return `${(most / MB).toFixed(1)} MB at most, for ${(size / MB).toFixed(0)} MB`;
  });

async function bootAgain(settings) {
  const src = `/?${new URLSearchParams({ config: JSON.stringify(settings) })}`;
  const frame = await anotherApp({ src });
  return { frame, app: frame.contentWindow.archive };
}

/** The service is made by this very play, which is the worst case. */
async function firstPlay(settings, url) {
  const { frame, app } = await bootAgain(settings);
  const ms = await timed(() => app.stereo.play(url));
  await wait(300);
  frame.remove();
  return ms;
}

export default {
  'Speed of a download at 100 Mbit/s, to fetch': speed(40, { rate: 12.5 * MB }),
  'Speed of a download from loopback, to fetch': speed(200),
  'Heap that a download of 200 MB takes': heapGrowth(1),
  'Heap that a download of 2 GB takes': heapGrowth(10),

  'Start of a stored hour, to a bare element on loopback': measure(async () => {
    const ROUNDS = 9;
    const url = await serve('a.mp3', { seconds: 3600 });
    const urls = Array.from({ length: ROUNDS }, (_, n) => `${url}?${n}`);
    await Promise.all(urls.map((one) => stereo.downloads.add(one)));
    // In a frame that has just booted, no copy is open yet.
    const { stereo: fresh } = (await bootAgain(config)).app;
    await fresh.downloads.ready;
    const moved = (find) => until(() => find()?.currentTime > 0);
    const { bare, ours } = await medians(ROUNDS, {
      async bare(round) {
        const element = new Audio();
        const ms = await timed(() => {
          Object.assign(element, { src: urls[round] }).play();
          return moved(() => element);
        });
        element.removeAttribute('src');
        element.load();
        await wait(200);
        return ms;
      },
      async ours(round) {
        const ms = await timed(async () => {
          const { sound } = await fresh.play(urls[round]);
          await moved(() => sound.audioElement);
        });
        fresh.removeSound(urls[round]);
        await wait(200);
        return ms;
      },
    });
    return ratio(ours, bare);
  }),

  'Delay of the first play with 500 stored episodes': measure(async () => {
    const [stored, url] = [
      await serve('a.mp3', { seconds: 2 }),
      await serve('b.mp3', { seconds: 60 }),
    ];
    const metadata = { title: 'An episode', description: 'About it. '.repeat(50) };
    async function delay() {
      const { off, on } = await medians(9, {
        off: () => firstPlay({}, url),
        on: () => firstPlay(config, url),
      });
      return `${(on - off).toFixed(0)} ms (${on.toFixed(0)} ms to ${off.toFixed(0)} ms without downloads)`;
    }
    const withNone = await delay();
    for (let n = 0; n < 500; n++) await stereo.downloads.add(`${stored}?${n}`, { metadata });
    return `${await delay()}; with none stored ${withNone}`;
  }),

  'Script to play one MP3, with downloads: true': measure(async () => {
    await stereo.play(await serve('a.mp3', { seconds: 600 }));
    await wait(2000);
    return `${((await window.scriptBytes()) / 1000).toFixed(1)} kB gzipped`;
  }),
};
