/* eslint-disable ember/no-get, ember/no-new-mixins -- this is how ember-hifi apps are written */
import { computed } from '@ember/object';
import Mixin from '@ember/object/mixin';
import Service, { service } from '@ember/service';
import { settled } from '@ember/test-helpers';
import { setupTest } from 'ember-qunit';
import Hifi from 'ember-stereo/compat/hifi';
import HifiConnection from 'ember-stereo/compat/hifi-connection';
import { dummyHifi, hifiNeeds } from 'ember-stereo/test-support/hifi';
import { module, test } from 'qunit';
import config from 'dummy/config/environment';
import { failureOf, setupFake, stereoService } from '../helpers';

const [A, B] = ['/good/10000/test', '/good/20000/test'];

const Tape = HifiConnection.extend({
  at: 0,
  init(...args) {
    this.set('steps', ['init']);
    this._super(...args);
  },
  label: computed('url', function () {
    return this.get('url').split('/').pop();
  }),
  setup() {
    this.get('steps').push('setup');
    this.trigger('audio-ready');
  },
  play() {
    this.trigger('audio-played', this);
  },
  pause() {
    this.trigger('audio-paused');
  },
  stop() {
    this.pause();
  },
  _setVolume(volume) {
    this.set('volume', volume);
  },
  _audioDuration: () => 5000,
  _currentPosition() {
    return this.get('at');
  },
  _setPosition(position) {
    return this.set('at', position);
  },
}).extend({
  play(...args) {
    this.get('steps').push('play');
    this._super(...args);
  },
});
Tape.reopenClass(
  Mixin.create({
    setup(options) {
      this._super(options);
      this.isSetUp = true;
    },
  }),
  { toString: () => 'Cassette' },
);

module('Unit | ember-hifi', function () {
  module('the service', function (hooks) {
    setupFake(hooks);

    hooks.beforeEach(function () {
      this.owner.register('service:hifi', Hifi);
      this.owner.register(
        'service:radio',
        class extends Service {
          @service hifi;
        },
      );
      this.hifi = () => this.owner.lookup('service:radio').hifi;
    });

    test('it is injected, starts at 50, and shares its player with stereo', async function (assert) {
      const hifi = this.hifi();
      const { sound } = await hifi.play([A]);
      assert.deepEqual(
        [hifi.get('volume'), hifi.get('isPlaying'), stereoService().currentSound === sound],
        [50, true, true],
      );
      hifi.set('position', 4000);
      assert.strictEqual(sound.position, 4000);
      assert.strictEqual(hifi.loadConnections(['HLS']), hifi);
    });

    test('it is ready from the start, and makes a loaded sound current without starting it', async function (assert) {
      const hifi = this.hifi();
      const { sound, failures } = await hifi.load(['/bad/nope/test', A], {
        metadata: { story: { title: 'One' } },
      });
      hifi.setCurrentSound(sound);
      sound.set('metadata.story.title', 'Two');
      sound.set('position', 3000);
      assert.deepEqual(
        [
          hifi.get('isReady'),
          hifi.get('isPlaying'),
          hifi.get('position'),
          sound.get('metadata.story.title'),
          failures[0].connectionName,
        ],
        [true, false, 3000, 'Two', 'Native Audio'],
      );
    });

    test('listeners get positional arguments', async function (assert) {
      const hifi = this.hifi();
      const got = {};
      for (const name of [
        'audio-played',
        'audio-will-rewind',
        'audio-load-error',
        'current-sound-changed',
        'current-sound-interrupted',
        'new-load-request',
        'pre-load',
      ]) {
        hifi.on(
          name,
          (...args) =>
            (got[name] = args.map((value) => (value?.connectionKey ? value.duration : value))),
        );
      }
      await hifi.play(A);
      await hifi.play(B, { position: 3000 });
      hifi.rewind(1000);
      await failureOf(hifi.load('/bad/nope/test'));
      assert.propContains(got, {
        'audio-played': [20_000],
        'audio-will-rewind': [20_000, { currentPosition: 3000, newPosition: 2000 }],
        'audio-load-error': ['nope'],
        'current-sound-changed': [20_000, 10_000],
        'current-sound-interrupted': [10_000, 10_000],
      });
      assert.deepEqual(
        [got['new-load-request'][0].urlsOrPromise, got['pre-load'][0].urlsOrPromise],
        ['/bad/nope/test', '/bad/nope/test'],
      );
    });

    test('it reads emberHifi, and runs a classic connection', async function (assert) {
      config.emberHifi = {
        initialVolume: 70,
        connections: [{ name: 'Tape', config: { side: 'A' } }],
      };
      this.owner.register('hifi-connection:tape', Tape);
      const { sound } = await this.hifi().play('/mix', { position: 1000 });
      assert.deepEqual([Tape.config, Tape.isSetUp], [{ side: 'A' }, true]);
      assert.deepEqual(
        sound.getProperties(
          'connectionKey',
          'connectionName',
          'label',
          'volume',
          'position',
          'isPlaying',
          'steps',
        ),
        {
          connectionKey: 'Tape',
          connectionName: 'Cassette',
          label: 'mix',
          volume: 70,
          position: 1000,
          isPlaying: true,
          steps: ['init', 'setup', 'play'],
        },
      );
    });
  });

  module('its test helpers', function (hooks) {
    setupTest(hooks);

    test('dummyHifi is scripted by URL', async function (assert) {
      this.owner.register('service:hifi', dummyHifi);
      const hifi = this.owner.lookup('service:hifi');
      hifi.play(['/bad/stream/test', A]);
      await settled();
      assert.deepEqual(
        [hifi.isPlaying, hifi.duration, hifi.cachedErrors.length, Array.isArray(hifiNeeds)],
        [true, 10_000, 1, true],
      );
    });
  });
});
