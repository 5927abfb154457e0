import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import {
  advanceClock,
  dropStream,
  restoreStream,
  script,
} from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { castSettled, next, SESSION_ID, setupCastSdk, startCast } from '../helpers/casting';
import { until } from '../helpers/ears';
import ManualConnection from '../helpers/manual-connection';
import { reload } from '../helpers/reload';
import { idle, withFakeTimers } from '../helpers/timers';

const NAME = 'episode:1';
const refused = (status) =>
  `/bad/${encodeURIComponent(`The server answered HTTP ${status}`)}/a.mp3`;
const signed = (name, n) => `/good/60000/${name.split(':')[1]}.mp3?secret=${n}`;

/** Gives each answer a new signature. Returns the list of what is asked. */
function sign(stereo, answer = (name, n) => ({ url: signed(name, n) })) {
  const asked = [];
  stereo.resolveAudio = async (name, { reason }) => answer(name, asked.push(reason), reason);
  return asked;
}

eachApi('Unit | names', function (hooks, api) {
  setupFake(hooks);

  test('everything goes by the name, and the address is never stored', async function (assert) {
    const stereo = stereoService({ rememberPositions: true, rememberSession: true });
    const asked = sign(stereo, (name, n) => ({
      url: signed(name, n),
      xhr: { withCredentials: true },
    }));
    await render(hbs`{{sound-is-playing "episode:1"}}`);
    assert.deepEqual(asked, [], 'rendering asks nothing');

    const { sound } = await stereo.play(NAME, { position: 20_000 });
    await settled();
    assert.dom().hasText('true');
    assert.deepEqual([sound.url, sound.urls, sound.mimeType], [NAME, [NAME], 'audio/mpeg']);
    assert.strictEqual(sound.audioElement.src, absolute(signed(NAME, 1)));
    assert.deepEqual(stereo.loadedUrls, [NAME]);

    const again = await reload(stereo);
    const askedAgain = sign(again);
    await settled();
    assert.notOk(/secret|\.mp3/.test(JSON.stringify({ ...localStorage })));
    assert.deepEqual(askedAgain, [], 'a restored session asks nothing');
    await again.togglePause();
    assert.deepEqual([askedAgain, again.position], [['play'], 20_000]);
    again.destroy();
  });

  test('an answer that is no promise keeps the request in the tick of the call', function (assert) {
    const stereo = stereoService();
    stereo.resolveAudio = (name) => ({ url: signed(name, 1) });
    const created = [];
    const { createElement } = document;
    document.createElement = (name) => created[created.push(createElement(name)) - 1];
    void stereo.play(NAME);
    document.createElement = createElement;
    assert.true(created.some(({ src }) => src === absolute(signed(NAME, 1))));
  });

  test('a name reaches the app as it was written', async function (assert) {
    const name = 'Episode:tag:example.com,2026:é 1';
    const stereo = stereoService({ downloads: true });
    stereo.resolveAudio = (given) => (assert.step(given), { url: signed(NAME, 1) });
    script(name, { duration: 5000 });
    const { sound } = await stereo.play(name);
    await stereo.downloads.add(name);
    assert.verifySteps([name, name]);
    assert.deepEqual([sound.url, sound.duration], [name, 5000]);
  });

  test('each use of the network has its reason', async function (assert) {
    const stereo = stereoService({ downloads: true });
    const asked = sign(stereo);
    await stereo.load('episode:0');
    stereo.queue.add(NAME);
    stereo.queue.add('episode:2');
    await stereo.queue.play();
    await settled();
    await stereo.downloads.add('episode:3');
    assert.deepEqual(asked, ['preload', 'play', 'preload', 'download']);
    await stereo.play('episode:3');
    await stereo.play('episode:0');
    assert.strictEqual(asked.length, 4, 'a stored file and a loaded one need no address');
    assert.strictEqual(stereo.downloads.items[0].url, 'episode:3');
  });

  test('a station that was stopped gets a new address', async function (assert) {
    const stereo = stereoService();
    const asked = sign(stereo, (_, n) => ({ url: `/good/stream/live.aac?secret=${n}` }));
    const { sound } = await stereo.play('station:1');
    stereo.stop();
    await sound.play();
    assert.deepEqual(asked, ['play', 'play']);
    assert.matches(sound.audioElement.src, /secret=2/);

    await dropStream('station:1');
    assert.true(stereo.isReconnecting);
    await restoreStream('station:1');
    await until(() => !stereo.isReconnecting);
    assert.deepEqual([asked.at(-1), stereo.currentSound.url], ['retry', 'station:1']);
  });

  test.each('a refusal asks once more', [401, 403, 404, 410], async function (assert, status) {
    const stereo = stereoService({ connections: ['NativeAudio'] });
    const errors = record(stereo, 'audio-load-error');
    const asked = sign(stereo, (name, n) => ({ url: n > 1 ? signed(name, n) : refused(status) }));
    await stereo.play(NAME);
    assert.deepEqual([asked, errors, stereo.cachedErrors], [['play', 'retry'], [], []]);
  });

  test('a URL that has moved is found at the retry', async function (assert) {
    const stereo = stereoService();
    sign(stereo, (_, n, reason) => (reason === 'retry' ? { url: signed(NAME, n) } : undefined));
    const { sound } = await stereo.play(refused(404));
    assert.deepEqual([sound.url, sound.isPlaying], [absolute(refused(404)), true]);
  });

  test.each(
    'a host that keeps failing is not asked for ever',
    [
      [403, ['play', 'retry']],
      [500, ['play']],
    ],
    async function (assert, [status, reasons]) {
      const stereo = stereoService();
      const asked = sign(stereo, (_, n) => ({ url: `${refused(status)}?secret=${n}` }));
      const { message, failures } = await failureOf(stereo.play(NAME));
      assert.deepEqual([asked, message], [reasons, `The server answered HTTP ${status}`]);
      assert.deepEqual([...new Set(failures.map(({ url }) => url))], [NAME]);
      assert.true(stereo.soundProxy(NAME).isErrored);
    },
  );

  test('mirrors are tried in order, as are the names of a list', async function (assert) {
    const stereo = stereoService();
    sign(stereo, (name, n) => {
      if (name === 'episode:0') throw new Error('No such episode');
      return { url: ['/bad/dead/a.mp3', { url: signed(name, n), mimeType: 'audio/aac' }] };
    });
    const { sound, failures } = await stereo.play(['episode:0', NAME]);
    assert.deepEqual([sound.url, sound.mimeType], [NAME, 'audio/aac']);
    assert.strictEqual(failures[0].error, 'No such episode');
  });

  test.each(
    'a bad answer is the error of that load',
    {
      'a rejection': [() => Promise.reject(new Error('Log in first')), /^Log in first$/],
      'a throw': [() => null.url, /null/],
      'a bare string': [() => '/good/1000/a.mp3', /resolveAudio must give \{ url \}/],
      'no mirrors': [() => ({ url: [] }), /gave no url for episode:1/],
    },
    async function (assert, [resolveAudio, expected]) {
      const stereo = Object.assign(stereoService({ downloads: true }), { resolveAudio });
      const log = record(stereo, 'audio-load-error');
      const error = await failureOf(stereo.play(NAME));
      assert.matches(error.message, expected);
      assert.strictEqual(error.cause.message, error.message);
      assert.deepEqual([log.length, stereo.soundProxy(NAME).errorOf()], [1, error.message]);
      assert.matches((await failureOf(stereo.downloads.add(NAME))).message, expected);

      sign(stereo);
      await stereo.play(NAME);
      assert.true(stereo.isPlaying, 'the next play asks again');
    },
  );

  test('a play that is cancelled while the app answers loads nothing', async function (assert) {
    const stereo = stereoService();
    let answer;
    stereo.resolveAudio = () => new Promise((resolve) => (answer = resolve));
    const playing = stereo.play(NAME);
    assert.true(stereo.isLoading);
    stereo.pause();
    answer({ url: signed(NAME, 1) });
    assert.true((await playing).cancelled);
    await settled();
    assert.deepEqual(stereo.loadedSounds, []);
  });

  test("a `pre-load` listener's rewrite does not change the name", async function (assert) {
    const stereo = stereoService();
    stereo.on('pre-load', ([first]) => (first.url += '?from=app'));
    stereo.resolveAudio = (name) => (assert.step(name), { url: signed(name, 1) });
    const { sound } = await stereo.play(NAME);
    assert.verifySteps([NAME]);
    assert.strictEqual(sound.url, NAME);
  });

  test('a script applies to a name, resolved or not', async function (assert) {
    const stereo = stereoService();
    script(NAME, { duration: 5000 });
    script('episode:2', { duration: 7000 });
    script('episode:3', { error: 'Gone' });
    assert.strictEqual((await stereo.play(NAME)).sound.duration, 5000);
    sign(stereo, (name) => ({ url: `https://cdn.example/${name.at(-1)}.mp3` }));
    assert.strictEqual((await stereo.play('episode:2')).sound.duration, 7000);
    assert.strictEqual((await failureOf(stereo.play('episode:3'))).message, 'Gone');
  });

  test("an app's own connection gets the address, and its place goes by the name", async function (assert) {
    const stereo = stereoService({ rememberPositions: true });
    sign(stereo, (name, n) => ({ url: signed(name, n), xhr: { withCredentials: true } }));
    const { sound, connection } = await stereo.play(NAME, { useConnections: ManualConnection });
    stereo.position = 9000;
    assert.deepEqual(
      [connection.url, connection.options.xhr],
      [absolute(signed(NAME, 1)), { withCredentials: true }],
    );
    assert.strictEqual(sound.url, api === 6 ? NAME : connection.url);
    assert.strictEqual(stereo.progressOf(NAME).position, 9000);
    assert.notOk(/secret/.test(JSON.stringify({ ...localStorage })));
  });

  test('an app that never answers is an error', async function (assert) {
    const stereo = stereoService();
    stereo.resolveAudio = () => new Promise(() => {});
    await withFakeTimers(async (pass) => {
      const failure = failureOf(stereo.play(NAME));
      await pass(30_000);
      assert.strictEqual((await failure).message, 'resolveAudio timed out after 30 s');
      assert.strictEqual((await failure).code, 'timeout');
    }, idle);
  });
});

eachApi('Unit | names on a cast', function (hooks) {
  setupFake(hooks);
  setupCastSdk(hooks);

  const lastLoad = ({ loads }) => loads.at(-1).media.contentId;

  test('the receiver gets an address of its own, and the page another', async function (assert) {
    const stereo = stereoService();
    const asked = sign(stereo);
    await stereo.play(NAME, { position: 10_000 });
    await startCast(stereo);
    await castSettled();
    assert.deepEqual(this.tv.loads[0].media.customData, { name: NAME });
    assert.deepEqual(
      [lastLoad(this.tv), stereo.currentSound.url],
      [absolute(signed(NAME, 2)), NAME],
    );
    await stereo.play('episode:2');
    await castSettled();
    await advanceClock(3000);
    await Promise.all([next(stereo, 'audio-cast-disconnected'), stereo.stopCasting()]);
    await castSettled();
    assert.deepEqual(asked, ['play', 'cast', 'cast', 'play']);
    assert.deepEqual([stereo.currentSound.url, stereo.isPlaying], ['episode:2', true]);
  });

  test('a station that is played again gets a new address', async function (assert) {
    const stereo = stereoService();
    sign(stereo, (_, n) => ({ url: `/good/stream/live.aac?secret=${n}` }));
    await startCast(stereo);
    const { sound } = await stereo.play('station:1');
    stereo.pause();
    await castSettled();
    await sound.play();
    assert.matches(lastLoad(this.tv), /secret=2$/);
  });

  test('a page that rejoins a cast knows the name, and does not start it over', async function (assert) {
    const media = { contentId: absolute(signed(NAME, 0)), customData: { name: NAME } };
    await this.tv.load({ media, autoplay: true, currentTime: 40 });
    localStorage.setItem(SESSION_ID, 'den-1');
    const stereo = stereoService();
    const asked = sign(stereo);
    stereo.ensureCastSdkSetup();
    await until(() => stereo.isPlaying);
    assert.deepEqual([stereo.currentSound.url, this.tv.loads, asked], [NAME, [], ['cast']]);
    assert.near(stereo.position, 41000, 1000);
  });
});
