import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { reload } from '../helpers/reload';

const LENGTH = 60_000;
const NAMES = [0, 1, 2, 3, 4, 5].map((n) => `episode:${n}`);
const STATION = 'station:1';

/** Up Next as a listener would draw it: a pile of played episodes, the current one, and a line. */
class Model {
  played = [];
  current;
  hasEnded = false;
  toCome = [];
  heard;
  places = new Map();

  takeOut(name) {
    this.played = this.played.filter((one) => one !== name);
    this.toCome = this.toCome.filter((one) => one !== name);
    if (this.current === name) this.current = undefined;
  }

  isUnfinished(name) {
    return name === this.current && !this.hasEnded;
  }

  add(name) {
    if (this.toCome.includes(name) || this.isUnfinished(name)) return;
    this.takeOut(name);
    this.toCome.push(name);
  }

  addNext(name) {
    if (this.isUnfinished(name)) return;
    this.takeOut(name);
    this.toCome.unshift(name);
  }

  start(name) {
    Object.assign(this, { current: name, heard: name, hasEnded: false });
  }

  playNow(...names) {
    names.forEach((name) => this.takeOut(name));
    if (this.current && this.hasEnded) this.played.push(this.current);
    else if (this.current) this.toCome.unshift(this.current);
    this.toCome.unshift(...names.slice(1));
    this.start(names[0]);
  }

  next() {
    if (!this.toCome.length) return;
    if (this.current) this.played.push(this.current);
    this.start(this.toCome.shift());
  }

  previous() {
    if (!this.played.length) return;
    if (this.current) this.toCome.unshift(this.current);
    this.start(this.played.pop());
  }

  finish() {
    this.places.delete(this.heard);
    Object.assign(this, { heard: undefined, hasEnded: true });
    this.next();
  }
}

const ACTIONS = {
  add: ({ stereo, model }, name) => (stereo.queue.add(name), model.add(name)),
  addNext: ({ stereo, model }, name) => (stereo.queue.addNext(name), model.addNext(name)),
  play: ({ stereo, model }, name) => (model.playNow(name), stereo.play(name)),
  album({ stereo, model }, name) {
    const names = [name, NAMES[(NAMES.indexOf(name) + 1) % NAMES.length]];
    model.playNow(...names);
    return stereo.queue.playNow(names.map((identifier) => ({ identifier })));
  },
  row({ stereo: { queue }, model }, name) {
    const index = queue.items.findIndex(({ identifier }) => identifier === name);
    if (index < 0) return;
    model.playNow(name);
    return queue.play(index);
  },
  next: ({ stereo, model }) => (model.next(), stereo.queue.next()),
  previous: ({ stereo, model }) => (model.previous(), stereo.queue.previous()),
  station: ({ stereo, model }) => ((model.heard = STATION), stereo.play(STATION)),
  pause: ({ stereo, model }) => ((model.heard = undefined), stereo.pause()),
  download: ({ stereo }, name) => stereo.downloads.add(name),
  async listen({ stereo, model }) {
    if (!NAMES.includes(model.heard)) return;
    await advanceClock(1000);
    model.places.set(model.heard, (model.places.get(model.heard) ?? 0) + 1000);
    // A jump to the row that plays goes to the saved place.
    stereo.position = model.places.get(model.heard);
  },
  async finish({ stereo, model }) {
    if (!NAMES.includes(model.heard)) return;
    model.finish();
    await advanceClock(LENGTH - stereo.position);
  },
  async reload(run) {
    const { resolveAudio } = run.stereo;
    run.stereo = Object.assign(await reload(run.stereo), { resolveAudio });
    run.model.heard = undefined;
  },
};

eachApi('Unit | model of Up Next, with names', function (hooks, api) {
  setupFake(hooks);

  test.each(
    'the list, what is heard and its place are as the model has them, with seed',
    api === 5 ? [1, 2, 3, 4, 5, 6] : [7, 8, 9, 10, 11, 12],
    async function (assert, seed) {
      const config = {
        upNext: true,
        rememberPositions: true,
        rememberSession: true,
        downloads: true,
      };
      const run = { stereo: stereoService(config), model: new Model() };
      let answers = 0;
      run.stereo.resolveAudio = async (name) => ({
        url: `/good/${name === STATION ? 'stream' : LENGTH}/a.mp3?secret=${++answers}`,
      });
      const action = fc.constantFrom(...Object.keys(ACTIONS), 'add', 'play', 'listen', 'finish');
      const steps = fc.tuple(action, fc.constantFrom(...NAMES));

      const done = [];
      for (const [action, name] of fc.sample(steps, { seed, numRuns: 50, unbiased: true })) {
        done.push(`${action} ${name.at(-1)}`);
        await ACTIONS[action](run, name);
        await settled();
        const { stereo, model } = run;
        const { items, index, current } = stereo.queue;
        const isOnFile = NAMES.includes(model.heard);
        const actual = {
          list: items.map(({ identifier }) => identifier),
          current: current?.identifier,
          toCome: NAMES.filter((one) => stereo.queue.has(one)),
          index,
          heard: stereo.isPlaying ? stereo.currentSound.url : undefined,
          position: isOnFile && stereo.position,
          isSecretStored: /secret/.test(JSON.stringify({ ...localStorage })),
        };
        const expected = {
          list: [...model.played, ...(model.current ? [model.current] : []), ...model.toCome],
          current: model.current,
          toCome: model.toCome.toSorted(),
          index: model.played.length - (model.current ? 0 : 1),
          heard: model.heard,
          position: isOnFile && (model.places.get(model.heard) ?? 0),
          isSecretStored: false,
        };
        assert.deepEqual(actual, expected, done.join(', '));
        if (JSON.stringify(actual) !== JSON.stringify(expected)) break;
      }
      run.stereo.destroy();
    },
  );
});
