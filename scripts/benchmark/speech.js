// What trimSilence, evenLoudness and a book of many files cost, and what trimming saves.
import { heard, medians, ratio, serve, shareOfThread, stereo, timed, until, wait } from './kit.js';

const HOUR = 3600;
/** Half an hour of soft speech with long pauses, encoded as most podcasts are. */
const EPISODE = { pieces: [{ talk: [51, '-ar 44100 -ac 2 -b:a 128k'] }] };
/** Over ten hours of it, at a rate that the host can hold. */
const LONG_READING = { pieces: [{ talk: [1030, '-b:a 24k'] }] };
const NEARBY = { delay: 40 };
/** 1.6 Mbit/s, with answers 200 ms late. */
const PHONE = { rate: 200_000, delay: 200 };

const setSwitches = (isOn) => Object.assign(stereo, { trimSilence: isOn, evenLoudness: isOn });

/** The host puts a file together at its first request, which must not be a timed one. */
async function prepared(route) {
  const url = await serve('a.mp3', route);
  await (await fetch(url)).body.cancel();
  return url;
}

async function startOf(identifier, options) {
  const ms = await timed(() => (stereo.play(identifier, options), heard()));
  stereo.stop();
  stereo.removeSound(identifier);
  await wait(100);
  return ms;
}

const starts = (link, rounds) => async () => {
  const url = await prepared({ ...EPISODE, ...link });
  let count = 0;
  const start = (isOn, options) => () => (setSwitches(isOn), startOf(`${url}?${count++}`, options));
  const { on, off, reader } = await medians(rounds, {
    on: start(true),
    off: start(false),
    reader: start(false, { gapless: true }),
  });
  return `${ratio(on, off)}; to the reader ${ratio(on, reader)}`;
};

/** Counts what reaches the analysis. A little is decoded twice, where two pieces meet. */
function countDecodedSeconds() {
  const decoded = { seconds: 0 };
  const { decodeAudioData } = BaseAudioContext.prototype;
  BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
    const buffer = await decodeAudioData.call(this, bytes);
    decoded.seconds += buffer.duration;
    return buffer;
  };
  return decoded;
}

const secondsAhead = ({ buffered, currentTime }) => buffered.end(buffered.length - 1) - currentTime;

async function shareSaved(name) {
  const before = stereo.timeSaved;
  const { sound } = await stereo.play(await serve('a.mp3', { recording: `demo/${name}.mp3` }));
  await heard();
  const { duration } = sound;
  const taken = await timed(() => new Promise((resolve) => stereo.one('audio-ended', resolve)));
  const percent = (ms) => `${((100 * ms) / duration).toFixed(0)}%`;
  return `${percent(duration - taken)} by the clock, ${percent(stereo.timeSaved - before)} by timeSaved`;
}

export default {
  'A start with both switches on': starts(NEARBY, 31),
  "A start with both switches on, on a phone's link": starts(PHONE, 11),

  async 'Main thread with both switches on'() {
    const url = await prepared(EPISODE);
    const figures = [];
    for (const isOn of [true, false]) {
      setSwitches(isOn);
      stereo.play(`${url}?${isOn}`, { gapless: true });
      const [first, later] = [await shareOfThread(5000), await shareOfThread(20_000)];
      figures.push(`${isOn ? 'on' : 'off'}: ${first} over the first 5 s, then ${later}`);
    }
    return figures.join('; ');
  },

  async 'Longest task with both switches on'() {
    const url = await prepared(EPISODE);
    await window.startTrace();
    setSwitches(true);
    await stereo.play(url);
    for (const minutes of [10, 20]) {
      await wait(4000);
      stereo.position = minutes * 60_000;
    }
    await wait(4000);
    return `${(await window.longestTask()).toFixed(0)} ms`;
  },

  // Each step stays within the buffer, so no audio is passed over and one analysis reads all of it.
  async 'Heap with both switches on, after one hour and ten'() {
    const decoded = countDecodedSeconds();
    const url = await prepared(LONG_READING);
    const before = await window.heapBytes();
    setSwitches(true);
    await stereo.play(url);
    const element = await heard();
    const figures = [];
    for (const hours of [1, 10]) {
      while (stereo.position < hours * HOUR * 1000) {
        await until(() => !element.seeking && secondsAhead(element) > 20);
        stereo.position += (secondsAhead(element) - 10) * 1000;
      }
      const heap = ((await window.heapBytes()) - before) / 1e6;
      figures.push(
        `${heap.toFixed(1)} MB after ${hours} h (${(decoded.seconds / HOUR).toFixed(1)} h decoded)`,
      );
    }
    return figures.join('; ');
  },

  async "Time saved on the demo's speech"() {
    stereo.trimSilence = true;
    return `slow episode ${await shareSaved('episode-4')}; book ${await shareSaved('book-1')}`;
  },

  async 'A start of a book of 2,000 parts'() {
    const url = await serve('a.mp3', { seconds: 120, ...NEARBY });
    let count = 0;
    const start = (length) => () => {
      const book = count++;
      const parts = Array.from({ length }, (_, n) => ({
        url: `${url}?${book}-${n}`,
        duration: 120_000,
        title: `Chapter ${n + 1}`,
      }));
      return startOf(`book:${book}`, { parts });
    };
    const { long, short } = await medians(31, { long: start(2000), short: start(2) });
    return ratio(long, short);
  },
};
