import {
  anotherApp,
  archive,
  heard,
  kitOf,
  medians,
  ratio,
  serve,
  shareOfThread,
  stereo,
  timed,
  until,
  wait,
} from './kit.js';

const ITEMS = 1000;
const ROWS = 2000;

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The milliseconds of main thread that `action` and its painting take. */
async function work(action) {
  const before = await window.busySeconds();
  await action();
  await painted();
  return 1000 * ((await window.busySeconds()) - before);
}

async function settledShare() {
  await wait(1500);
  return shareOfThread(8000);
}

/** Counts a window's reads of storage from now on. */
function countReads({ Storage }) {
  const reads = { count: 0 };
  const { getItem } = Storage.prototype;
  Storage.prototype.getItem = function (key) {
    reads.count++;
    return getItem.call(this, key);
  };
  return reads;
}

/** Another copy of the app, which has yet to read what this one has stored. */
async function nextVisit() {
  let reads;
  const frame = await anotherApp({ prepare: (page) => (reads = countReads(page)) });
  return { reads, ...(await kitOf(frame)) };
}

/** A row that only gets its new number has not been rendered again. */
const isRewrite = ({ target, attributeName: name, oldValue }) =>
  !name || (name !== 'aria-posinset' && target.getAttribute(name) !== oldValue);

/** From the click until the current row is painted, in the middle of a queue of so many items. */
async function openBar(url, count) {
  const index = count / 2;
  const items = Array.from({ length: count }, (_, n) => ({
    identifier: n === index ? url : `${url}?n=${n}`,
    options: { metadata: { title: `Item ${n}` } },
  }));
  stereo.queue.replace(items, { index });
  await wait(500);
  const ms = await timed(async () => {
    document.querySelector('[aria-label="Open the player"]').click();
    do await painted();
    while (!document.querySelector('dialog:modal .stereo-queue [aria-current]'));
  });
  document.querySelector('[aria-label="Close the player"]').click();
  await until(() => !document.querySelector('dialog:modal'));
  return ms;
}

export default {
  async 'Main thread used, playing under the bar'() {
    await stereo.play(await serve('a.mp3', { seconds: 1200 }), { metadata: { title: 'Show' } });
    await heard();
    const alone = await settledShare();
    await archive.render('bar');
    await until(() => document.querySelector('.stereo-bar[data-state="playing"]'));
    return `${await settledShare()}; with no bar ${alone}`;
  },

  async 'Opening the bar with 10,000 items, against 100'() {
    const url = await serve('a.mp3', { seconds: 1200 });
    await stereo.play(url, { metadata: { title: 'Show' } });
    await archive.render('bar');
    await until(() => document.querySelector('.stereo-bar[data-state="playing"]'));
    const { long, short } = await medians(11, {
      long: () => openBar(url, 10_000),
      short: () => openBar(url, 100),
    });
    return ratio(long, short);
  },

  async 'A move in a queue of 1,000'() {
    for (let n = 0; n < ITEMS; n++)
      stereo.queue.add(`/${n}.mp3`, { metadata: { title: `Item ${n}` } });
    const shown = await work(() => archive.render('queue'));
    const list = await until(() => document.querySelector('.stereo-queue ol'));
    const touched = new Set();
    new MutationObserver((records) => {
      for (const { target, addedNodes } of records.filter(isRewrite))
        for (const node of [target.parentElement, target, ...addedNodes])
          touched.add(node.closest?.('li'));
    }).observe(list, {
      subtree: true,
      attributeOldValue: true,
      childList: true,
      characterData: true,
    });

    // Only the first rows are rendered, so each move is to or from one of them.
    const moves = [
      [900, 2],
      [2, 500],
      [3, 4],
      [700, 1],
      [4, 990],
    ];
    const [times, counts] = [[], []];
    for (const [from, to] of moves) {
      touched.clear();
      times.push(await work(() => stereo.queue.move(from, to)));
      counts.push([...touched].filter(Boolean).length);
    }
    const median = times.sort((a, b) => a - b)[moves.length >> 1];
    return `at most ${Math.max(...counts)} row written, in ${median.toFixed(0)} ms; shown in ${shown.toFixed(0)} ms`;
  },

  '2,000 rows of sound-progress': {
    config: { rememberPositions: true },
    async run() {
      const urls = Array.from({ length: ROWS }, (_, n) => `/episodes/${n}.mp3`);
      for (let n = 0; n < ROWS; n += 4) stereo.setFinished(urls[n], true);
      const app = await nextVisit();
      let renders = 0;
      const onRender = (percent) => (renders++, percent);
      const ms = await work(() => app.archive.render('progress', { urls, onRender }));
      const [reads, firstRenders] = [app.reads.count, renders];
      await work(() => app.stereo.setFinished(urls[1], true));
      return `${reads} read of storage, shown in ${ms.toFixed(0)} ms; a save re-renders ${renders - firstRenders}`;
    },
  },
};
