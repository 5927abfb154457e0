import { module, test } from 'qunit';
import { failureOf, record, setupReal, stereoService, volumeOf } from '../helpers';
import { heard, until, wait } from '../helpers/ears';
import { file, hanging, missing, serve, sockets } from '../helpers/host';
import { setupOutput } from '../helpers/output';

const beep = (seconds) => serve('beep', { seconds, notes: [880] });

module('Playback | effects', function (hooks) {
  setupReal(hooks);
  const output = setupOutput(hooks);
  let effects;

  async function level() {
    output.tap(window.Howler.masterGain);
    return output.level();
  }

  hooks.beforeEach(function () {
    effects = this.owner.lookup('service:stereo-effects');
  });

  test('the first URL that decodes wins, and a play before that waits', async function (assert) {
    effects.register('ding', [
      await missing(),
      await serve('a.ogg', { text: 'junk' }),
      await beep(0.2),
    ]);
    await new Promise((onEnded) => effects.play('ding', { onEnded }));
    await effects.ready;
    assert.false(effects.isPlaying('ding'));
  });

  test('a URL that hangs gives way to the next', async function (assert) {
    const dead = await hanging();
    await effects.register('ding', [dead, await beep(0.2)]);
    await new Promise((onEnded) => effects.play('ding', { onEnded }));
    await until(async () => !(await sockets(dead)));
    assert.false(effects.isPlaying('ding'));
  });

  test('one that is held back for want of a tap is dropped, unless it loops', async function (assert) {
    await Promise.all(['ding', 'hum'].map(async (name) => effects.register(name, await beep(20))));
    const { ctx } = window.Howler;
    let allow;
    const allowed = new Promise((resolve) => (allow = resolve));
    await ctx.suspend();
    ctx.resume = () => allowed.then(() => AudioContext.prototype.resume.call(ctx));
    effects.play('ding', { onEnded: () => assert.step('ended') });
    effects.play('hum', { loop: true });
    await until(() => !effects.isPlaying('ding'));
    delete ctx.resume;
    allow();
    await until(async () => (await level()) > 0.1);
    effects.stop('hum');
    await until(async () => (await level()) === 0);
    assert.verifySteps([]);
  });

  test('a sound that cannot load rejects with its failures, and an unknown name lists the known', async function (assert) {
    const error = await failureOf(
      effects.register('ding', [await missing(), await serve('a.ogg', { text: 'junk' })]),
    );
    assert.deepEqual(
      error.failures.map((failure) => failure.error),
      ['The server answered HTTP 404', 'The format is unsupported'],
    );
    assert.deepEqual(
      [error.code, error.status, error.failures[1].code],
      ['http', 404, 'unsupported'],
    );
    assert.throws(() => effects.play('dong'), /"dong".*known ones are: ding/);
  });

  test.each(
    'a second play',
    { overlaps: [true, 2], restarts: [false, 1] },
    async function (assert, [overlap, ends]) {
      await effects.register('ding', await beep(0.5), { overlap });
      let ended = 0;
      for (let n = 0; n < 2; n++) {
        effects.play('ding', { onEnded: () => ended++ });
        await wait(50);
      }
      await until(() => !effects.isPlaying('ding'));
      assert.strictEqual(ended, ends);
    },
  );

  test('a loop sounds until it is stopped, and a mute holds for later plays', async function (assert) {
    effects.mute();
    await effects.register('hum', await beep(0.2));
    effects.play('hum', { loop: true });
    assert.strictEqual(await level(), 0);
    effects.unmute('hum');
    await wait(400);
    assert.true((await level()) > 0.1);
    effects.stop();
    assert.deepEqual([await level(), effects.isPlaying('hum')], [0, false]);
    await new Promise((onEnded) => effects.play('hum', { onEnded }));
  });

  test.each(
    'they leave alone a programme on',
    ['NativeAudio', 'Howler'],
    async function (assert, useConnections) {
      await stereoService({ initialVolume: 30 }).play(await file(20), {
        useConnections,
        metadata: { title: 'Show' },
      });
      const log = record(stereoService(), 'audio-paused', 'current-sound-changed', 'volume-change');
      await effects.register('ding', await beep(0.2));
      document.body.click();
      effects.mute();
      await new Promise((onEnded) => effects.play('ding', { onEnded }));
      effects.stop();
      assert.deepEqual(
        [volumeOf(await heard(20)), navigator.mediaSession.metadata.title, log],
        [0.3, 'Show', []],
      );
    },
  );
});
