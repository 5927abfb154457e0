// Listens to the browser's own elements, so that "heard" never rests on what the addon says.
export const elements = new Set();
/** Those yet to say that they can play. On a busy page a clock can move before that is heard. */
const untold = new WeakSet();

const create = Document.prototype.createElement;
Document.prototype.createElement = function (...args) {
  const element = create.apply(this, args);
  if (!(element instanceof HTMLMediaElement)) return element;
  elements.add(element);
  untold.add(element);
  for (const name of ['canplay', 'playing'])
    element.addEventListener(name, () => untold.delete(element));
  element.addEventListener('emptied', () => untold.add(element));
  return element;
};

export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(test, limit = 10_000) {
  const deadline = performance.now() + limit;
  for (let value; performance.now() < deadline; await wait(5))
    if ((value = await test())) return value;
  throw new Error(`Gave up waiting for ${test}`);
}

export const holding = () => [...elements].filter((element) => element.getAttribute('src'));

/** Each call gives the audible elements whose clocks have moved since the last. */
function sampler() {
  const clocks = new Map();
  return () =>
    holding().filter((element) => {
      const step = element.currentTime - clocks.get(element);
      clocks.set(element, element.seeking ? NaN : element.currentTime);
      return step > 0 && step < 1 && !element.paused && !element.muted && element.volume > 0;
    });
}

/** The next element heard, or the next whose audio is this many seconds long. */
export function heard(seconds, limit) {
  const sample = sampler();
  const fits = ({ duration }) => !seconds || Math.abs(duration - seconds) < 0.6;
  return until(() => sample().find((element) => !untold.has(element) && fits(element)), limit);
}

export async function heardOver(ms = 400) {
  const sample = sampler();
  sample();
  await wait(ms);
  return sample();
}

/** The longest silence over `ms`, and whether two elements were ever audible together. */
export async function listen(ms) {
  const sample = sampler();
  const start = performance.now();
  const result = { silence: 0, overlapped: false };
  for (let lastHeard = start; performance.now() - start < ms; await wait(5)) {
    if (sample().length) lastHeard = performance.now();
    result.silence = Math.max(result.silence, Math.round(performance.now() - lastHeard));
    result.overlapped ||=
      holding().filter(({ paused, muted, readyState }) => !paused && !muted && readyState > 2)
        .length > 1;
  }
  return result;
}
