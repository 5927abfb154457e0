import { destroy } from '@ember/destroyable';
import { settled } from '@ember/test-helpers';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { TimedText } from 'ember-stereo/-private/features/timed-text/timed-text';
import { TrackTexts } from 'ember-stereo/-private/features/timed-text/track-texts';
import { test } from 'qunit';
import { absolute, eachApi, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { reload } from '../helpers/reload';
import { idle, withFakeTimers } from '../helpers/timers';

const URL = '/good/60000/show.mp3';
const VTT = 'WEBVTT\n\n00:00.000 --> 00:05.000\nOne\n\n00:05.000 --> 00:09.000\nTwo';
const LIST = [{ start: 0, title: 'A' }];
const OPTIONS = { chapters: '/chapters.vtt', transcript: '/words.vtt' };

const summary = ({ status, entries }) => `${status} ${entries.length}`;
const cues = (stereo = stereoService(), url = URL) => summary(stereo._timedText.cuesOf(url, {}));
const chapters = (stereo = stereoService(), url = URL) =>
  summary(stereo._timedText.chaptersOf(url, {}));

function load(kind, options = OPTIONS, stereo = stereoService(), url = URL) {
  stereo._timedText.load(kind, url, options);
  return settled();
}

/** Reads as a template does, only when something tracked has changed, and lists each new value. */
function watch(stereo, read) {
  const cache = createCache(read);
  const seen = [];
  const look = () => {
    if (seen.at(-1) !== getValue(cache)) seen.push(getValue(cache));
    return seen;
  };
  for (const name of ['new-load-request', 'sound-ready', 'audio-played']) stereo.on(name, look);
  look();
  return look;
}

eachApi('Unit | the states of chapters and transcripts', function (hooks) {
  setupFake(hooks);

  let host, restore;
  hooks.beforeEach(function () {
    host = { requests: [], status: 200, text: VTT, isOnline: true };
    restore = useEnvironment({
      isOnline: () => host.isOnline,
      async fetchText(url, init) {
        if (url.startsWith('blob:')) return fetch(url);
        host.requests.push({ url, token: init.headers?.Authorization });
        await host.held?.promise;
        if (!host.isOnline || !host.status) throw new TypeError('Failed to fetch');
        const isRefused = host.token && host.token !== init.headers?.Authorization;
        return new Response(host.text, { status: isRefused ? 401 : host.status });
      },
    });
  });
  hooks.afterEach(() => restore());

  function comeOnline() {
    host.isOnline = true;
    dispatchEvent(new Event('online'));
  }

  test('each kind is read when it is asked for, once, and with no audio', async function (assert) {
    const stereo = stereoService();
    stereo.resolveAudio = () => assert.step('resolveAudio');
    const log = record(stereo, 'new-load-request');
    const look = watch(stereo, () => cues());
    const loading = load('transcript');
    look();
    await Promise.all([loading, load('transcript')]);
    const { entries } = stereo._timedText.cuesOf(URL, OPTIONS);
    await load('transcript');
    assert.deepEqual([look(), chapters()], [['none 0', 'loading 0', 'ready 2'], 'none 0']);
    assert.strictEqual(stereo._timedText.cuesOf([absolute(URL)], OPTIONS).entries, entries);
    assert.deepEqual([host.requests.length, log, cues(stereo, '/other.mp3')], [1, [], 'none 0']);
    assert.verifySteps([]);
  });

  test('an equal list keeps its entries, and another replaces them', async function (assert) {
    const entries = () => stereoService()._timedText.chaptersOf(URL, {}).entries;
    await load('chapters', { chapters: LIST });
    const first = entries();
    await load('chapters', { chapters: [...LIST] });
    assert.strictEqual(entries(), first);
    await load('chapters');
    assert.strictEqual(chapters(), 'ready 2');
  });

  test('the chapters inside the audio wait for the play, and a file may have none', async function (assert) {
    await load('chapters', { chapters: true });
    await load('transcript');
    await load('chapters', { chapters: true });
    assert.strictEqual(chapters(), 'none 0');
    await stereoService().play(URL, { chapters: true });
    await settled();
    assert.strictEqual(chapters(), 'ready 0');
  });

  test('the sound takes over what was read, with no blink and no request', async function (assert) {
    const stereo = stereoService();
    await Promise.all([load('transcript'), load('chapters')]);
    const look = watch(stereo, () => `${cues()}, ${chapters()}`);
    const { sound } = await stereo.play(URL, OPTIONS);
    assert.deepEqual([look(), host.requests.length], [['ready 2, ready 2'], 2]);
    assert.strictEqual(stereo._timedText.cuesOf(URL, OPTIONS).entries, sound.cues);
    assert.strictEqual(stereo._timedText.chaptersOf(sound, OPTIONS).entries, sound.chapters);
    assert.strictEqual(sound.cue.text, 'One');
  });

  test('the sound takes over a file that is on its way', async function (assert) {
    const stereo = stereoService();
    host.held = Promise.withResolvers();
    load('transcript');
    await until(() => host.requests.length);
    const look = watch(stereo, () => cues());
    const { sound } = await stereo.play(URL, { transcript: OPTIONS.transcript });
    host.held.resolve();
    await settled();
    assert.deepEqual(
      [look(), sound.cue.text, host.requests.length],
      [['loading 0', 'ready 2'], 'One', 1],
    );
  });

  test('a sound that loads with no option keeps the list shown, until a call empties it', async function (assert) {
    await load('transcript');
    await stereoService().play(URL);
    assert.strictEqual(cues(), 'ready 2');
    await stereoService().play(URL, { transcript: false });
    assert.strictEqual(cues(), 'none 0');
  });

  test('a bad entry is reported once there is a sound', async function (assert) {
    const log = record(stereoService(), 'audio-text-error');
    host.text = `${VTT}\n\n00:xx.000 --> 00:12.000\nThree`;
    await load('transcript');
    for (let n = 0; n < 2; n++) await stereoService().play(URL, { transcript: OPTIONS.transcript });
    assert.deepEqual(
      log.map(({ error }) => error.slice(0, 22)),
      ['Part of the transcript'],
    );
  });

  test('a sound that fails to load has its lists', async function (assert) {
    const [stereo, url] = [stereoService(), '/bad/dead/show.mp3'];
    await stereo.play(url, { ...OPTIONS, silenceErrors: true });
    await load('transcript', OPTIONS, stereo, url);
    assert.strictEqual(cues(stereo, url), 'ready 2');
  });

  test("the audio's headers go only to its origin", async function (assert) {
    const xhr = { headers: { Authorization: 'secret' } };
    const options = { xhr, transcript: '/words.vtt', chapters: 'https://other.invalid/c.vtt' };
    await load('transcript', options);
    await load('chapters', options);
    assert.deepEqual(
      host.requests.map(({ token }) => token),
      ['secret', undefined],
    );
  });

  test('a request that lacked the token of resolveAudio is made again with it', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-text-error');
    stereo.resolveAudio = () => ({ url: URL, xhr: { headers: { Authorization: 'secret' } } });
    Object.assign(host, { token: 'secret', held: Promise.withResolvers() });
    load('transcript', OPTIONS, stereo, 'episode:1');
    await until(() => host.requests.length);
    await stereo.play('episode:1', { transcript: OPTIONS.transcript });
    host.held.resolve();
    await settled();
    assert.deepEqual([cues(stereo, 'episode:1'), log], ['ready 2', []]);
  });

  test('a restored session requests nothing until its lists are asked for', async function (assert) {
    const first = stereoService({ rememberSession: true });
    await first.play(URL, OPTIONS);
    const stereo = await reload(first);
    const { identifier, options } = stereo.selection;
    await settled();
    assert.deepEqual([cues(stereo), host.requests.length], ['none 0', 2]);
    await load('transcript', options, stereo, identifier);
    await load('chapters', options, stereo, identifier);
    assert.deepEqual([cues(stereo), chapters(stereo)], ['ready 2', 'ready 2']);
    await stereo.selection.play();
    assert.deepEqual([stereo.currentSound.cues.length, host.requests.length], [2, 4]);
    destroy(stereo);
  });

  test.each(
    "a download's lists are read offline",
    { 'by their URLs': OPTIONS, 'with no option': {} },
    async function (assert, options) {
      const first = stereoService({ downloads: true });
      await first.downloads.add(URL, OPTIONS);
      Object.assign(host, { isOnline: false, requests: [] });
      const stereo = await reload(first);
      await Promise.all(['chapters', 'transcript'].map((kind) => load(kind, options, stereo)));
      const look = watch(stereo, () => `${cues(stereo)}, ${chapters(stereo)}`);
      await stereo.play(URL, options);
      assert.deepEqual([look(), host.requests], [['ready 2, ready 2'], []]);
      destroy(stereo);
    },
  );

  test('the oldest lists are dropped, and all of them at a clear', async function (assert) {
    const stereo = stereoService();
    const long = Array.from({ length: 9000 }, (_, start) => ({ start }));
    const urls = Array.from({ length: 6 }, (_, n) => `/good/60000/${n}.mp3`);
    const kept = () => urls.map((url) => chapters(stereo, url) !== 'none 0');
    for (const url of urls) await load('chapters', { chapters: LIST }, stereo, url);
    assert.deepEqual(kept(), Array(6).fill(true), 'short ones all stay');
    await stereo.clearListenerData();
    assert.deepEqual(kept(), Array(6).fill(false));
    for (const url of urls) await load('chapters', { chapters: long }, stereo, url);
    assert.deepEqual(kept(), [false, false, true, true, true, true]);
  });

  test('a clear drops a list that waits for the script', async function (assert) {
    load('transcript');
    await stereoService().clearListenerData();
    await settled();
    assert.deepEqual([cues(), host.requests], ['none 0', []]);
  });

  for (const isLoaded of [false, true]) {
    const which = isLoaded ? 'a loaded sound' : 'a sound that has not loaded';
    async function ask() {
      if (isLoaded) await stereoService().load(URL, { transcript: OPTIONS.transcript });
      await (isLoaded ? settled() : load('transcript'));
    }
    /** `settled` does not wait for a retry, which reads its response over several tasks. */
    async function afterRetry() {
      for (let n = 0; n < 10; n++) await idle();
    }

    test.each(
      `the transcript of ${which} is tried again`,
      {
        'a few times after a 503': [{ status: 503 }, 5],
        'a few times with no answer': [{ status: 0 }, 5],
        'never after a 404': [{ status: 404 }, 1],
        'never if it is a web page': [{ text: '<html>' }, 1],
        'never while offline': [{ isOnline: false }, 1],
        'never under reconnect: false': [{ status: 503 }, 1, { reconnect: false }],
      },
      async function (assert, [fault, tries, config]) {
        const stereo = stereoService(config);
        const log = record(stereo, 'audio-text-error');
        Object.assign(host, fault);
        await withFakeTimers(async (pass) => {
          await ask();
          await pass(600_000);
          assert.deepEqual([cues(), host.requests.length], ['failed 0', tries]);

          Object.assign(host, { status: 200, text: VTT, isOnline: true });
          const loading = load('transcript');
          assert.deepEqual([cues(), host.requests.length], ['failed 0', tries + 1], 'and at load');
          await loading;
        }, afterRetry);
        assert.deepEqual([cues(), log.length], ['ready 2', isLoaded ? 1 : 0]);
      },
    );

    test(`the transcript of ${which} comes when its host recovers`, async function (assert) {
      stereoService({ reconnect: { firstDelay: 5 } });
      host.status = 503;
      await ask();
      host.status = 200;
      assert.ok(await until(() => cues() === 'ready 2'));
    });

    test(`the transcript of ${which} comes with the network`, async function (assert) {
      host.isOnline = false;
      await ask();
      host.held = Promise.withResolvers();
      comeOnline();
      await until(() => host.requests.length === 2);
      await settled();
      assert.strictEqual(cues(), 'failed 0', 'the retry does not hold up settled()');
      host.held.resolve();
      assert.ok(await until(() => cues() === 'ready 2'));
    });

    test.each(
      `the transcript of ${which} fails with the script, and comes`,
      {
        'at load': (timedText) => timedText.load('transcript', URL, OPTIONS),
        'with the network': comeOnline,
      },
      async function (assert, retry) {
        const stereo = stereoService();
        let isReachable = false;
        const timedText = new TimedText(stereo._core, async () => {
          if (!isReachable) throw new Error('No script');
          return { TrackTexts };
        });
        // The service's own reader must not answer in its place.
        stereo._core.events.on('loaded', () => stereo._timedText.forget());
        const log = record(stereo, 'audio-text-error');
        const state = () => summary(timedText.cuesOf(URL, OPTIONS));
        if (isLoaded) await stereo.load(URL, { transcript: OPTIONS.transcript });
        else timedText.load('transcript', URL, OPTIONS);
        await settled();
        retry(timedText);
        await settled();
        assert.deepEqual([state(), host.requests], ['failed 0', []]);
        isReachable = true;
        retry(timedText);
        await settled();
        assert.deepEqual([state(), log.length], ['ready 2', isLoaded ? 1 : 0]);
      },
    );
  }

  test('a sound that is removed is not tried again', async function (assert) {
    host.isOnline = false;
    await stereoService().load(URL, { transcript: OPTIONS.transcript });
    await settled();
    stereoService().removeSound(URL);
    comeOnline();
    await idle();
    assert.deepEqual([cues(), host.requests.length], ['none 0', 1]);
  });
});
