import { computed } from '@ember/object';
import { settled } from '@ember/test-helpers';
import { EVENT_MAP, SERVICE_EVENT_MAP } from 'ember-stereo/services/stereo';
import NativeAudio from 'ember-stereo/stereo-connections/native-audio';
import { advanceClock, blockAutoplay } from 'ember-stereo/test-support/stereo-setup';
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

const [A, B, LIVE, BAD] = [
  '/good/10000/a.mp3',
  '/good/20000/b.mp3',
  '/good/stream/live.aac',
  '/bad/broken/c.mp3',
];

eachApi('Unit | service', function (hooks, api) {
  setupFake(hooks);

  test('it starts idle', function (assert) {
    const stereo = stereoService();
    assert.propContains(stereo.connectionNames, ['NativeAudio', 'HLS', 'Howler']);
    assert.deepEqual(
      [
        stereo.currentSound,
        stereo.isPlaying,
        stereo.isLoading,
        stereo.volume,
        stereo.autoPlayAllowed,
      ],
      [null, false, false, 100, false],
    );
    stereo.pause();
    stereo.stop();
    stereo.togglePause();
    stereo.rewind(1);
  });

  test('a play announces each step once, in order', async function (assert) {
    const stereo = stereoService();
    const steps = [
      'new-load-request',
      'pre-load',
      'sound-ready',
      'current-sound-changed',
      'audio-ready',
      'audio-loaded',
      'audio-played',
    ];
    const log = record(stereo, ...steps);
    const playing = stereo.play(A);
    assert.true(stereo.isLoading);
    const { sound, failures } = await playing;
    assert.deepEqual(namesIn(log), steps);
    assert.strictEqual((await log[0].loadPromise).sound, sound);
    assert.deepEqual(
      [failures, sound.url, sound.connectionName, stereo.isLoading, stereo.duration],
      [[], absolute(A), 'Native Audio', false, 10_000],
    );
  });

  test('load starts nothing, and loads of one URL share a Sound', async function (assert) {
    const stereo = stereoService();
    const [one, other] = await Promise.all([stereo.load(A), stereo.loadTask.perform(`${A}#t`)]);
    assert.strictEqual(one.sound, other.sound);
    assert.deepEqual(
      [stereo.currentSound, one.sound.isPlaying, stereo.loadedUrls, stereo.soundCache.cachedCount],
      [null, false, [absolute(A)], 1],
    );
  });

  test('bad input says what is wrong, and loses nothing', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A, { position: 3000 });
    assert.matches((await failureOf(stereo.play([null]))).message, /no URL/);
    assert.matches(
      (await failureOf(stereo.play(Promise.reject(new Error('expired'))))).message,
      /promise was rejected: expired/,
    );
    assert.matches(
      (await failureOf(stereo.play(B, { useConnections: 'Nope' }))).message,
      /Unknown connection "Nope"/,
    );
    assert.throws(() => stereo.loadConnections(['HLS', 'Nope']), /Unknown connection/);
    const error = await failureOf(stereo.play([BAD, '/bad/other/d.mp3']));
    assert.deepEqual([error.message, error.failures.length], ['broken', 4]);
    assert.deepEqual(
      [
        stereo.currentSound === sound,
        sound.isPlaying,
        sound.position,
        stereo.loadedSounds.length,
        stereo.connections.length,
      ],
      [true, true, 3000, 1, 3],
    );
  });

  test('errors are cached by URL and connection', async function (assert) {
    const stereo = stereoService({ silenceErrors: true });
    const log = record(stereo, 'audio-load-error');
    const { error } = await stereo.play([BAD, { url: '/x', mimeType: 'text/plain' }]);
    assert.deepEqual([error, log.length, log[0].failures.length], ['broken', 1, 3]);
    assert.deepEqual(stereo.cachedErrors[0], {
      url: absolute(BAD),
      errors: { NativeAudio: 'broken', Howler: 'broken' },
    });
    assert.deepEqual(Object.keys(stereo.cachedErrors[1].errors), ['generic']);
  });

  test('the last play wins, and the superseded ones resolve', async function (assert) {
    const stereo = stereoService();
    const [first, second, third] = await Promise.all([
      stereo.play(BAD),
      stereo.play(B),
      stereo.play(B),
    ]);
    assert.true(first.cancelled);
    assert.strictEqual(second.sound, third.sound);
    assert.strictEqual(stereo.currentSound, third.sound);
  });

  test.each(
    'a play in flight is cancelled by',
    ['pause', 'stop', 'togglePause'],
    async function (assert, method) {
      const stereo = stereoService();
      const playing = stereo.play(A);
      stereo[method]();
      assert.true((await playing).cancelled);
      await settled();
      assert.deepEqual([stereo.isPlaying, stereo.isLoading], [false, false]);
    },
  );

  test('cancelling the task cancels the play', async function (assert) {
    const stereo = stereoService();
    const playing = stereo.play(A);
    stereo.playTask.cancelAll();
    assert.true((await playing).cancelled);
    await settled();
    assert.false(stereo.isPlaying);
  });

  test('starting a sound by any route pauses the other', async function (assert) {
    const stereo = stereoService();
    const { sound: a } = await stereo.play(A);
    const { sound: b } = await stereo.load(B);
    const log = record(stereo, 'current-sound-interrupted', 'current-sound-changed');
    b.play();
    await settled();
    assert.deepEqual([a.isPlaying, b.isPlaying], [false, true]);
    assert.deepEqual(
      log.map(({ sound, previousSound }) => [sound.url, previousSound.url]),
      [
        [a.url, a.url],
        [b.url, a.url],
      ],
    );
    await a.audioElement.play();
    await settled();
    assert.deepEqual(
      [a.isPlaying, b.isPlaying, stereo.currentSound === a],
      [true, false, true],
      'as from a headset',
    );
    a.audioElement.pause();
    await settled();
    assert.false(stereo.isPlaying);
  });

  test('a list finds the sound of any of its URLs, and merges none', async function (assert) {
    const stereo = stereoService();
    const { sound: a } = await stereo.load([BAD, A]);
    const { sound: b } = await stereo.load(B);
    assert.strictEqual(stereo.findSound([A, B]), a);
    assert.strictEqual(stereo.findLoadedSound(B), b);
    assert.strictEqual(stereo.findLoadedSound(BAD), api === 5 ? undefined : a);
    assert.true(a.hasUrl([B, `${A}#x`]));
  });

  test('ignoreQueryParams leaves some parameters out of the comparison', async function (assert) {
    const stereo = stereoService({ ignoreQueryParams: ['token'] });
    const { sound } = await stereo.load(`${A}?id=1&token=a`);
    assert.strictEqual(stereo.findSound(`${A}?id=1&token=b`), sound);
    assert.strictEqual(stereo.findLoadedSound(`${A}?id=2&token=a`), undefined);
  });

  test('a pre-load listener may rewrite a URL, and both find the sound', async function (assert) {
    const stereo = stereoService();
    stereo.on('pre-load', ([url]) => (url.href = `${url}?from=${url.pathname.length}`));
    const { sound } = await stereo.play(A);
    assert.strictEqual(sound.url, absolute(`${A}?from=17`));
    assert.strictEqual(stereo.findSound(A), sound);
    assert.strictEqual(stereo.findSound(sound.url), sound);
    assert.deepEqual((await stereo.resolveIdentifierTask.perform(() => [A])).map(String), [
      absolute(A),
    ]);
  });

  test('metadata is stored before loading, merged by play, and replaced by store', async function (assert) {
    const stereo = stereoService();
    const { metadataCache } = stereo;
    metadataCache.store([BAD, A], { title: 'One', show: 'S' });
    assert.true(metadataCache.has(A));
    await stereo.load(A, { metadata: { title: 'Two' } });
    const log = record(stereo, 'audio-metadata-changed');
    await stereo.play(A, { metadata: { year: 3 } });
    assert.deepEqual(stereo.currentMetadata, { title: 'Two', show: 'S', year: 3 });
    assert.deepEqual([log.length, log[0].old.year, log[0].new.year], [1, undefined, 3]);
    metadataCache.store(A, { title: 'Four' });
    assert.deepEqual(metadataCache.find(A), { title: 'Four' });
    metadataCache.remove(A);
    assert.deepEqual([metadataCache.has(A), stereo.currentMetadata], [false, {}]);
  });

  test('a proxy is stable, and follows a promise to its sound', async function (assert) {
    const stereo = stereoService();
    const promise = Promise.resolve([A]);
    const proxy = stereo.soundProxy(promise);
    proxy.afterLoad((sound) => assert.step(sound.url));
    assert.strictEqual(stereo.soundProxy(promise), proxy);
    assert.strictEqual(stereo.soundProxy([A]), stereo.soundProxy(absolute(A)));
    assert.deepEqual([proxy.isPending, proxy.isResolved, proxy.isLoading], [true, false, false]);
    const loading = stereo.load(promise);
    assert.true(proxy.isLoading);
    assert.strictEqual((await loading).sound, proxy.value);
    assert.verifySteps([absolute(A)]);
    await failureOf(stereo.load(BAD));
    assert.deepEqual(
      [stereo.soundProxy(BAD).isErrored, stereo.soundProxy(BAD).errors.length],
      [true, 1],
    );
  });

  test('removeSound stops, tears down and forgets', async function (assert) {
    const stereo = stereoService();
    const { sound } = await stereo.play(A);
    const element = sound.audioElement;
    stereo.removeSound(A);
    assert.deepEqual(
      [stereo.currentSound, stereo.findLoadedSound(A), sound.isPlaying, element.src],
      [null, undefined, false, ''],
    );
    assert.strictEqual((await stereo.play(A)).sound === sound, api === 6);
  });

  test('numbers may be strings, are clamped, and NaN changes nothing', async function (assert) {
    const stereo = stereoService({ initialVolume: '0', defaultPlaybackSpeed: 2 });
    const volumes = [];
    stereo.on('volume-change', (volume) => volumes.push(volume));
    const { sound } = await stereo.play(A);
    assert.deepEqual(
      [stereo.isMuted, sound.audioElement.muted, sound.audioElement.playbackRate],
      [true, true, 2],
    );
    stereo.toggleMute();
    for (const volume of ['35', NaN, -4]) stereo.volume = volume;
    stereo.toggleMute();
    assert.deepEqual(volumes, [100, 35, 0, 35]);
    stereo.playbackSpeed = 1000;
    stereo.position = '4000';
    stereo.position = NaN;
    stereo.fastForward(undefined);
    assert.deepEqual([stereo.playbackSpeed, stereo.position], [16, 4000]);
  });

  test('a seek is announced first, and the end returns to 0 before listeners run', async function (assert) {
    const stereo = stereoService();
    await stereo.play(A);
    await advanceClock(2000);
    const log = record(stereo, 'audio-will-rewind', 'audio-will-fast-forward');
    stereo.on('audio-ended', ({ sound }) =>
      assert.step(`ended at ${sound.position}, playing ${sound.isPlaying}`),
    );
    stereo.rewind(5000);
    stereo.fastForward(99_000);
    await settled();
    assert.deepEqual(
      log.map(({ currentPosition, newPosition }) => [currentPosition, newPosition]),
      [
        [2000, 0],
        [0, 10_000],
      ],
    );
    assert.verifySteps(['ended at 0, playing false']);
  });

  test('a stream cannot seek, and stays at 1×', async function (assert) {
    const stereo = stereoService({ defaultPlaybackSpeed: 1.5 });
    const { sound } = await stereo.play(LIVE, { position: 5000 });
    stereo.fastForward(1000);
    assert.deepEqual(
      [
        stereo.isStream,
        stereo.isSeekable,
        stereo.duration,
        stereo.position,
        sound.audioElement.playbackRate,
      ],
      [true, false, Infinity, 0, 1],
    );
  });

  test('a blocked play stays pending until a play that is allowed', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-blocked');
    blockAutoplay();
    const playing = stereo.play(A);
    await settled();
    assert.deepEqual(
      [stereo.isBlocked, stereo.isLoading, log.length, stereo.playTask.isRunning],
      [true, false, 1, true],
    );
    document.body.click();
    assert.true((await playing).sound.isPlaying);
    assert.deepEqual([stereo.isBlocked, stereo.autoPlayAllowed], [false, true]);
  });

  test('a Sound built from a URL alone can be made current', async function (assert) {
    const stereo = stereoService();
    const sound = new NativeAudio({ url: A });
    sound.position = 2000;
    stereo.currentSound = sound;
    stereo.togglePause();
    await settled();
    assert.deepEqual([stereo.isPlaying, stereo.position], [true, 2000]);
    assert.throws(() => (stereo.currentSound = {}), /must be a Sound/);
  });

  test("listeners have Evented's signatures, and one that throws stops nothing", async function (assert) {
    const stereo = stereoService();
    const target = { note: () => assert.step('by name') };
    const report = window.reportError;
    window.reportError = ({ message }) => assert.step(message);
    stereo.one('audio-played', () => {
      throw new Error('reported');
    });
    stereo.on('audio-played', target, 'note');
    await stereo.play(A);
    window.reportError = report;
    stereo.off('audio-played', target, 'note');
    await stereo.play(B);
    assert.verifySteps(['reported', 'by name']);
    assert.deepEqual(
      [EVENT_MAP.length, SERVICE_EVENT_MAP.length, stereo.has('audio-blocked')],
      [14, 8, false],
    );
  });

  test('a classic computed property can depend on the state', async function (assert) {
    class Panel {
      stereo = stereoService();
      // eslint-disable-next-line ember/no-computed-properties-in-native-classes, ember/use-brace-expansion -- older apps have these
      @computed('stereo.isPlaying', 'stereo.currentSound.position')
      get label() {
        return `${this.stereo.isPlaying} ${this.stereo.currentSound?.position}`;
      }
    }
    const panel = new Panel();
    assert.strictEqual(panel.label, 'false undefined');
    await panel.stereo.play(A);
    assert.strictEqual(panel.label, 'true 0');
    await advanceClock(500);
    assert.strictEqual(panel.label, 'true 500');
  });
});
