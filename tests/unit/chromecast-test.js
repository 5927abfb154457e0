import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import Chromecast from 'ember-stereo/stereo-connections/chromecast';
import { world } from 'ember-stereo/test-support/-private/world';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { absolute, eachApi, namesIn, record, setupFake, stereoService } from '../helpers';
import { isQuiet } from '../helpers/cast-sdk';
import {
  CAST_EVENTS,
  castSettled,
  next,
  SESSION_ID,
  setupCastSdk,
  startCast,
  WHILE_LOADING,
} from '../helpers/casting';
import { until } from '../helpers/ears';

const [A, B, FAR] = ['/good/60000/a.mp3', '/good/90000/b.mp3', '/good/60000/far.m4a'];
const LIVE = '/good/stream/live';
const SENDER = 'https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1';

const audible = () => [...world.elements].filter(({ paused }) => !paused);
const keyOf = (stereo) => stereo.currentSound.connectionKey;
const urlsIn = ({ loads }) => loads.map(({ media }) => new URL(media.contentId).pathname);

eachApi('Unit | Chromecast', function (hooks, api) {
  setupFake(hooks);
  setupCastSdk(hooks);

  test('the SDK is fetched once, and only when it is asked for', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-cast-availability-changed');
    await stereo.play(A);
    assert.deepEqual([stereo.isCastingAvailable, stereo.castIconName], [false, null]);
    await settled();
    assert.deepEqual(this.scripts, []);

    stereo.ensureCastSdkSetup();
    await stereo.prewarmConnection('Chromecast');
    await Chromecast.preload();
    assert.deepEqual(this.scripts, [SENDER]);
    assert.deepEqual(this.sdk.options, {
      receiverApplicationId: 'default-receiver',
      autoJoinPolicy: 'origin_scoped',
    });
    assert.strictEqual(stereo.castIconName, 'cast');
    this.sdk.setSeesReceiver(false);
    assert.deepEqual(
      log.map(({ available }) => available),
      [true, false],
    );
    assert.deepEqual(stereo.connectionNames, ['NativeAudio', 'HLS', 'Howler']);
  });

  test.each(
    'the SDK is fetched under api 6 alone by',
    {
      'cast-button': hbs`<button type="button" {{cast-button}}>Cast</button>`,
      'casting-available': hbs`{{casting-available}}`,
    },
    async function (assert, template) {
      await render(template);
      assert.deepEqual(this.scripts, api === 6 ? [SENDER] : []);
    },
  );

  test('an SDK that is there is not fetched, and its session is followed', async function (assert) {
    const stereo = stereoService();
    this.sdk.install();
    this.sdk.start();
    await stereo.prewarmConnection('Chromecast');
    assert.deepEqual([this.scripts, stereo.castDeviceName], [[], 'Den']);
  });

  test('an SDK that never calls back is found by its globals', async function (assert) {
    const stereo = stereoService();
    const restore = useEnvironment({ loadScript: async () => this.sdk.install() });
    await stereo.prewarmConnection('Chromecast');
    restore();
    assert.true(stereo.isCastingAvailable);
  });

  test('a sound goes out from its place, and comes back at the receiver’s', async function (assert) {
    const stereo = stereoService({ initialVolume: 40, defaultPlaybackSpeed: 1.5 });
    const metadata = { title: 'One', artist: 'Us' };
    const { sound } = await stereo.play(A, { position: 9000, castUrl: FAR, metadata });
    const log = record(stereo, ...CAST_EVENTS, 'audio-paused', 'audio-load-error');
    const changes = record(stereo, 'current-sound-changed');
    await stereo.prewarmConnection('Chromecast');
    void stereo.showCastMenu();
    assert.strictEqual(this.sdk.pickerOpenings, 1, 'the picker opens in the same tick');
    await next(stereo, 'audio-cast-connected');

    const { element, loads, messages } = this.tv;
    assert.deepEqual(JSON.parse(JSON.stringify(loads)), [
      {
        autoplay: true,
        currentTime: 9,
        media: {
          contentId: absolute(FAR),
          contentType: 'audio/mp4',
          streamType: 'BUFFERED',
          metadata: { title: 'One', subtitle: 'Us' },
        },
      },
    ]);
    assert.deepEqual(audible(), [element]);
    assert.deepEqual([keyOf(stereo), stereo.duration, element.volume], ['Chromecast', 60000, 0.4]);
    assert.propContains(messages[0], {
      0: 'urn:x-cast:com.google.cast.media',
      1: { type: 'SET_PLAYBACK_RATE', playbackRate: 1.5, mediaSessionId: 1 },
    });
    assert.strictEqual(localStorage.getItem(SESSION_ID), 'den-1');

    element.currentTime = 30;
    await until(() => stereo.position >= 30000);
    stereo.stopCasting();
    await next(stereo, 'audio-cast-disconnected');
    await settled();
    assert.deepEqual(
      audible().map(({ src }) => src),
      [absolute(A)],
    );
    assert.near(stereo.position, 31000, 1000);
    assert.deepEqual(namesIn(log), CAST_EVENTS);
    assert.strictEqual(log.at(-1).sound, stereo.currentSound);
    assert.strictEqual(changes.length, api === 6 ? 0 : 2);
    assert.strictEqual(stereo.currentSound === sound, api === 6);
    assert.deepEqual(
      [stereo.isCasting, stereo.castDeviceName, localStorage.getItem(SESSION_ID)],
      [false, null, null],
    );
  });

  test('a paused sound stays paused both ways, and the device keeps its volume', async function (assert) {
    const stereo = stereoService();
    this.tv.element.volume = 0.2;
    await stereo.play(A, { position: 5000 });
    stereo.pause();
    await startCast(stereo);
    await castSettled();
    assert.deepEqual([this.tv.loads[0].autoplay, this.tv.element.volume], [false, 0.2]);
    assert.deepEqual([stereo.isPlaying, audible()], [false, []]);
    await Promise.all([next(stereo, 'audio-cast-disconnected'), this.sdk.end()]);
    assert.deepEqual([keyOf(stereo), stereo.position, audible()], ['NativeAudio', 5000, []]);
  });

  test('a session that is cut brings the sound back playing', async function (assert) {
    const stereo = stereoService();
    await stereo.play(A, { position: 5000, useConnections: 'Howler' });
    await startCast(stereo);
    await Promise.all([next(stereo, 'audio-cast-disconnected'), this.sdk.end({ isAbrupt: true })]);
    await settled();
    assert.deepEqual([keyOf(stereo), stereo.isPlaying, audible().length], ['Howler', true, 1]);
    assert.near(stereo.position, 6000, 1000);
  });

  test('commands reach the receiver, and the Sound follows whoever drives it', async function (assert) {
    const stereo = stereoService();
    const { element } = this.tv;
    await startCast(stereo);
    const { sound } = await stereo.play(A);
    const log = record(stereo, 'audio-played', 'audio-paused', 'audio-ended');
    await until(() => stereo.position > 50);
    assert.strictEqual(element.currentTime, 0, 'the position runs on between reports');

    stereo.pause();
    stereo.position = 20000;
    assert.deepEqual([stereo.isPlaying, stereo.position], [false, 20000]);
    await until(() => element.paused && element.currentTime === 20);
    await sound.play();
    assert.false(element.paused);
    element.pause();
    await until(() => !stereo.isPlaying);
    await element.play();
    await until(() => stereo.isPlaying);
    stereo.stop();
    await until(() => element.paused && element.currentTime === 0);
    assert.deepEqual([this.tv.state, this.tv.loads.length], ['PAUSED', 1]);
    const [paused, played] = ['audio-paused', 'audio-played'];
    assert.deepEqual(namesIn(log), [paused, played, paused, played, paused]);
  });

  test('going idle is an end only near the end, and a play then loads again', async function (assert) {
    const stereo = stereoService({ defaultPlaybackSpeed: 2 });
    await startCast(stereo);
    const { sound } = await stereo.play(A, { position: 20000 });
    const log = record(stereo, 'audio-paused', 'audio-ended');
    this.tv.stop();
    await until(() => !stereo.isPlaying);
    await sound.play();
    assert.near(this.tv.loads[1].currentTime, 21, 1);
    assert.deepEqual([this.tv.element.playbackRate, stereo.currentSound], [2, sound]);

    await advanceClock(60000);
    await until(() => log.length > 1);
    assert.deepEqual([namesIn(log), stereo.position], [['audio-paused', 'audio-ended'], 0]);
  });

  test('a stream is stopped by a pause, and loaded afresh by a play', async function (assert) {
    const stereo = stereoService();
    await stereo.play(LIVE);
    await startCast(stereo);
    assert.deepEqual([stereo.isStream, this.tv.loads[0].media.contentType], [true, 'audio/mpeg']);
    stereo.pause();
    await until(() => this.tv.state === 'IDLE');
    await stereo.currentSound.play();
    assert.deepEqual(
      [this.tv.state, ...this.tv.loads.map(({ currentTime }) => currentTime)],
      ['PLAYING', undefined, undefined],
    );
  });

  test('a cast outlives its sounds, and a load alone leaves the receiver be', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, ...CAST_EVENTS);
    const interrupted = record(stereo, 'current-sound-interrupted');
    await startCast(stereo);
    const { sound: a } = await stereo.play(A, { castStartTime: 7000 });
    assert.deepEqual([[...world.elements], this.tv.element.currentTime], [[this.tv.element], 7]);
    await stereo.load(B);
    assert.deepEqual([urlsIn(this.tv), a.isPlaying], [[A], true]);

    await stereo.play(B);
    await castSettled();
    assert.deepEqual([a.isPlaying, stereo.isPlaying, interrupted.length], [false, true, 1]);
    await a.play();
    assert.deepEqual([urlsIn(this.tv), audible()], [[A, B, A], [this.tv.element]]);
    assert.near(this.tv.element.currentTime, 8, 1);
    assert.deepEqual(
      log.map(({ sound }) => sound),
      [null, null],
    );

    await Promise.all([next(stereo, 'audio-cast-disconnected'), this.sdk.end()]);
    await stereo.play(B);
    assert.strictEqual(keyOf(stereo), 'NativeAudio', 'one that was left behind plays here');
  });

  test('a queue moves on at the receiver', async function (assert) {
    const stereo = stereoService();
    await startCast(stereo);
    stereo.queue.add(A);
    stereo.queue.add(B);
    await stereo.queue.play();
    await advanceClock(60000);
    await until(() => stereo.isPlaying && stereo.currentSound.url === absolute(B));
    assert.deepEqual([urlsIn(this.tv), audible()], [[A, B], [this.tv.element]]);
  });

  test('HLS is given with its segment format, and no headers', async function (assert) {
    const stereo = stereoService();
    await startCast(stereo);
    await stereo.play('/good/9000/a.m3u8', { xhr: { headers: { Authorization: 'secret' } } });
    assert.strictEqual(this.tv.loads[0].media.hlsSegmentFormat, 'aac');
    assert.false(JSON.stringify(this.tv.loads).includes('secret'));
  });

  test("the segment format is that of the first variant's first segment", async function (assert) {
    const stereo = stereoService();
    await startCast(stereo);
    const playlists = {
      [absolute('/good/9000/a.m3u8')]: '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nlow/b.m3u8',
      [absolute('/good/9000/low/b.m3u8')]: '#EXTM3U\n#EXTINF:6,\n0.ts',
    };
    const restore = useEnvironment({
      fetch: async (url) =>
        Object.defineProperty(new Response(playlists[url]), 'url', { value: url }),
    });
    await stereo.play('/good/9000/a.m3u8').finally(restore);
    assert.strictEqual(this.tv.loads[0].media.hlsSegmentFormat, 'ts_aac');
  });

  test.each(
    'a refusal is a failure, and the sound plays here:',
    {
      async 'going out'(stereo, tv) {
        await stereo.play(A, { position: 9000 });
        tv.refuses = true;
        await startCast(stereo);
      },
      async 'a play during the cast'(stereo, tv) {
        await startCast(stereo);
        await stereo.play(B);
        tv.refuses = true;
        await stereo.play(A, { position: 9000 });
      },
      async 'a play after it went idle'(stereo, tv) {
        await startCast(stereo);
        const { sound } = await stereo.play(A, { position: 9000 });
        tv.stop();
        await until(() => !sound.isPlaying);
        tv.refuses = true;
        await sound.play();
      },
    },
    async function (assert, run) {
      const stereo = stereoService();
      await run(stereo, this.tv);
      await until(() => this.tv.element.paused && audible().length === 1);
      await settled();
      const { failures, isPlaying, position } = stereo.currentSound;
      assert.deepEqual([keyOf(stereo), isPlaying, stereo.isCasting], ['NativeAudio', true, true]);
      assert.near(position, 10000, 1000);
      assert.deepEqual(
        failures.map(({ connectionKey, error }) => [connectionKey, error]),
        [['Chromecast', 'The receiver could not load it: load_media_failed']],
      );

      const { length } = this.tv.loads;
      stereo.pause();
      await stereo.currentSound.play();
      assert.strictEqual(this.tv.loads.length, length, 'resuming does not ask again');
      this.tv.refuses = false;
      await stereo.play(B);
      assert.strictEqual(keyOf(stereo), 'Chromecast');
    },
  );

  test.each(
    "the SDK's refusal has a code",
    {
      'no answer in time': ['timeout', 'timeout'],
      'a broken channel': ['channel_error', 'unreachable'],
      'a receiver that has gone, as an object': [{ code: 'receiver_unavailable' }, 'unreachable'],
      'no cause': ['load_media_failed', 'unknown'],
    },
    async function (assert, [refusal, code]) {
      const stereo = stereoService();
      await startCast(stereo);
      Object.assign(this.tv, { refuses: true, refusal });
      const { sound } = await stereo.play(A);
      assert.deepEqual(
        sound.failures.map((failure) => [failure.connectionKey, failure.code]),
        [['Chromecast', code]],
      );
    },
  );

  test('a receiver that has the URL is joined where it is', async function (assert) {
    const stereo = stereoService();
    await this.tv.load({ media: { contentId: absolute(A) }, autoplay: true, currentTime: 40 });
    await stereo.play(A, { position: 5000 });
    stereo.pause();
    await startCast(stereo);
    await until(() => stereo.isPlaying);
    assert.deepEqual([this.tv.loads, this.tv.element.currentTime], [[], 40]);
    assert.near(stereo.position, 41000, 1000);
  });

  test('after a reload, what the receiver plays becomes the current sound', async function (assert) {
    const media = { contentId: absolute(A), metadata: { title: 'One', subtitle: 'Us' } };
    await this.tv.load({ media, autoplay: true, currentTime: 40 });
    localStorage.setItem(SESSION_ID, 'den-1');
    const stereo = stereoService();
    stereo.ensureCastSdkSetup();
    await until(() => stereo.isPlaying);
    assert.deepEqual([this.sdk.rejoined, this.tv.loads], [['den-1'], []]);
    assert.strictEqual(stereo.findSound(A), stereo.currentSound);
    assert.deepEqual(stereo.currentMetadata, { title: 'One', artist: 'Us' });
    await Promise.all([next(stereo, 'audio-cast-disconnected'), this.sdk.end()]);
    assert.strictEqual(keyOf(stereo), 'NativeAudio');
    assert.near(stereo.position, 41000, 1000);
  });

  test.each(
    'while a sound is on its way out, the last word counts:',
    {
      'a pause': [(stereo) => stereo.pause(), A, 'Chromecast', false],
      'another play': [(stereo) => void stereo.play(B), B, 'Chromecast', true],
      'the end of the session': [(stereo) => stereo.stopCasting(), A, 'NativeAudio', true],
    },
    async function (assert, [act, url, key, isPlaying]) {
      const stereo = stereoService();
      const errors = record(stereo, 'audio-load-error');
      await stereo.play(A);
      await stereo.prewarmConnection('Chromecast');
      let answer;
      this.tv.delay = new Promise((resolve) => (answer = resolve));
      this.sdk.start();
      await until(() => this.tv.loads.length);
      act(stereo);
      if (key === 'Chromecast') answer();
      await until(() => stereo.isCasting === (key === 'Chromecast'));
      await settled();
      await until(() => keyOf(stereo) === key && audible().length === +isPlaying);
      await castSettled();
      assert.deepEqual(
        [stereo.currentSound.url, stereo.isPlaying, audible().length, errors],
        [absolute(url), isPlaying, +isPlaying, []],
      );
    },
  );

  test.each(
    'the next sound starts at its own place and speed, after this during its load:',
    WHILE_LOADING,
    async function (assert, act) {
      const stereo = stereoService({ defaultPlaybackSpeed: 2 });
      await startCast(stereo);
      await stereo.play(A);
      let answer;
      this.tv.delay = new Promise((resolve) => (answer = resolve));
      const playing = stereo.play(B);
      await until(() => this.tv.loads.length === 2);
      act(stereo);
      await until(isQuiet);
      answer();
      await playing;
      await castSettled();
      const { src, currentTime, playbackRate, paused } = this.tv.element;
      assert.deepEqual([src, currentTime, playbackRate, paused], [absolute(B), 0, 2, false]);
    },
  );

  test('a play that is cancelled does not sound at the receiver', async function (assert) {
    const stereo = stereoService();
    await startCast(stereo);
    const playing = stereo.play(A);
    stereo.pause();
    assert.true((await playing).cancelled);
    await until(() => this.tv.state === 'PAUSED');
    assert.false(stereo.isPlaying);
  });

  test('a play under way when the session starts goes out too', async function (assert) {
    const stereo = stereoService();
    await stereo.prewarmConnection('Chromecast');
    void stereo.play(A);
    this.sdk.start();
    await next(stereo, 'audio-cast-connected');
    assert.deepEqual([keyOf(stereo), audible()], ['Chromecast', [this.tv.element]]);
  });

  test('with no session, the connection says so', async function (assert) {
    const stereo = stereoService();
    const { failures } = await stereo.play(A, { useConnections: [Chromecast, 'NativeAudio'] });
    assert.matches(failures[0].error, /has no receiver: start a cast first/);
  });

  test('destroying the service leaves the receiver playing, and no listener', async function (assert) {
    const stereo = stereoService();
    await startCast(stereo);
    await stereo.play(A);
    stereo.destroy();
    await settled();
    await castSettled();
    assert.deepEqual([this.tv.state, this.sdk.listenerCount], ['PLAYING', 0]);
  });
});

module('Unit | Chromecast under setupStereoTest', function (hooks) {
  setupFake(hooks);

  test('the SDK is never fetched, and a test may set isCasting', async function (assert) {
    const stereo = stereoService({ api: 6 });
    await render(hbs`{{casting-available}} {{is-casting}}`);
    await stereo.prewarmConnection('Chromecast');
    assert.strictEqual(document.querySelector('script[src*="gstatic"]'), null);
    stereo.isCasting = true;
    await settled();
    assert.dom().hasText('false true');
  });
});
