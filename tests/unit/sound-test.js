import { settled } from '@ember/test-helpers';
import BaseSound from 'ember-stereo/stereo-connections/base';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import {
  absolute,
  eachApi,
  failureOf,
  namesIn,
  record,
  setupFake,
  stereoService,
} from '../helpers';
import Manual from '../helpers/manual-connection';

const [A, B, LIVE, BAD] = [
  '/good/60000/a.mp3',
  '/good/20000/b.mp3',
  '/good/stream/live.aac',
  '/bad/broken/c.mp3',
];

class Broken extends Manual {
  static key = 'Broken';

  setup() {
    throw new Error('no backend');
  }
}

eachApi('Unit | Sound', function (hooks, api) {
  setupFake(hooks);

  test('it knows its connection, its URLs and its failures', async function (assert) {
    const stereo = stereoService();
    const { sound, connection } = await stereo.play([BAD, A], { castUrl: 'https://tv.test/a.mp3' });
    assert.deepEqual(
      [connection === sound.connection, connection instanceof NativeAudio, connection === sound],
      [true, true, api === 5],
    );
    assert.deepEqual(sound.urls, [absolute(BAD), absolute(A), 'https://tv.test/a.mp3']);
    assert.deepEqual(
      [sound.hasUrl(BAD), sound.hasUrl(B), sound.identifier, sound.id3Tags],
      [true, false, absolute(A), {}],
    );
    assert.deepEqual(
      [sound.isResolved, sound.isPending, sound.errors],
      [true, false, ['broken', 'broken']],
    );
    assert.deepEqual(sound.failures[0], {
      url: absolute(BAD),
      error: 'broken',
      code: 'unknown',
      connectionKey: 'NativeAudio',
      connectionName: 'Native Audio',
      mimeType: 'audio/mpeg',
    });
    sound.castUrl = undefined;
    assert.strictEqual(sound.castUrl, absolute(A));
  });

  test('play() resolves once it plays, and never rejects', async function (assert) {
    const { sound } = await stereoService().load(A);
    assert.true(sound.isPaused);
    await sound.play({ position: 2000 });
    assert.deepEqual([sound.isPlaying, sound.isPaused, sound.position], [true, false, 2000]);
    sound.pause();
    const calledOff = sound.play();
    sound.pause();
    assert.strictEqual(await calledOff, undefined);
  });

  test('a fast-forward past the end reads back as 0 at once, and a start past it is a start at 0', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(B, { position: 99_000 });
    assert.deepEqual([sound.position, sound.isPlaying], [0, true]);
    sound.seek(5000);
    sound.fastForward(99_000);
    assert.deepEqual([sound.position, sound.isPlaying], [0, false]);
    sound.seek(5000);
    await stereo.play(B, { position: 99_000 });
    assert.deepEqual([sound.position, sound.isPlaying], [0, true]);
  });

  test('swap moves the audio with its place, volume and metadata', async function (assert) {
    const stereo = stereoService({ initialVolume: 40 });
    const { sound } = await stereo.play(A, { position: 7000, metadata: { title: 'One' } });
    const before = sound.connection;
    const element = sound.audioElement;
    const log = record(stereo, 'current-sound-changed', 'audio-paused');
    const connection = await sound.swap('Howler');
    await settled();
    assert.deepEqual(
      [
        connection.connectionKey,
        connection.audioElement.volume,
        stereo.position,
        stereo.isPlaying,
        stereo.currentMetadata,
      ],
      ['Howler', 0.4, 7000, true, { title: 'One' }],
    );
    assert.deepEqual([before.isPlaying, element.src, stereo.sounds.length], [false, '', 1]);
    assert.deepEqual(namesIn(log), api === 5 ? ['current-sound-changed'] : []);
    assert.strictEqual(stereo.currentSound, api === 5 ? connection : sound);
  });

  test('swap leaves a paused sound paused, takes an instance, and the last one wins', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.load(A, { position: 7000 });
    const own = new Manual({ url: A });
    assert.deepEqual(await Promise.all([sound.swap('Howler'), sound.swap(own)]), [null, own]);
    assert.deepEqual(
      [own.at, own.isPlaying, stereo.findSound(A).connection === own],
      [7000, false, true],
    );
  });

  test('a swap that cannot be tried changes nothing, and one that fails goes back to the usual order', async function (assert) {
    const stereo = stereoService();
    this.owner.register('stereo-connection:broken', Broken);
    const { sound, connection } = await stereo.play(A, { position: 7000 });
    assert.matches(
      (await failureOf(sound.swap('Nope'))).message,
      /"Nope".*NativeAudio, HLS, Howler/,
    );
    assert.matches((await failureOf(sound.swap('HLS'))).message, /HLS connection cannot play/);
    assert.deepEqual(
      [sound.connection === connection, sound.isPlaying, sound.isLoading],
      [true, true, false],
    );

    const log = record(stereo, 'audio-load-error');
    assert.strictEqual(await sound.swap('Broken'), null);
    await settled();
    assert.deepEqual(
      [
        log.map(({ error }) => error),
        stereo.currentSound.connectionKey,
        stereo.position,
        stereo.isPlaying,
      ],
      [['no backend'], 'NativeAudio', 7000, true],
    );
  });

  test('reset stops it and lets go of all that it had', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play([BAD, A], { metadata: { title: 'One' } });
    const element = sound.audioElement;
    sound.reset();
    assert.deepEqual(
      [sound.isPlaying, element.src, stereo.findLoadedSound([BAD, A])],
      [false, '', undefined],
    );
    assert.deepEqual(
      [sound.connection, stereo.currentSound === sound, stereo.metadataCache.has([BAD, A])],
      [null, api === 6, false],
    );
  });

  test('a preview is heard, at the volume, and the current sound stays current', async function (assert) {
    const stereo = stereoService({ initialVolume: 30 });
    const { sound: show } = await stereo.play(A);
    const log = record(
      stereo,
      'current-sound-changed',
      'current-sound-interrupted',
      'audio-played',
    );
    const { sound: sample } = await stereo.play(B, { preview: true });
    stereo.volume = 60;
    assert.deepEqual(namesIn(log), ['current-sound-interrupted', 'audio-played']);
    assert.deepEqual(
      [
        stereo.currentSound === show,
        stereo.isPlaying,
        sample.isPlaying,
        sample.audioElement.volume,
      ],
      [true, false, true, 0.6],
    );
    await show.play();
    await sample.play();
    assert.deepEqual(
      [stereo.currentSound === show, show.isPlaying],
      [true, false],
      'the mark lasts',
    );
    await stereo.play(B);
    assert.strictEqual(stereo.currentSound, sample);
  });

  test.each(
    'duration and seekable overrule what is measured, with',
    {
      'a length': [A, { duration: 45_000 }, [45_000, false, true]],
      'no end': [A, { duration: Infinity }, [Infinity, true, false]],
      'no seeking': [A, { seekable: false }, [60_000, false, false]],
      'a seekable stream': [LIVE, { seekable: true }, [Infinity, true, true]],
    },
    async function (assert, [url, options, expected]) {
      const { sound } = await stereoService().play(url, options);
      await stereoService().play(url);
      assert.deepEqual([sound.duration, sound.isStream, sound.isSeekable], expected);
      assert.deepEqual([sound.isRewindable, sound.isFastForwardable], [expected[2], expected[2]]);
    },
  );

  test('a connection reads its metadata and options in setup, and may say whether it can seek', async function (assert) {
    class Curious extends Manual {
      get _measuredSeekable() {
        return false;
      }

      setup() {
        assert.deepEqual([this.metadata, this.options.startPosition], [{ title: 'One' }, 3]);
        super.setup();
      }
    }
    const { sound } = await stereoService().play(A, {
      useConnections: Curious,
      metadata: { title: 'One' },
      startPosition: 3,
    });
    assert.deepEqual([sound.isSeekable, sound.isRewindable], [false, false]);
  });

  test('a connection with nothing but setup can be loaded and torn down', async function (assert) {
    class Bare extends BaseSound {
      setup() {
        this.trigger('audio-ready');
      }
    }
    const stereo = stereoService();
    const { sound } = await stereo.load(A, { useConnections: Bare });
    stereo.currentSound = sound;
    assert.true(sound.isReady);
    assert.throws(
      () => sound.play(),
      new RegExp(`The ${Bare.name} connection must implement play`),
    );
    stereo.removeSound(A);
    assert.deepEqual(stereo.sounds, []);
  });

  test("a connection may have fields of its own named as a Sound's members are", async function (assert) {
    class Socket extends Manual {
      setup() {
        Object.assign(this, { connection: 'a socket', errors: 3, urls: null, playbackSpeed: 2 });
        super.setup();
      }
    }
    const { connection } = await stereoService().play(A, { useConnections: Socket });
    await advanceClock(0);
    assert.deepEqual(
      [connection.connection, connection.errors, stereoService().isPlaying],
      ['a socket', 3, true],
    );
  });

  test('a flag that is written stands until the status changes', async function (assert) {
    const { sound } = await stereoService().play(A);
    sound.isLoading = true;
    assert.true(stereoService().isLoading);
    sound.pause();
    assert.false(stereoService().isLoading);
  });

  test('prewarmConnection calls preload, and passes over an unknown key', async function (assert) {
    class Heavy extends Manual {
      static preload = async () => assert.step('preloaded');
    }
    this.owner.register('stereo-connection:heavy', Heavy);
    await Promise.all(
      ['Heavy', 'NativeAudio', 'Nope'].map((key) => stereoService().prewarmConnection(key)),
    );
    assert.verifySteps(['preloaded']);
  });
});
