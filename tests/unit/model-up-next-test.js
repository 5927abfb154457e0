import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { hasLostParts, maybeFlip, optionsWith } from '../helpers/model';
import { reload } from '../helpers/reload';

const LENGTH = 60_000;
const NAMES = [0, 1, 2, 3, 4, 5].map((n) => `episode:${n}`);
const STATION = 'station:1';

function fileOf(name) {
  if (name === STATION) return '/good/stream/a.mp3';
  return NAMES.includes(name) ? `/good/${LENGTH}/a.mp3` : name;
}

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

/** Each step is followed by a second of listening, so a file that is replayed is no longer finished. */
async function listen({ stereo, model }) {
  if (!NAMES.includes(model.heard)) return;
  model.places.set(model.heard, (model.places.get(model.heard) ?? 0) + 1000);
  await advanceClock(1000);
  // A jump to the row that plays goes to the saved place, and a seek saves it.
  stereo.position = model.places.get(model.heard);
}

const ACTIONS = {
  add: ({ stereo, model, optionsOf }, name) => (
    stereo.queue.add(name, optionsOf(name)),
    model.add(name)
  ),
  addNext: ({ stereo, model, optionsOf }, name) => (
    stereo.queue.addNext(name, optionsOf(name)),
    model.addNext(name)
  ),
  play: ({ stereo, model, optionsOf }, name) => (
    model.playNow(name),
    stereo.play(name, optionsOf(name))
  ),
  album({ stereo, model, optionsOf }, name) {
    const names = [name, NAMES[(NAMES.indexOf(name) + 1) % NAMES.length]];
    model.playNow(...names);
    return stereo.queue.playNow(
      names.map((identifier) => ({ identifier, options: optionsOf(identifier) })),
    );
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
  download: ({ stereo, optionsOf }, name) => stereo.downloads.add(name, optionsOf(name)),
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
    api === 5 ? [1, 2, 3, 4, 5, 6, 21, 22] : [7, 8, 9, 10, 11, 12, 23, 24],
    async function (assert, seed) {
      const config = {
        upNext: true,
        rememberPositions: true,
        rememberSession: true,
        downloads: true,
      };
      // From seed 21 on, half of the names are books, and the speech switches go on and off.
      const hasBooks = seed > 20;
      const optionsOf = optionsWith(hasBooks ? NAMES.slice(0, 3) : [], LENGTH);
      const run = { stereo: stereoService(config), model: new Model(), optionsOf };
      let answers = 0;
      run.stereo.resolveAudio = async (name) => ({ url: `${fileOf(name)}?secret=${++answers}` });
      const action = fc.constantFrom(...Object.keys(ACTIONS), 'add', 'play', 'finish');
      const steps = fc.tuple(action, fc.constantFrom(...NAMES));

      const done = [];
      for (const [action, name] of fc.sample(steps, { seed, numRuns: 50, unbiased: true })) {
        done.push(`${action} ${name.at(-1)}`);
        if (hasBooks) maybeFlip(run.stereo, NAMES.indexOf(name));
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
          hasLostParts: hasLostParts(stereo, optionsOf, model.heard),
          isSecretStored: /secret/.test(JSON.stringify({ ...localStorage })),
        };
        const expected = {
          list: [...model.played, ...(model.current ? [model.current] : []), ...model.toCome],
          current: model.current,
          toCome: model.toCome.toSorted(),
          index: model.played.length - (model.current ? 0 : 1),
          heard: model.heard,
          position: isOnFile && (model.places.get(model.heard) ?? 0),
          hasLostParts: false,
          isSecretStored: false,
        };
        assert.deepEqual(actual, expected, done.join(', '));
        if (JSON.stringify(actual) !== JSON.stringify(expected)) break;
        await listen(run);
      }
      run.stereo.destroy();
    },
  );
});
