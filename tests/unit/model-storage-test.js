import { settled } from '@ember/test-helpers';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { test } from 'qunit';
import { absolute, eachApi, setupFake } from '../helpers';
import {
  closeTab,
  openTab,
  setupDownloads,
  setupLosableDatabase,
  stored,
} from '../helpers/downloads';
import { until } from '../helpers/ears';
import { hasLostParts, maybeFlip, optionsWith, switchesOf } from '../helpers/model';
import { same } from '../helpers/property';

const LENGTH = 600_000;
const FILES = [0, 1, 2, 3].map((n) => absolute(`/good/${LENGTH}/${n}.mp3`));
const CONFIG = { rememberSession: true, rememberPositions: true };

const ignore = () => {};

/** A listener whose page reloads, who has a second tab, and whose storage and host fail. They remember what is theirs. */
class Listener {
  tab = openTab(CONFIG);
  /** It was opened at the start, and has been left alone since. */
  oldTab = openTab(CONFIG);
  queue = [];
  places = new Map();
  downloads = new Set();
  /** The item that they are on, and whether they should hear it. */
  on;
  isPlaying = false;
  isHostDown = false;
  switches = [false, false];

  constructor(database, optionsOf) {
    Object.assign(this, { database, optionsOf });
  }

  /** Asks for an item. One that is stored must play, and so must any while the host is up. */
  async ask(url, play) {
    const mustPlay = !this.isHostDown || this.downloads.has(url);
    if (!mustPlay && !this.places.get(url)) return;
    this.tab.pause();
    await play().catch(ignore);
    await settled();
    this.isPlaying = mustPlay || this.tab.isPlaying;
    if (this.isPlaying) this.on = url;
    this.failed = this.isPlaying ? undefined : url;
  }

  maybeFlip(n) {
    maybeFlip(this.tab, n);
    this.switches = switchesOf(this.tab);
  }

  ACTIONS = {
    enqueue: (n) => {
      const url = FILES[n % 4];
      if (this.queue.includes(url)) return;
      this.queue.push(url);
      this.tab.queue.add(url, this.optionsOf(url));
    },
    jump: (n) => {
      const index = n % this.queue.length;
      return this.ask(this.queue[index], () => this.tab.queue.play(index));
    },
    resume: () => this.ask(this.failed ?? this.on, () => this.tab.selection.play()),
    pause: () => {
      this.isPlaying = false;
      this.tab.pause();
    },
    listen: async (n) => {
      await advanceClock(100 * n);
      if (this.isPlaying) this.places.set(this.on, (this.places.get(this.on) ?? 0) + 100 * n);
    },
    seek: (n) => {
      if (!this.isPlaying) return;
      this.places.set(this.on, (this.tab.position = 1000 * (n + 1)));
    },
    reload: async () => {
      await closeTab(this.tab);
      Object.assign(this, { tab: openTab(CONFIG), isPlaying: false, failed: undefined });
    },
    useOldTab: async (n) => {
      this.oldTab.volume = 20 + n;
      await closeTab(this.oldTab);
      this.oldTab = openTab(CONFIG);
    },
    download: async (n) => {
      if (this.isHostDown) return;
      await (n % 3 ? this.tab : this.oldTab).downloads.add(
        FILES[n % 4],
        this.optionsOf(FILES[n % 4]),
      );
      this.downloads.add(FILES[n % 4]);
    },
    removeDownload: async (n) => {
      await (n % 3 ? this.tab : this.oldTab).downloads.remove(FILES[n % 4]);
      this.downloads.delete(FILES[n % 4]);
    },
    loseDatabase: async (n) => {
      this.database.isDown = true;
      this.database.lose();
      if (n % 2) await this.ACTIONS.reload();
      await this.tab.downloads.ready;
      await settled();
      this.database.isDown = false;
    },
    toggleHost: async () => {
      this.isHostDown = !this.isHostDown;
      if (!this.isHostDown) return restoreStream();
      await this.ACTIONS.reload();
      const parts = FILES.flatMap((url) => this.optionsOf(url).parts ?? []);
      for (const url of [...FILES, ...parts.map(({ url }) => url)]) await dropStream(url);
    },
  };

  /** What is wrong with the present moment, if anything. */
  async complaint() {
    const { tab, on, places, downloads } = this;
    const listed = ({ downloads: { items } }) =>
      items.map(({ url, status }) => `${url} ${status}`).sort();
    const expected = [...downloads].map((url) => `${url} done`).sort();
    const { records, pieces } = await stored();
    if (
      !same(
        tab.queue.items.map(({ identifier }) => identifier),
        this.queue,
      )
    )
      return 'the queue has changed';
    if (![tab, this.oldTab].every((one) => same(listed(one), expected)))
      return 'the downloads have changed';
    if (records.length !== downloads.size || pieces.length < downloads.size)
      return 'stored audio has gone';
    if (!same(switchesOf(tab), this.switches)) return 'a speech switch has changed';
    if (tab.isPlaying !== this.isPlaying) return `isPlaying is ${tab.isPlaying}`;
    if (hasLostParts(tab, this.optionsOf, on)) return 'the book has lost its parts';
    if (on && tab.queue.current?.identifier !== on) return 'the listener has been moved';
    // An element counts in seconds, so 64.6 comes back as 64599.99999999999 ms.
    if (this.isPlaying && Math.round(tab.position) !== (places.get(on) ?? 0))
      return `it plays at ${tab.position}`;
    const isMoved = (url) =>
      !(this.isPlaying && url === on) &&
      (tab.progressOf(url)?.position ?? 0) !== (places.get(url) ?? 0);
    return FILES.filter(isMoved).map((url) => `${url} has lost its place`)[0];
  }
}

const WEIGHTED = ['jump', 'jump', 'listen', 'listen', 'resume', 'resume', 'download'];

eachApi('Unit | model of what is kept', function (hooks, api) {
  setupFake(hooks);
  setupDownloads(hooks);
  const database = setupLosableDatabase(hooks);

  test.each(
    'no place, queue or download is lost, and what can play does, with seed',
    api === 5 ? [1, 2, 3, 4, 11, 12] : [5, 6, 7, 8, 13, 14],
    async function (assert, seed) {
      // From seed 11 on, two files are books, and the speech switches go on and off.
      const hasBooks = seed > 10;
      const listener = new Listener(
        database,
        optionsWith(hasBooks ? FILES.slice(0, 2) : [], LENGTH),
      );
      const names = fc.constantFrom(...Object.keys(listener.ACTIONS), ...WEIGHTED);
      const steps = fc.sample(fc.tuple(names, fc.nat(59)), { seed, numRuns: 50, unbiased: true });

      const done = [];
      for (const [name, n] of [['enqueue', 0], ['enqueue', 1], ['jump', 0], ...steps]) {
        done.push(`${name} ${n}`);
        if (hasBooks) listener.maybeFlip(n);
        await listener.ACTIONS[name](n);
        await settled();
        await until(async () => !(await listener.complaint())).catch(ignore);
        const complaint = await listener.complaint();
        assert.strictEqual(complaint, undefined, done.join(', '));
        if (complaint) break;
      }
    },
  );
});
