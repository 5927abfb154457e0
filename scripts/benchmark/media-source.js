// What the Icecast connection and the gapless queue hold, fetch and cost.
import { elements, heard, medians, ratio, serve, stereo, timed, until, wait } from './kit.js';

const HOUR = 3600;
const BYTES_PER_SECOND = 16_000;
/** The host answers this late, as one across a network would. */
const delay = 40;

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** What the browser holds for all elements, whatever part of it a sound's own view shows. */
function bufferedSeconds() {
  let seconds = 0;
  for (const element of elements) {
    const ranges = Reflect.get(HTMLMediaElement.prototype, 'buffered', element);
    for (let n = 0; n < ranges.length; n++) seconds += ranges.end(n) - ranges.start(n);
  }
  return seconds;
}

/** Runs `step` so many times and then to ten times as many, and tells what is held after each. */
async function heldAfterTenTimes(count, unit, step) {
  const before = await window.heapBytes();
  const figures = [];
  let most = 0;
  for (let done = 1; done <= 10 * count; done++) {
    await step();
    most = Math.max(most, bufferedSeconds());
    if (done !== count && done !== 10 * count) continue;
    const heap = megabytes((await window.heapBytes()) - before);
    figures.push(`${heap} of heap and at most ${most.toFixed(0)} s buffered after ${unit(done)}`);
  }
  return figures.join('; ');
}

function countFetchedBytes() {
  const fetched = { bytes: 0 };
  const { read } = ReadableStreamDefaultReader.prototype;
  ReadableStreamDefaultReader.prototype.read = async function () {
    const result = await read.call(this);
    fetched.bytes += result.value?.length ?? 0;
    return result;
  };
  return fetched;
}

async function startOf(start, stop) {
  const url = await serve('a.mp3', { seconds: 120, delay });
  const ms = await timed(() => (start(url), heard()));
  stop();
  await wait(100);
  return ms;
}

export default {
  async 'An hour of timeShift at 128 kbit/s'() {
    const url = await serve('a.mp3', { live: 'mp3' });
    const { sound } = await stereo.play(url, { useConnections: 'Icecast', timeShift: HOUR * 1000 });
    // By then the server's burst has been measured, and what follows counts as time on the air.
    await wait(5500);
    stereo.pause();
    const before = await window.heapBytes();
    await window.command('set', url, { burst: HOUR + 600 });
    await until(() => sound.behindLive > (HOUR + 590) * 1000, 60_000);
    const held = (await window.heapBytes()) - before;
    return `${(held / HOUR / BYTES_PER_SECOND).toFixed(2)}× its bytes (${megabytes(held)})`;
  },

  // The host runs ahead and the element is moved along, so that an hour takes seconds.
  async 'A station, played ten times as long'() {
    await stereo.play(await serve('a.mp3', { live: 'mp3', burst: HOUR + 600 }), {
      useConnections: 'Icecast',
    });
    const element = await heard();
    return heldAfterTenTimes(
      18,
      (steps) => `${steps / 3} min`,
      async () => {
        const { currentTime } = element;
        await until(() => element.buffered.end(element.buffered.length - 1) > currentTime + 25);
        element.currentTime += 20;
        await until(() => !element.seeking);
      },
    );
  },

  async 'A queue, with ten times the items'() {
    const url = await serve('a.mp3', { seconds: 60 });
    for (let n = 0; n < 64; n++) stereo.queue.add(`${url}?${n}`);
    await stereo.queue.play();
    return heldAfterTenTimes(
      4,
      (items) => `${items} items`,
      async () => {
        const { index } = stereo.queue;
        await wait(100);
        stereo.position = stereo.duration - 1100;
        await until(() => stereo.queue.index > index);
      },
    );
  },

  async 'A three-hour file in a queue, seeked twice'() {
    const fetched = countFetchedBytes();
    stereo.queue.add(await serve('a.mp3', { seconds: 3 * HOUR }));
    await stereo.queue.play();
    for (const hours of [1, 2]) {
      await wait(1000);
      stereo.position = hours * HOUR * 1000;
      await heard();
    }
    await wait(1000);
    const whole = megabytes(3 * HOUR * BYTES_PER_SECOND);
    return `${megabytes(fetched.bytes)} of ${whole} read, ${bufferedSeconds().toFixed(0)} s buffered`;
  },

  async 'Play to first sound, first item of a queue'() {
    const { queue } = stereo;
    let element;
    const { bare, ours } = await medians(31, {
      bare: () =>
        startOf(
          (src) => (element = Object.assign(document.createElement('audio'), { src })).play(),
          () => (element.removeAttribute('src'), element.load()),
        ),
      ours: () =>
        startOf(
          (url) => (queue.add(url), queue.play()),
          () => (stereo.stop(), queue.clear()),
        ),
    });
    return ratio(ours, bare);
  },
};
