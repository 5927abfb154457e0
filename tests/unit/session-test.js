import { settled } from '@ember/test-helpers';
import {
  boundQueue,
  readSession,
  writeSession,
} from 'ember-stereo/-private/formats/session-record';
import Hifi from 'ember-stereo/compat/hifi';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { holds, same } from '../helpers/property';
import { reload } from '../helpers/reload';
import { forbidding } from '../helpers/replacing';

const [A, B, C] = ['a', 'b', 'c'].map((name) => `/good/60000/${name}.mp3`);
const KEY = 'ember-stereo:session';

const titled = (title) => ({ metadata: { title } });
const titles = ({ queue }) => queue.items.map(({ options }) => options.metadata?.title);
const switches = ({ trimSilence, evenLoudness }) => [trimSilence, evenLoudness];

eachApi('Unit | session', function (hooks, api) {
  setupFake(hooks);

  const PLAYS = {
    togglePause: (stereo) => stereo.togglePause(),
    'queue.play': (stereo) => stereo.queue.play(),
    'queue.playCurrent': (stereo) => stereo.queue.playCurrent(),
    'the selection': (stereo) => stereo.selection.play(),
  };

  for (const rememberPositions of [false, true]) {
    const places = rememberPositions ? 'with' : 'without';
    test.each(
      `${places} places, a queue comes back paused, and goes on by`,
      PLAYS,
      async function (assert, play) {
        const first = stereoService({ rememberSession: true, rememberPositions });
        for (const url of [A, B, C]) first.queue.add(url, titled(url));
        await first.queue.play(1);
        await advanceClock(20_000);
        Object.assign(first, { volume: 40, playbackSpeed: 2 });
        first.queue.repeat = 'all';

        const stereo = await reload(await reload(first));
        const log = record(stereo, 'new-load-request');
        await settled();
        const { queue, selection, volume, playbackSpeed, isPlaying } = stereo;
        assert.deepEqual([titles(stereo), queue.index, queue.repeat], [[A, B, C], 1, 'all']);
        assert.deepEqual([volume, playbackSpeed, isPlaying, log], [40, 2, false, []]);
        assert.deepEqual(
          [selection.options.metadata.title, selection.options.position],
          [B, 20_000],
        );

        play(stereo);
        await settled();
        assert.deepEqual(
          [stereo.isPlaying, stereo.position, stereo.playbackSpeed],
          [true, 20_000, 2],
        );
        await advanceClock(20_000);
        assert.deepEqual([stereo.currentMetadata.title, queue.index], [C, 2]);
      },
    );
  }

  test('a single play comes back beside the queue, and a call wins over it', async function (assert) {
    const first = stereoService({ rememberSession: true });
    first.queue.add(A);
    await first.play(['/bad/dead/x.mp3', B], { ...titled('Aside'), position: 5000 });
    const second = await reload(first);
    await second.selection.play();
    assert.deepEqual(
      [second.currentMetadata.title, second.position, second.queue.index],
      ['Aside', 5000, -1],
    );
    const third = await reload(second);
    await third.play(C);
    assert.deepEqual([third.selection.identifier, third.position], [C, 0]);
  });

  test('a muted session is unmuted to the level that it had', async function (assert) {
    const first = stereoService({ rememberSession: true });
    first.volume = 20;
    first.toggleMute();
    const stereo = await reload(await reload(first));
    assert.true(stereo.isMuted);
    stereo.toggleMute();
    assert.strictEqual(stereo.volume, 20);
  });

  test('the speech switches come back, on and off', async function (assert) {
    const first = stereoService({ rememberSession: true });
    first.trimSilence = true;
    const second = await reload(await reload(first));
    assert.deepEqual(switches(second), [true, false]);
    Object.assign(second, { trimSilence: false, evenLoudness: true });
    assert.deepEqual(switches(await reload(second)), [false, true]);
  });

  test('a tab saves only the speech switch that it has changed', async function (assert) {
    const stereo = stereoService({ rememberSession: true });
    localStorage.setItem(KEY, writeSession({ items: [], place: -0.5, trimSilence: true }));
    stereo.evenLoudness = true;
    assert.deepEqual(switches(await reload(stereo)), [true, true]);
  });

  test('a stored switch that is not true is off', function (assert) {
    localStorage.setItem(KEY, writeSession({ items: [], trimSilence: 'no', evenLoudness: 1 }));
    assert.deepEqual(switches(stereoService({ rememberSession: true })), [false, false]);
  });

  test('logging out turns the speech switches off, for good', async function (assert) {
    const first = stereoService({ rememberSession: true });
    Object.assign(first, { trimSilence: true, evenLoudness: true });
    const second = await reload(first);
    await second.clearListenerData();
    assert.deepEqual(switches(second), [false, false]);
    assert.deepEqual(switches(await reload(second)), [false, false]);
  });

  test('an item keeps every option that says how it plays', async function (assert) {
    const options = {
      castUrl: B,
      chapters: [{ start: 0, title: 'One' }],
      crossOrigin: true,
      duration: 50_000,
      gapless: false,
      live: false,
      metadata: { title: 'Kept' },
      position: 1000,
      remember: false,
      seekable: true,
      skipEnd: 2000,
      skipStart: 1000,
      speed: 1.5,
      startPosition: 2,
      streamPauseGraceMs: 3000,
      timeShift: 4000,
      transcript: '/a.vtt',
      useConnections: ['NativeAudio'],
    };
    const first = stereoService({ rememberSession: true });
    first.queue.add(A, options);
    assert.deepEqual((await reload(first)).queue.items, [{ identifier: A, options }]);
  });

  test("a sound's own speed comes back with it, and is not the next sound's", async function (assert) {
    const first = stereoService({ rememberSession: true });
    first.playbackSpeed = 1.25;
    await first.play(A, { speed: 2 });
    const stereo = await reload(first);
    assert.strictEqual(stereo.selection.options.speed, 2);
    await stereo.play(B);
    assert.strictEqual(stereo.playbackSpeed, api === 5 ? 1.25 : 1);
  });

  test('a sound with remember: false comes back at its start', async function (assert) {
    const first = stereoService({ rememberSession: true });
    await first.play(A, { remember: false });
    await advanceClock(20_000);
    const stereo = await reload(first);
    await stereo.togglePause();
    assert.deepEqual([stereo.isPlaying, stereo.position], [true, 0]);
  });

  test('a restored place has the time at which it was reached', async function (assert) {
    const timeIn = (stereo) => stereo._core.starts.savedPlaceOf(A).updatedAt;
    const first = stereoService({ rememberSession: true });
    const before = Date.now();
    await first.play(A, { position: 20_000 });
    const second = await reload(first);
    const updatedAt = timeIn(second);
    assert.near(updatedAt, before, Date.now() - before);
    second.volume = 10;
    assert.strictEqual(timeIn(await reload(second)), updatedAt);
  });

  test.each(
    'a dismissed bar stays closed, and its place is kept, if the sound was',
    { playing: (stereo) => stereo, 'only restored': reload },
    async function (assert, reach) {
      const first = stereoService({ rememberSession: true });
      first.queue.add(A);
      await first.queue.play();
      await advanceClock(20_000);
      const second = await reach(first);
      second.selection.dismiss();
      const third = await reload(second);
      third.volume = 10;
      const stereo = await reload(third);
      assert.deepEqual([stereo.selection, stereo._core.selector.isDismissed], [undefined, true]);
      await stereo.queue.play();
      assert.strictEqual(stereo.position, 20_000);
      assert.strictEqual((await reload(stereo)).selection.identifier, A, 'until the next play');
    },
  );

  test('under upNext, a first item that was dismissed is not selected again', async function (assert) {
    const first = stereoService({ rememberSession: true, upNext: true });
    first.queue.add(A);
    const second = await reload(first);
    second.selection.dismiss();
    const stereo = await reload(second);
    await settled();
    assert.deepEqual([stereo.selection, stereo.queue.items.length], [undefined, 1]);
  });

  test('what has headers, or no URL of its own, is left out', async function (assert) {
    const first = stereoService({ rememberSession: true });
    const metadata = { title: 'Kept' };
    metadata.show = { episodes: [metadata] };
    first.queue.add(() => A);
    first.queue.add(B, { xhr: { headers: { Authorization: 'secret' } } });
    first.queue.add(Promise.resolve(A));
    first.queue.add(C, { metadata });
    await first.queue.play(1);
    const stereo = await reload(first);
    assert.false(localStorage.getItem(KEY).includes('secret'));
    assert.deepEqual([titles(stereo), stereo.selection], [['Kept'], undefined]);
    await stereo.queue.play();
    assert.strictEqual(stereo.currentSound.url, absolute(C));
  });

  test('a newer record is left alone, and a corrupt one is replaced', async function (assert) {
    localStorage.setItem(KEY, '{"version":3,"volume":5}');
    const first = stereoService({ rememberSession: true });
    assert.strictEqual(first.volume, 100);
    first.volume = 30;
    const second = await reload(first);
    assert.strictEqual(localStorage.getItem(KEY), '{"version":3,"volume":5}');
    localStorage.setItem(KEY, '{');
    second.volume = 20;
    assert.strictEqual((await reload(second)).volume, 20);
  });

  test('a tab that has done nothing saves nothing', async function (assert) {
    localStorage.setItem(KEY, writeSession({ items: [{ identifier: A }], place: 0, volume: 10 }));
    const stereo = stereoService({ rememberSession: true });
    localStorage.setItem(KEY, writeSession({ items: [], place: -0.5, volume: 70 }));
    assert.strictEqual((await reload(stereo)).volume, 70);
  });

  test.each(
    'it plays on when storage refuses',
    ['getItem', 'setItem'],
    async function (assert, method) {
      await forbidding(Storage.prototype, method, async () => {
        const stereo = stereoService({ rememberSession: true });
        await stereo.play(A);
        dispatchEvent(new Event('pagehide'));
        assert.true(stereo.isPlaying);
      });
    },
  );
});

module('Unit | session, in an ember-hifi app', function (hooks) {
  setupFake(hooks);

  test.each(
    "the volume and the speed are the session's, or else the defaults",
    { 'a later visit': [{ volume: 20, speed: 2 }, [20, 2]], 'the first': [undefined, [50, 1]] },
    function (assert, [levels, expected]) {
      if (levels) localStorage.setItem(KEY, writeSession({ items: [], place: -0.5, ...levels }));
      const stereo = stereoService({ rememberSession: true });
      this.owner.register('service:hifi', Hifi);
      assert.deepEqual([this.owner.lookup('service:hifi').volume, stereo.playbackSpeed], expected);
    },
  );
});

module('Unit | session record', function () {
  const item = (n) => ({ identifier: `/${n}.mp3`, options: {} });

  test('format 1 opens', function (assert) {
    const text =
      '{"version":1,"volume":40,"speed":1.5,"repeat":"off","items":[{"identifier":"/1.mp3","options":{}}],"place":0,"current":{"identifier":"/1.mp3","options":{"position":900},"isQueued":true}}';
    assert.strictEqual(writeSession(readSession(text)), text.replace('"version":1', '"version":2'));
  });

  test('anything at all reads as a session whose place is among its items', function (assert) {
    const session = fc.record({
      items: fc.array(fc.jsonValue()),
      place: fc.jsonValue(),
      current: fc.jsonValue(),
    });
    holds(
      assert,
      fc.oneof(
        fc.string(),
        session.map((value) => JSON.stringify(value)),
      ),
      (text) => {
        const { items, place } = readSession(text);
        return place >= -0.5 && place < items.length;
      },
    );
  });

  test('a long queue is cut around its place', function (assert) {
    const all = Array.from({ length: 3000 }, (_, n) => (n % 7 ? item(n) : undefined));
    holds(assert, fc.nat(2999), (at) => {
      const { items, place } = boundQueue(all, at);
      const following = all.slice(at + 1).find(Boolean);
      return (
        items.length <= 1000 &&
        items[place] === all[at] &&
        same(items[Math.floor(place) + 1], following)
      );
    });
  });
});
