import { settled } from '@ember/test-helpers';
import { advanceClock, dropStream, restoreStream } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { test } from 'qunit';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { maybeFlip, optionsWith } from '../helpers/model';
import { setOnline, setupPage } from '../helpers/page';

const LENGTH = 60_000;
const ITEMS = [0, 1, 2, 3, 4].map((n) => `/good/${LENGTH}/${n}.mp3`);
const OTHER = `/good/${LENGTH}/other.mp3`;
/** It never loads. */
const DEAD = 2;
const KEY = 'ember-stereo:positions';

const ACTIONS = [
  'jump',
  'jump',
  'next',
  'next',
  'previous',
  'other',
  'pause',
  'resume',
  'seek',
  'listen',
  'finish',
  'finish',
  'otherTab',
  'network',
];
const step = fc.record({ action: fc.constantFrom(...ACTIONS), which: fc.nat(4) });

/** What a listener would expect, written without a look at how the addon does it. */
class Model {
  index = -1;
  current;
  isPlaying = false;
  isOnline = true;
  /** The step that waits for the network. */
  waiting;
  places = new Map();

  get position() {
    return this.places.get(this.current) ?? 0;
  }

  start(url) {
    Object.assign(this, { current: url, isPlaying: true, waiting: undefined });
  }

  /** A part-played item that the listener asked for is not skipped. */
  jump(to) {
    this.step(to, this.places.has(ITEMS[to]) ? 0 : 1);
  }

  /** `by` leads to the item to try if this one is dead, and is 0 for none. */
  step(to, by) {
    if (!ITEMS[to]) return;
    this.waiting = undefined;
    if (to === DEAD && !this.isOnline) return void (this.waiting = { to, by });
    if (to === DEAD) return void (by && this.step(to + by, by));
    this.index = to;
    this.start(ITEMS[to]);
  }

  get place() {
    return this.waiting?.to ?? this.index;
  }

  finish() {
    const isOwn = this.current === ITEMS[this.index];
    this.places.delete(this.current);
    this.isPlaying = false;
    if (isOwn && !this.waiting) this.step(this.index + 1, 1);
  }
}

function actionsOn(stereo, model) {
  const { queue } = stereo;
  const quietly = (promise) => void promise.catch(() => {});
  return {
    jump: (which) => (quietly(queue.play(which)), model.jump(which)),
    next: () => (quietly(queue.next()), model.step(model.place + 1, 1)),
    previous: () => (quietly(queue.previous()), model.step(model.place - 1, -1)),
    other: () => (stereo.play(OTHER), model.start(OTHER)),
    pause: () => (stereo.pause(), Object.assign(model, { isPlaying: false, waiting: undefined })),
    resume: () => model.current && (stereo.currentSound.play(), model.start(model.current)),
    seek(which) {
      if (!model.current) return;
      stereo.position = (which + 1) * 5000;
      model.places.set(model.current, (which + 1) * 5000);
    },
    async listen() {
      if (!model.isPlaying || model.position > LENGTH / 2) return;
      model.places.set(model.current, model.position + 1000);
      await advanceClock(1000);
    },
    async finish() {
      if (!model.isPlaying) return;
      const left = LENGTH - model.position;
      model.finish();
      await advanceClock(left);
    },
    otherTab(which) {
      if (ITEMS[which] === model.current) return;
      const { places = [] } = JSON.parse(localStorage.getItem(KEY)) ?? {};
      const others = places.filter(([url]) => url !== absolute(ITEMS[which]));
      localStorage.setItem(
        KEY,
        JSON.stringify({ version: 1, places: [...others, [absolute(ITEMS[which]), 12_345]] }),
      );
      model.places.set(ITEMS[which], 12_345);
    },
    network() {
      setOnline((model.isOnline = !model.isOnline));
      if (model.isOnline && model.waiting) model.step(model.waiting.to, model.waiting.by);
    },
  };
}

eachApi('Unit | model', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);
  hooks.afterEach(() => restoreStream());

  test.each(
    'a queue with a dead item, remembered places and a patchy network does as its model does, with seed',
    [1, 2, 3, 4, 5, 6, 101, 121, 134, 213, 301, 302, 303, 304],
    async function (assert, seed) {
      const stereo = stereoService({ rememberPositions: true });
      const model = new Model();
      const actions = actionsOn(stereo, model);
      const log = record(stereo, 'audio-played', 'audio-paused');
      await dropStream(ITEMS[DEAD]);
      // From seed 301 on, three items are books, and the speech switches go on and off.
      const hasBooks = seed > 300;
      const optionsOf = optionsWith(hasBooks ? [ITEMS[0], ITEMS[1], ITEMS[4]] : [], LENGTH);
      for (const url of ITEMS) stereo.queue.add(url, optionsOf(url));

      const done = [];
      for (const { action, which } of fc.sample(step, { seed, numRuns: 30 })) {
        done.push(`${action} ${which}`);
        if (hasBooks) maybeFlip(stereo, which);
        await actions[action](which);
        await settled();
        const actual = [
          stereo.currentSound?.url,
          stereo.isPlaying,
          stereo.position ?? 0,
          stereo.queue.index,
          stereo.isLoading,
        ];
        const expected = [
          model.current && absolute(model.current),
          model.isPlaying,
          model.position,
          model.index,
          !!model.waiting,
        ];
        assert.deepEqual(actual, expected, done.join(', '));
        if (String(actual) !== String(expected)) break;
      }

      const audible = log.reduce((count, { name }, n) => {
        assert.strictEqual(name, n % 2 ? 'audio-paused' : 'audio-played', 'one sound at a time');
        return count + (n % 2 ? -1 : 1);
      }, 0);
      assert.strictEqual(audible, stereo.sounds.filter(({ isPlaying }) => isPlaying).length);
    },
  );
});
