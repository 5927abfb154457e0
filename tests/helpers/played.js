import { holding } from './ears';

const EVENTS = ['timeupdate', 'pause', 'seeking'];

function lengthOf(ranges) {
  const lengths = Array.from({ length: ranges.length }, (_, n) => ranges.end(n) - ranges.start(n));
  return lengths.reduce((sum, length) => sum + length, 0);
}

/**
 * Gives a function that tells how many seconds the elements have played in this test, by their own
 * `played`. That is exact at any speed, but is lost with the source, so it is read as they go.
 */
export function setupPlayed(hooks) {
  const bySource = new Map();
  let timer;

  function read({ src, played }) {
    if (src) bySource.set(src, Math.max(bySource.get(src) ?? 0, lengthOf(played)));
  }
  const onEvent = ({ target }) => read(target);

  hooks.beforeEach(() => {
    bySource.clear();
    timer = setInterval(() => {
      for (const element of holding()) {
        read(element);
        for (const name of EVENTS) element.addEventListener(name, onEvent, { capture: true });
      }
    }, 20);
  });
  hooks.afterEach(() => clearInterval(timer));

  return () => [...bySource.values()].reduce((sum, seconds) => sum + seconds, 0);
}
