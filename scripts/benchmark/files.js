// A podcast's episode on a phone's link, by `play` and by the queue, beside a bare element.
import { heard, medians, ratio, serve, stereo, timed, until, wait } from './kit.js';

const HOUR = 3600;
const BYTES_PER_SECOND = 16_000;
/** 1.6 Mbit/s, with answers 200 ms late. */
const PHONE = { rate: 200_000, delay: 200 };
const EPISODE = { seconds: HOUR / 2 };
const WITH_COVER = { pieces: [{ cover: 730_000 }, { tune: HOUR / 2 }] };

/** Each starts a URL at that second, and returns what stops it. */
const ROUTES = {
  bare(url, seconds) {
    const element = Object.assign(document.createElement('audio'), { src: `${url}#t=${seconds}` });
    element.play();
    return () => (element.removeAttribute('src'), element.load());
  },
  play(url, seconds) {
    stereo.play(url, { position: seconds * 1000 });
    return () => stereo.stop();
  },
  queue(url, seconds) {
    stereo.queue.add(url, { position: seconds * 1000 });
    stereo.queue.play();
    return () => (stereo.stop(), stereo.queue.clear());
  },
};

/** Gives each route's median of what `measure` makes of it. */
function byRoute(rounds, measure) {
  const contenders = Object.entries(ROUTES).map(([name, start]) => [name, () => measure(start)]);
  return medians(rounds, Object.fromEntries(contenders));
}

const starts = (route, seconds, rounds) => async () => {
  const url = await serve('a.mp3', { ...route, ...PHONE });
  // The host puts a file together at its first request.
  await (await fetch(url)).body.cancel();
  let count = 0;
  const { bare, play, queue } = await byRoute(rounds, async (start) => {
    let stop;
    const ms = await timed(() => ((stop = start(`${url}?${count++}`, seconds)), heard(0, 30_000)));
    stop();
    await wait(100);
    return ms;
  });
  return `play ${ratio(play, bare)}; queue ${ratio(queue, bare)}`;
};

/** Moves an element on. Resolves with whether it had the audio there. */
async function step(element, limit, seconds = 30) {
  element.currentTime += seconds;
  return until(() => !element.seeking && element.readyState > 2, limit).catch(() => false);
}

const secondsAhead = ({ buffered, currentTime }) => buffered.end(buffered.length - 1) - currentTime;

export default {
  'An episode starts': starts(EPISODE, 0, 7),
  'An episode resumes': starts(EPISODE, 900, 7),
  'An episode with a large cover starts': starts(WITH_COVER, 0, 3),
  'An episode with a large cover resumes': starts(WITH_COVER, 900, 3),

  async 'Buffered audio when the host goes'() {
    const { bare, play, queue } = await byRoute(1, async (start) => {
      const url = await serve('a.mp3', { ...EPISODE, delay: PHONE.delay });
      const stop = start(url, 0);
      const element = await heard();
      await wait(3000);
      await window.command('set', url, { hang: true });
      await window.command('cut', url);
      let seconds = 0;
      while (seconds < EPISODE.seconds - 60 && (await step(element, 1000))) seconds += 30;
      stop();
      return seconds;
    });
    const told = (seconds) => `${(seconds / bare).toFixed(2)}× (${seconds} s to ${bare} s)`;
    return `play ${told(play)}; queue ${told(queue)}`;
  },

  async 'Bytes and requests over a whole episode'() {
    const costs = {};
    for (const [name, start] of Object.entries(ROUTES)) {
      const url = await serve('a.mp3', { ...EPISODE, rate: 20 * PHONE.rate, delay: PHONE.delay });
      const stop = start(url, 0);
      const element = await heard();
      while (element.currentTime < EPISODE.seconds - 40) {
        // A step beyond what is buffered would be a seek, with a request of its own.
        await until(() => secondsAhead(element) > 6);
        await step(element, undefined, Math.min(30, secondsAhead(element) - 4));
      }
      stop();
      const { requests } = await window.command('log', url);
      costs[name] = { bytes: await window.command('sent', url), requests: requests.length };
    }
    const told = ({ bytes, requests }) =>
      `${(bytes / costs.bare.bytes).toFixed(2)}× the bytes, ${requests} requests to ${costs.bare.requests}`;
    const share = costs.bare.bytes / EPISODE.seconds / BYTES_PER_SECOND;
    return `play ${told(costs.play)}; queue ${told(costs.queue)}; bare ${share.toFixed(2)}× the file`;
  },

  async 'Heap for a book of one hour and of ten'() {
    const figures = [];
    for (const hours of [1, 10]) {
      const before = await window.heapBytes();
      const stop = ROUTES.queue(await serve('a.mp3', { seconds: hours * HOUR }), 0);
      const element = await heard();
      let most = 0;
      for (let tenth = 0; tenth < 10; tenth++) {
        stereo.position = (tenth / 10) * hours * HOUR * 1000;
        for (let steps = 0; steps < 10; steps++) await step(element);
        most = Math.max(most, (await window.heapBytes()) - before);
      }
      stop();
      figures.push(`${(most / 1e6).toFixed(1)} MB for ${hours} h`);
    }
    return figures.join('; ');
  },
};
