import { render, find } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { module, test } from 'qunit';
import { record, setupReal, stereoService } from '../helpers';
import { heard, heardOver, until, wait } from '../helpers/ears';
import { cut, file, hls, kill, missing, serve, station } from '../helpers/host';
import { drive, hasTouch, inTap, isFirefox, realClick } from '../helpers/runner';

/** A browser honours a gesture for some seconds. Only after those does the rule bite. */
const gestureExpires = () => until(() => !navigator.userActivation.isActive);
const phone = () => Object.assign(stereoService(), { isMobileDevice: true });

module('Tap rule', function (hooks) {
  setupReal(hooks, { rendering: true });

  hooks.beforeEach(gestureExpires);

  test('a refused start is reported, and the next tap anywhere completes it', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'audio-blocked');
    const playing = stereo.play(await file(20));
    await until(() => stereo.currentSound?.isBlocked);
    assert.deepEqual([await heardOver(), log.length, stereo.isBlocked], [[], 1, true]);
    await realClick();
    assert.true((await playing).sound.isPlaying);
    await heard(20);
  });

  // In Firefox that tap has unlocked the page for good.
  module.if('for each element', !isFirefox, function () {
    test.each(
      'its own toggle starts a blocked station and does not pause it, by',
      hasTouch ? ['mouse', 'touch'] : ['mouse'],
      async function (assert, input) {
        this.url = await station();
        await render(
          hbs`<button type="button" {{on "click" (toggle-play-sound this.url)}}>Toggle</button>`,
        );
        phone().play(this.url);
        await until(() => stereoService().currentSound?.isBlocked);
        const { x, y } = find('button').getBoundingClientRect();
        await (input === 'mouse' ? realClick(find('button')) : drive('touch', 'tap', x + 9, y + 9));
        await heard();
        await wait(600);
        assert.strictEqual((await heardOver()).length, 1);
      },
    );

    test('one tap covers a name that is slow to resolve', async function (assert) {
      const stereo = phone();
      const url = await file(20);
      stereo.resolveAudio = () => gestureExpires().then(() => ({ url }));
      await inTap(() => void stereo.play('episode:1'));
      await heard(20, 30_000);
      assert.false(stereo.isBlocked);
    });

    test('one tap covers a book, its script and each of its parts', async function (assert) {
      const stereo = phone();
      const urls = [await file(1, { cors: false }), await file(20, { cors: false })];
      stereo.resolveAudio = (url) => gestureExpires().then(() => ({ url }));
      const log = record(stereo, 'audio-blocked');
      const parts = urls.map((url) => ({ url, duration: 5000 }));
      await inTap(() => void stereo.play('book:1', { parts }));
      await heard(20, 30_000);
      assert.deepEqual(log, []);
    });

    test('one tap covers a slow lookup, a failover, and a queue of more sounds than elements', async function (assert) {
      const { queue } = phone();
      const [gone, short] = [
        await missing(),
        await serve('short.wav', { seconds: 0.25, notes: [440] }),
      ];
      queue.add(
        gestureExpires()
          .then(() => wait(200))
          .then(gestureExpires)
          .then(() => [gone, short]),
      );
      for (let n = 0; n < 12; n++) queue.add(`${short}?${n}`);
      queue.add(await file(1), { useConnections: 'Howler' });
      queue.add(await hls(20));
      const log = record(stereoService(), 'audio-blocked');
      await inTap(() => queue.play());
      await until(() => queue.index === 14, 30_000);
      await heard(20);
      assert.deepEqual(log, []);
    });

    test('a reconnect and a mirror need no second tap', async function (assert) {
      const urls = [await station({ burst: 2 }), await station()];
      const log = record(phone(), 'audio-reconnected', 'audio-blocked');
      await inTap(() => stereoService().play(urls, { live: true }));
      await heard();
      await gestureExpires();
      await cut(urls[0]);
      await until(() => log.length === 1);
      await heard();
      await kill(urls[0]);
      await until(() => log.length === 2);
      await heard();
      assert.deepEqual(
        log.map(({ name, sound }) => [name, sound.url]),
        urls.map((url) => ['audio-reconnected', url]),
      );
    });

    test('effects work after the first tap', async function (assert) {
      const effects = this.owner.lookup('service:stereo-effects');
      await effects.register('ding', await serve('ding.wav', { seconds: 0.3, notes: [880] }));
      await realClick();
      await gestureExpires();
      await new Promise((onEnded) => effects.play('ding', { onEnded }));
      assert.false(effects.isPlaying('ding'));
    });
  });
});
