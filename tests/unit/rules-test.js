import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, namesIn, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import Manual from '../helpers/manual-connection';
import { setHidden, setupPage } from '../helpers/page';
import { idle, withFakeTimers } from '../helpers/timers';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `/good/60000/${name}.mp3`);
const bearer = (token) => ({ headers: { Authorization: token } });

eachApi('Unit | rules across the parts', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);

  const playing = () =>
    stereoService()
      .sounds.filter((sound) => sound.isPlaying)
      .map(({ url }) => url);

  const ROUTES = {
    service: (url) => stereoService().play(url),
    Sound: (url) => stereoService().findSound(url).play(),
    queue(url) {
      const { queue } = stereoService();
      queue.add(url);
      queue.play(queue.items.length - 1);
    },
    promise: (url) => stereoService().play(idle().then(() => url)),
  };
  const PAIRS = Object.keys(ROUTES).flatMap((first) =>
    Object.keys(ROUTES).map((last) => [`${first}, then ${last}`, [first, last]]),
  );

  test.each(
    'the last call wins, by',
    Object.fromEntries(PAIRS),
    async function (assert, [first, last]) {
      await Promise.all([A, B].map((url) => stereoService().load(url)));
      ROUTES[first](A);
      ROUTES[last](B);
      await idle();
      await settled();
      assert.deepEqual(playing(), [absolute(B)]);
    },
  );

  test.each('a pause cancels a play by', Object.keys(ROUTES), async function (assert, route) {
    await stereoService().load(A);
    ROUTES[route](A);
    stereoService().pause();
    await idle();
    await settled();
    assert.deepEqual([playing(), stereoService().isLoading], [[], false]);
  });

  test('every listener hears events in the order they happened', async function (assert) {
    const stereo = stereoService();
    const EVENTS = ['audio-ended', 'current-sound-changed', 'audio-played'];
    stereo.queue.add(A);
    stereo.queue.add(B);
    const { sound } = await stereo.queue.play();
    await stereo.load(C);
    const early = record(stereo, ...EVENTS);
    stereo.one('current-sound-changed', () => stereo.play(C));
    const late = record(stereo, ...EVENTS);
    sound.on('audio-ended', () => assert.step(namesIn(late).join()));
    await advanceClock(60_000);
    assert.deepEqual(
      early
        .filter(({ name }) => name !== 'audio-played')
        .map(({ name, sound }) => [name, sound.url]),
      [
        ['audio-ended', absolute(A)],
        ['current-sound-changed', absolute(B)],
        ['current-sound-changed', absolute(C)],
      ],
    );
    assert.deepEqual(late, early);
    assert.verifySteps(['audio-ended']);
    assert.deepEqual(playing(), [absolute(C)]);
  });

  test("an app's play on audio-ended wins over the queue's next", async function (assert) {
    const stereo = stereoService();
    stereo.queue.add(A);
    stereo.queue.add(B);
    await stereo.queue.play();
    stereo.one('audio-ended', () => stereo.play(C));
    await advanceClock(60_000);
    assert.deepEqual([playing(), stereo.queue.index], [[absolute(C)], 0]);
  });

  test("the newest call's token and signature count, for a cached sound too", async function (assert) {
    const stereo = stereoService({ ignoreQueryParams: ['sign'] });
    const { connection } = await stereo.play(`${A}?sign=1`, { xhr: bearer('one'), position: 3000 });
    assert.strictEqual(
      (await stereo.play(`${A}?sign=2`, { xhr: bearer('two') })).connection,
      connection,
    );
    await stereo.play(stereo.currentSound);
    assert.deepEqual(
      [connection.url, connection.options.xhr, stereo.position],
      [absolute(`${A}?sign=2`), bearer('two'), 3000],
    );
  });

  test('a fresh signature goes through pre-load again, if that rewrote the last one', async function (assert) {
    const stereo = stereoService({ ignoreQueryParams: ['sign'] });
    stereo.on('pre-load', ([url]) => (url.href += '&from=web'));
    await stereo.play(`${A}?sign=1`, { position: 3000 });
    await stereo.play(`${A}?sign=2`);
    await settled();
    assert.deepEqual([playing(), stereo.position], [[absolute(`${A}?sign=2&from=web`)], 3000]);
  });

  test('a play whose useConnections leaves out the cached connection moves to one that it names', async function (assert) {
    const stereo = stereoService();
    await stereo.play(A, { position: 3000, metadata: { title: 'One' } });
    const { sound } = await stereo.play(A, { useConnections: ['HLS', 'Howler'] });
    await settled();
    assert.deepEqual(
      [sound.connectionKey, sound.position, sound.metadata, playing(), stereo.sounds.length],
      ['Howler', 3000, { title: 'One' }, [absolute(A)], 1],
    );
  });

  test('a phone keeps the order of useConnections', async function (assert) {
    const stereo = Object.assign(stereoService(), { isMobileDevice: true });
    const { sound } = await stereo.play(A, { useConnections: ['Howler', 'NativeAudio'] });
    assert.strictEqual(sound.connectionKey, 'Howler');
  });

  test('loads that wait on a slow host hold up neither a play nor another host', async function (assert) {
    let built = 0;
    class Counted extends Manual {
      setup() {
        built++;
        super.setup();
      }
    }
    const stereo = stereoService();
    const options = { useConnections: Counted };
    const loads = Array.from({ length: 40 }, (_, n) => stereo.load(`/never/${n}`, options));
    assert.strictEqual(built, 3);
    assert.true((await stereo.play('/now', options)).sound.isPlaying);
    assert.true((await stereo.load('https://other.test/a', options)).sound.isLoaded);
    loads.forEach((load) => load.cancel());
  });

  test('time in a hidden page counts towards neither a timeout nor a hedge', async function (assert) {
    setHidden(true);
    await withFakeTimers(async (pass) => {
      const stereo = stereoService({ reconnect: { hedgeAfter: 1 } });
      const alone = new Manual({ url: '/never', timeout: 1 });
      const loading = stereo.load(['/never', '/mirror'], { useConnections: Manual });
      await idle();
      await pass(1000);
      assert.deepEqual([alone.error, stereo.loadedSounds], [null, []]);
      setHidden(false);
      await pass(2000);
      assert.strictEqual((await loading).sound.url, absolute('/mirror'));
      assert.matches(alone.error, /timed out/);
    }, idle);
  });

  test("an app's own file that fails again at the same place is given up, with the cause", async function (assert) {
    const stereo = stereoService({ reconnect: { firstDelay: 1, mirrorAfter: 60_000 } });
    const { sound, connection } = await stereo.play('/book', {
      useConnections: Manual,
      position: 9000,
    });
    const damage = () => setTimeout(() => connection.trigger('audio-load-error', 'damaged'));
    sound.on('audio-reconnected', damage);
    damage();
    assert.strictEqual(await until(() => sound.error), 'damaged');
    assert.deepEqual([connection.plays, stereo.isPlaying], [3, false]);
  });
});
