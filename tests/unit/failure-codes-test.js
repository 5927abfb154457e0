import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { throwUnreachable } from 'ember-stereo/-private/engine/network';
import { causeIn, CodedError, reasonOf } from 'ember-stereo/-private/formats/failure-reason';
import { inspect } from 'ember-stereo/-private/loading/inspect';
import { dropStream, script } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { eachApi, failureOf, record, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import Manual from '../helpers/manual-connection';
import { setOnline, setupPage } from '../helpers/page';
import { holds } from '../helpers/property';
import { idle, withFakeTimers } from '../helpers/timers';

const CODES = 'offline unreachable http not-audio unsupported timeout policy storage unknown';
const [A, B] = ['https://radio.test/a.mp3', 'https://radio.test/b.mp3'];
const codeOf = ({ code, status }) => (status ? `${code} ${status}` : code);

module('Unit | failure codes, as data', function () {
  test.each(
    'a blocked request for an http: URL, from a page on',
    { https: ['https:', 'policy'], http: ['http:', 'unreachable'] },
    async function (assert, [protocol, code]) {
      const undo = useEnvironment({
        pageProtocol: () => protocol,
        fetch: () => Promise.reject(new TypeError('Failed to fetch')),
      });
      const target = { url: 'http://radio.test/a.mp3', via: [] };
      const { signal } = new AbortController();
      const { reason } = await inspect(target, undefined, signal).finally(undo);
      assert.strictEqual(reason.code, code);
    },
  );

  test.each(
    "a script that cannot be fetched keeps the browser's text",
    { online: [true, 'unreachable'], offline: [false, 'offline'] },
    async function (assert, [isOnline, code]) {
      const undo = useEnvironment({ isOnline: () => isOnline });
      const loading = Promise.reject(new TypeError('Loading chunk 7 failed'));
      const error = await failureOf(loading.catch(throwUnreachable)).finally(undo);
      assert.deepEqual(reasonOf(error), { error: 'Loading chunk 7 failed', code });
    },
  );

  test('whatever is given, a cause has a known code, and a status only with `http`', function (assert) {
    const codes = CODES.split(' ');
    const given = fc.record({
      code: fc.oneof(fc.constantFrom(...codes), fc.anything()),
      status: fc.oneof(fc.integer(), fc.anything()),
    });
    holds(assert, given, (fields) => {
      const { code, ...rest } = causeIn(fields);
      const hasStatus = code === 'http' && typeof fields.status === 'number';
      const isRight = code === (codes.includes(fields.code) ? fields.code : 'unknown');
      return isRight && Object.keys(rest).join() === (hasStatus ? 'status' : '');
    });
  });

  test('only our own errors are trusted for their code', function (assert) {
    const reason = { error: 'Gone', code: 'http', status: 410 };
    assert.deepEqual(reasonOf(new CodedError(reason)), reason);
    assert.deepEqual(reasonOf(Object.assign(new Error('Gone'), reason)), {
      error: 'Gone',
      code: 'unknown',
    });
  });
});

eachApi('Unit | failure codes', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);

  test.each(
    'the Error, its failures, the event, the result and the proxy agree',
    {
      'a text': [{ error: 'The server answered HTTP 500' }, { code: 'unknown' }],
      'a status': [
        { error: 'Gone', status: 404 },
        { code: 'http', status: 404 },
      ],
      'a code': [{ error: 'Hm', code: 'not-audio' }, { code: 'not-audio' }],
    },
    async function (assert, [options, cause]) {
      const stereo = stereoService({ downloads: true });
      const log = record(stereo, 'audio-load-error');
      script(A, options);
      const error = await failureOf(stereo.play(A));
      const result = await stereo.load(A, { silenceErrors: true });
      const download = await failureOf(stereo.downloads.add(A));
      const all = [error, ...error.failures, result, ...log, download];
      assert.deepEqual(all.map(codeOf), Array(7).fill(codeOf(cause)));
      assert.deepEqual([error.message, download.message], [options.error, options.error]);
      assert.deepEqual(stereo.downloads.find(A).failure, cause);
      assert.deepEqual(stereo.soundProxy(A).failure, {
        error: options.error,
        ...cause,
        isOfPlay: true,
      });
    },
  );

  test('a script needs no text, and refuses a code that does not exist', async function (assert) {
    script(A, { status: 503 });
    script(B, { code: 'timeout' });
    const { failures } = await failureOf(stereoService().play([A, B]));
    assert.strictEqual(failures[0].error, 'The server answered HTTP 503');
    assert.deepEqual([...new Set(failures.map(codeOf))], ['http 503', 'timeout']);
    assert.throws(() => script(A, { code: 'gone' }), /No failure has the code "gone"/);
  });

  test('of several failures, the Error has the code of the one whose text it has', async function (assert) {
    script(A, { error: 'Gone', status: 500 });
    const stereo = stereoService();
    const urls = [{ url: '/x', mimeType: 'text/plain' }, A];
    const error = await failureOf(stereo.play(urls));
    assert.deepEqual(
      [codeOf(error.failures[0]), error.message, codeOf(error)],
      ['unsupported', 'Gone', 'http 500'],
    );
  });

  test('the queue gives the code of its last item', async function (assert) {
    const stereo = stereoService();
    script(A, { code: 'timeout' });
    script(B, { error: 'Gone', status: 404 });
    for (const url of [A, B]) stereo.queue.add(url);
    const error = await failureOf(stereo.queue.play());
    assert.deepEqual(
      [error.message, codeOf(error), codeOf(await stereo.selection.play())],
      ['Nothing in the queue would play: Gone', 'http 404', 'http 404'],
    );
  });

  test('an app’s rejection is unknown, unless the browser is offline', async function (assert) {
    const stereo = stereoService({ downloads: true });
    const own = new Error('Log in first');
    const reject = () => Promise.reject(own);
    stereo.resolveAudio = reject;
    const codes = async () => [
      codeOf(await failureOf(stereo.play('episode:1'))),
      codeOf(await failureOf(stereo.play(reject))),
      codeOf(stereo.soundProxy(reject).failure),
    ];
    assert.deepEqual(await codes(), ['unknown', 'unknown', 'unknown']);
    const error = await failureOf(stereo.downloads.add('episode:1'));
    assert.deepEqual([error === own, error.code], [true, 'unknown']);
    setOnline(false);
    assert.deepEqual(await codes(), ['offline', 'offline', 'offline']);
  });

  test('an app’s own connection is unknown, unless it gives one of our codes', async function (assert) {
    const stereo = stereoService({ reconnect: false });
    const log = record(stereo, 'audio-load-error');
    await failureOf(stereo.play('/throws.mp3', { useConnections: Manual }));
    for (const payload of [new Error('No'), { error: 'No', code: 4 }, { code: 'policy' }]) {
      const { connection } = await stereo.play(A, { useConnections: Manual });
      connection.trigger('audio-load-error', payload);
    }
    assert.deepEqual(log.map(codeOf), ['unknown', 'unknown', 'unknown', 'policy']);
    assert.deepEqual(
      log.map(({ failures }) => codeOf(failures[0])),
      log.map(codeOf),
    );
  });

  test('a connection that is never ready is a timeout', async function (assert) {
    const stereo = stereoService();
    await withFakeTimers(async (pass) => {
      const failure = failureOf(stereo.play('/never.mp3', { useConnections: Manual }));
      await idle();
      await pass(31_000);
      const { message, code } = await failure;
      assert.deepEqual([message, code], ['Loading timed out after 30 s', 'timeout']);
    }, idle);
  });

  test('recovery gives up with the code of the last cause', async function (assert) {
    const stereo = stereoService({ reconnect: { giveUpAfter: 50 } });
    const log = record(stereo, 'audio-load-error');
    script(A, { live: true });
    await stereo.play(A);
    await dropStream();
    await until(() => log.length);
    const { error, code, isOfPlay } = stereo.soundProxy(A).failure;
    assert.matches(error, /^Gave up reconnecting: /);
    assert.deepEqual(
      [code, isOfPlay, log[0].code, log[0].failures[0].code],
      ['unreachable', true, 'unreachable', 'unreachable'],
    );
  });

  test('a proxy’s failure is of a play once anyone has asked for one, and goes with a success', async function (assert) {
    const stereo = stereoService({ silenceErrors: true });
    const proxy = stereo.soundProxy(A);
    const seen = [proxy.failure];
    script(A, { code: 'offline' });
    for (const call of ['load', 'play', 'load']) {
      const result = stereo[call](A);
      seen.push(proxy.failure);
      await result;
      seen.push(proxy.failure.isOfPlay);
    }
    script(A);
    await stereo.load(A);
    const none = undefined;
    assert.deepEqual([...seen, proxy.failure], [none, none, false, none, true, none, true, none]);
  });

  test('a loaded sound’s failure is of a play only if it was asked to play', async function (assert) {
    const stereo = stereoService({ reconnect: false, connections: [] });
    const { connection } = await stereo.load(A, { useConnections: Manual });
    connection.trigger('audio-load-error', 'No');
    assert.false(stereo.soundProxy(A).failure.isOfPlay);
    connection.isDown = true;
    await connection.play();
    assert.deepEqual(stereo.soundProxy(A).failure, {
      error: 'down',
      code: 'unknown',
      isOfPlay: true,
    });
  });

  test('a proxy’s failure is that of the latest attempt, whichever connection met it', async function (assert) {
    const stereo = stereoService({ silenceErrors: true });
    const proxy = stereo.soundProxy(A);
    const shown = () => [proxy.errorOf(), codeOf(proxy.failure)];
    script(A, { error: 'No network', code: 'offline' });
    await stereo.play(A);
    script(A, { error: 'Broken', status: 500 });
    await stereo.play(A, { useConnections: 'Howler' });
    assert.deepEqual(shown(), ['Broken', 'http 500']);
    assert.strictEqual(proxy.errorOf('NativeAudio'), 'No network');

    stereo.resolveAudio = () => Promise.reject(new Error('Log in first'));
    await stereo.play(A);
    assert.deepEqual(shown(), ['Log in first', 'unknown']);
  });

  test('each URL of a list keeps its own failure', async function (assert) {
    const stereo = stereoService({ silenceErrors: true });
    script(A, { code: 'timeout' });
    script(B, { status: 500 });
    await stereo.play([A, B]);
    assert.deepEqual(
      [A, B, [A, B]].map((identifier) => codeOf(stereo.soundProxy(identifier).failure)),
      ['timeout', 'http 500', 'timeout'],
    );
  });
});
