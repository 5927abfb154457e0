import FakeMediaElement from 'ember-stereo/test-support/utils/fake-media-element';
import { module, test } from 'qunit';
import { wait } from '../helpers/ears';
import { missing, serve, station } from '../helpers/host';

/** The rest, such as `progress`, come as often and as early as the network has it. */
const EVENTS = [
  'loadstart',
  'loadedmetadata',
  'loadeddata',
  'play',
  'playing',
  'pause',
  'seeking',
  'seeked',
  'ended',
  'error',
  'emptied',
  'volumechange',
  'ratechange',
];

const KINDS = {
  real: {
    make: () => new Audio(),
    file: () => serve('a.wav', { seconds: 2, notes: [440] }),
    live: () => station({ live: 'aac' }),
    bad: missing,
  },
  fake: {
    make: () => new FakeMediaElement(),
    file: () => '/good/2000/a.wav',
    live: () => '/good/stream/a.aac',
    bad: () => '/bad/gone/a.mp3',
  },
};

const next = (element, name) =>
  new Promise((resolve) => element.addEventListener(name, resolve, { once: true }));
const outcome = (promise) =>
  promise.then(
    () => 'resolved',
    ({ name }) => name,
  );

const CASES = {
  async 'loading a file'(element, { file }) {
    const before = [element.readyState, element.duration];
    element.src = await file();
    await next(element, 'canplaythrough');
    return [before, element.duration, element.readyState, element.seekable.end(0)];
  },
  async 'playing before it has loaded, then pausing'(element, { file }) {
    element.src = await file();
    const result = await outcome(element.play());
    element.pause();
    await next(element, 'pause');
    return result;
  },
  async 'seeking while paused'(element, { file }) {
    element.src = await file();
    await next(element, 'canplaythrough');
    element.currentTime = 1.5;
    const atOnce = [element.currentTime, element.seeking];
    await next(element, 'seeked');
    return atOnce;
  },
  async 'playing to the end'(element, { file }) {
    element.src = await file();
    await next(element, 'canplaythrough');
    element.currentTime = 1.7;
    await next(element, 'seeked');
    element.play();
    await next(element, 'ended');
    return element.currentTime;
  },
  async 'a source that fails'(element, { bad }) {
    element.src = await bad();
    return [await outcome(element.play()), element.error.code, element.networkState];
  },
  async 'a pause that interrupts a play'(element, { file }) {
    element.src = await file();
    await next(element, 'loadstart');
    const result = outcome(element.play());
    element.pause();
    await next(element, 'canplaythrough');
    return result;
  },
  async 'a stream'(element, { live }) {
    element.src = await live();
    await element.play();
    return element.duration;
  },
  async 'letting go of a source'(element, { file }) {
    element.src = await file();
    await next(element, 'canplaythrough');
    element.removeAttribute('src');
    element.load();
    await next(element, 'emptied');
    return [element.readyState, element.currentTime, element.duration];
  },
  async 'volume and speed'(element) {
    Object.assign(element, { volume: 0.5, playbackRate: 2, muted: true });
    return outcome((async () => (element.volume = 2))());
  },
};

async function observe(kind, run) {
  const element = Object.assign(kind.make(), { preload: 'auto' });
  const events = [];
  for (const name of EVENTS) element.addEventListener(name, () => events.push(name));
  const result = await run(element, kind);
  await wait(50);
  const seen = { result, events: [...events], paused: element.paused, ended: element.ended };
  element.removeAttribute('src');
  element.load();
  return seen;
}

module('Playback | the fake is like a real element', function () {
  test.each('in', CASES, async function (assert, run) {
    assert.deepEqual(await observe(KINDS.fake, run), await observe(KINDS.real, run));
  });
});
