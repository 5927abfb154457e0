// What the measures share. Like them, it runs in the page.
import { until, wait } from '/ears.js';

export { elements, heard, listen, until, wait } from '/ears.js';

export const { archive } = window;
export const { stereo } = archive;

let routes = 0;
export const serve = (name, route) =>
  window.command('add', `/${Date.now()}-${routes++}/${name}`, route);

export async function timed(action) {
  const began = performance.now();
  await action();
  return performance.now() - began;
}

/** The share of the main thread that the page uses over the next so many milliseconds. */
export async function shareOfThread(ms) {
  const before = await window.busySeconds();
  const taken = await timed(() => wait(ms));
  return `${((100_000 * ((await window.busySeconds()) - before)) / taken).toFixed(1)}%`;
}

/** A frame with another copy of the app. `prepare` has its window before the app starts. */
export async function anotherApp({ src = location.href, prepare } = {}) {
  const frame = Object.assign(document.createElement('iframe'), { src });
  document.body.append(frame);
  // A new frame keeps its window for its first page.
  prepare?.(frame.contentWindow);
  await until(() => frame.contentWindow.archive);
  return frame;
}

/** That copy's own kit. Loading it makes its service. */
export const kitOf = (frame) => frame.contentWindow.eval("import('/kit.js')");

/** Runs the contenders in turn, round after round, so that noise falls on all alike. Gives each one's median. */
export async function medians(rounds, contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // One that leaves the audio output idle slows the next, so the order alternates.
    const turns = Object.entries(contenders);
    for (const [name, run] of round % 2 ? turns.reverse() : turns)
      times[name].push(await run(round));
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

export const ratio = (ms, base) =>
  `${(ms / base).toFixed(2)}× (${ms.toFixed(0)} ms to ${base.toFixed(0)} ms)`;

/** For a measure that `isRecorded`: the seams in the noise that plays while `action` runs. */
export async function recorded(action) {
  await window.startRecording();
  await wait(200);
  await action();
  const { seams, silence, skip, tail } = await window.stopRecording();
  if (tail > 500) return `silent from then on (${(tail / 1000).toFixed(1)} s recorded)`;
  const count = seams.length > 1 ? `, in ${seams.length} seams` : '';
  return `${silence} ms silent, ${Math.abs(skip)} ms ${skip < 0 ? 'repeated' : 'skipped'}${count}`;
}
