import { getComponentTemplate, setComponentTemplate } from '@ember/component';
import { setOwner } from '@ember/owner';
import { click, findAll, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { module, test } from 'qunit';
import config from 'dummy/config/environment';
import examples from '../examples/index';
import { setupFake, stereoService } from '../helpers';

const url = '/good/600000/show.mp3';
const urls = [url, '/good/600000/mirror.mp3'];
const metadata = { title: 'Show' };
const episode = { url, metadata, title: 'Show', chapters: [{ start: 0, title: 'Opening' }] };
const station = '/good/stream/live.mp3';
const tracks = urls.map((identifier) => ({ identifier, options: { metadata } }));
const parts = urls.map((part) => ({ url: part, duration: 600_000, title: 'Chapter' }));
const book = { name: 'book:show', metadata, parts };

const load = ({ name }) => window.require(`dummy/tests/examples/${name}`);

/** Throws at a missing member, which JavaScript would let an example read or write. */
function strict(object, name) {
  const check = (key) => {
    if (typeof key === 'string' && key !== 'then' && !(key in object))
      throw new Error(`${name} has no member "${key}"`);
  };
  return new Proxy(object, {
    get(_, key) {
      check(key);
      return typeof object[key] === 'function' ? object[key].bind(object) : object[key];
    },
    set: (_, key, value) => (check(key), Reflect.set(object, key, value)),
  });
}

async function renderAndClick(assert, Example, code) {
  const args = { url, urls, metadata, episode, station, tracks, book };
  const used = [...code.matchAll(/(?:\{\{|[ =(])@(\w+)(?![\w=/])/g)].map(([, name]) => name);
  const unknown = used.filter(
    (name) => !(name in args) && !/^(service|tracked|action)$/.test(name),
  );
  assert.deepEqual(unknown, [], 'it uses only the arguments that it is given');
  await render(
    <template>
      <Example
        @url={{url}}
        @urls={{urls}}
        @metadata={{metadata}}
        @episode={{episode}}
        @station={{station}}
        @tracks={{tracks}}
        @book={{book}}
      />
    </template>,
  );
  for (const button of findAll('#ember-testing button'))
    if (button.isConnected && !button.disabled) await click(button);
}

/** Calls each method or function field that needs no argument. */
async function callMembers(instance, Class) {
  const names = [instance, Class.prototype].flatMap(Object.getOwnPropertyNames);
  for (const name of names.filter((one) => one !== 'constructor'))
    if (typeof instance[name] === 'function' && !instance[name].length) await instance[name]();
}

const RUNNERS = {
  template(template, { code }, assert) {
    return renderAndClick(assert, setComponentTemplate(template, class extends Component {}), code);
  },

  json: (text) => JSON.parse(text),

  async config(given, example, assert) {
    Object.assign(config, given);
    // An example may name connections that only its reader has.
    const { sound } = await stereoService().play(url, { useConnections: 'NativeAudio' });
    assert.true(sound.isPlaying, 'the service plays with it');
  },

  async module(Exported, { code }, assert) {
    if (!Exported) return;
    if (getComponentTemplate(Exported)) return renderAndClick(assert, Exported, code);
    if (!(Exported.prototype instanceof Component)) return;
    let instance;
    class Captured extends Exported {
      captured = (instance = this);
      <template><hr /></template>
    }
    await render(<template><Captured /></template>);
    await callMembers(instance, Exported);
  },

  members(Members) {
    const instance = new Members();
    setOwner(instance, this.owner);
    return callMembers(instance, Members);
  },

  async statements(run, example, assert) {
    const { sound } = await stereoService().play(url);
    const stereo = strict(stereoService(), 'stereo');
    const stereoEffects = strict(this.owner.lookup('service:stereo-effects'), 'stereoEffects');
    const given = { stereo, stereoEffects, url, urls, assert, token: 'secret' };
    const context = { stereo, stereoEffects, owner: this.owner, save() {} };
    await run.call(context, { ...given, sound: strict(sound, 'sound') });
    // Triggers the listeners that the example has added.
    await stereoService().play('/good/1000/next.mp3');
    stereoService().fastForward(1000);
  },
};

module('Docs | examples', function (hooks) {
  setupFake(hooks);

  test('each one that has a name has a test of its own', function (assert) {
    const imported = Object.values(window.requirejs.entries).flatMap(({ deps }) => deps);
    const named = examples.filter(({ hasOwnTest }) => hasOwnTest).map(({ name }) => name);
    assert.deepEqual(
      named.filter((name) => !imported.some((path) => path.endsWith(`/examples/${name}`))),
      [],
    );
    assert.true(examples.length > 20, 'the docs were read');
  });

  for (const example of examples.filter(({ kind, hasOwnTest }) => kind !== 'test' && !hasOwnTest)) {
    test(`${example.title} runs`, async function (assert) {
      if (example.code.includes('play-effect'))
        await this.owner.lookup('service:stereo-effects').register('ding', '/good/100/ding.mp3');
      const run = async () =>
        RUNNERS[example.kind].call(this, load(example).default, example, assert);
      const error = await run().then(settled, (thrown) => thrown);
      assert.strictEqual(error?.message, undefined, error?.message ?? 'it throws nothing');
    });
  }
});

module('Docs | example tests', function () {
  examples.filter(({ kind }) => kind === 'test').forEach(load);
});
