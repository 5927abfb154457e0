// The quirks of WebKitGTK, as a bare element shows them there.
import { BufferGauge } from 'ember-stereo/-private/engine/buffer-gauge';
import { Deck } from 'ember-stereo/-private/engine/deck';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { GStreamerQuirks } from 'ember-stereo/-private/engine/gstreamer/quirks';
import { whenLengthIsKnown } from 'ember-stereo/-private/engine/length-wait';
import { Pipeline } from 'ember-stereo/-private/engine/pipeline';
import { Standby } from 'ember-stereo/-private/engine/recovery/standby';
import { module, test } from 'qunit';
import { idle } from '../helpers/timers';

const bufferedTo = (end) => ({ length: 1, start: () => 0, end: () => end });

module('Unit | WebKit', function (hooks) {
  let timers;
  let restore;
  hooks.beforeEach(() => {
    timers = [];
    restore = useEnvironment({
      isWebKit: true,
      usesGStreamer: true,
      setTimer: (ms, signal, run) => timers.push(run),
    });
  });
  hooks.afterEach(() => restore());

  test('a length of 0 is waited out', function (assert) {
    const element = { duration: 0 };
    whenLengthIsKnown(element, undefined, () => assert.step(`at ${element.duration}`));
    timers.shift()();
    element.duration = 20;
    timers.shift()();
    assert.verifySteps(['at 20']);
    assert.deepEqual(timers, []);
  });

  test('a length that stays 0 is not waited for without end', function (assert) {
    whenLengthIsKnown({ duration: 0 }, undefined, () => assert.step('given up'));
    for (let n = 0; n < 1000; n++) timers.shift()?.();
    assert.verifySteps(['given up']);
  });

  test('seekable is not read while the length is 0', function (assert) {
    const element = {
      duration: 0,
      get seekable() {
        assert.step(`read at ${this.duration}`);
        return bufferedTo(this.duration);
      },
    };
    const gauge = new BufferGauge(element);
    assert.false(gauge.isSeekable);
    element.duration = 20;
    assert.true(gauge.isSeekable);
    assert.verifySteps(['read at 20']);
  });

  test('an element that claims one frame can play, if it has audio ahead', function (assert) {
    const canPlay = (readyState, end) =>
      new BufferGauge({ readyState, currentTime: 5, buffered: bufferedTo(end) }).canPlay;
    assert.deepEqual([canPlay(2, 20), canPlay(2, 5), canPlay(1, 20)], [true, false, false]);
    const undo = useEnvironment({ isWebKit: false });
    assert.deepEqual([canPlay(2, 20), canPlay(3, 20)], [false, true], 'others are believed');
    undo();
  });

  test('an element gets its speed only once it has loaded', function (assert) {
    const deck = new Deck({ options: { live: false } });
    deck.mount({
      isReady: false,
      source: {},
      setLevels: (volume, rate) => assert.step(`${rate}×`),
    });
    deck.setLevels({ speed: 1.5 });
    deck.pipeline.isReady = true;
    deck.setLevels();
    assert.verifySteps(['1×', '1.5×']);
  });

  test('a source of unknown length gets a speed only if script feeds it', function (assert) {
    const setLevels = (volume, rate) => assert.step(`${rate}×`);
    for (const isScripted of [false, true]) {
      const deck = new Deck({ options: { live: false } });
      deck.mount({ isReady: true, isEndless: true, source: { isScripted }, setLevels });
      deck.setLevels({ speed: 1.5 });
    }
    assert.verifySteps(['1×', '1.5×']);
  });

  test('a station that claims one frame can play, once its clock runs', function (assert) {
    const canPlay = (fields) => {
      const gauge = new BufferGauge({ readyState: 2, duration: Infinity, buffered: [], ...fields });
      gauge.update();
      return gauge.canPlay;
    };
    const states = [{ currentTime: 0 }, { currentTime: 2, paused: true }, { currentTime: 2 }];
    assert.deepEqual(states.map(canPlay), [false, false, true]);
  });

  module('over GStreamer', function (hooks) {
    let element, quirks, controller, now, undo;
    const fire = (name) => element.dispatchEvent(new Event(name));
    const state = () => [element.paused, element.muted, element.currentTime, quirks.seconds];
    async function tick() {
      timers.shift()?.();
      await idle();
    }

    hooks.beforeEach(() => {
      element = Object.assign(new EventTarget(), { paused: true, muted: false, currentTime: 7 });
      element.play = async () => (element.paused = false);
      element.pause = () => (element.paused = true);
      [controller, now] = [new AbortController(), 1000];
      undo = useEnvironment({ now: () => now });
      quirks = new GStreamerQuirks(element, controller.signal, () => (element.muted = false));
    });
    hooks.afterEach(() => (controller.abort(), undo()));

    test('an element that waits is played once, muted, and put back', async function (assert) {
      quirks.warmUp();
      await tick();
      element.currentTime = 7.001;
      await tick();
      assert.deepEqual(state(), [false, true, 7.001, 7], 'the first step is no sound yet');
      element.currentTime = 7.03;
      await tick();
      assert.deepEqual(state(), [true, false, 7, 7]);
      quirks.warmUp();
      assert.deepEqual(timers, []);
    });

    test('a seek meanwhile is where it is put', async function (assert) {
      quirks.warmUp();
      await tick();
      quirks.seeked(2);
      element.currentTime = 2.03;
      await tick();
      assert.deepEqual(state(), [true, false, 2, 2]);
    });

    test('a play meanwhile is heard, and goes on', async function (assert) {
      quirks.warmUp();
      await tick();
      quirks.endWarmUp();
      element.currentTime = 7.03;
      await tick();
      assert.deepEqual(state(), [false, false, 7.03, 7.03]);
    });

    test('its source takes it to be paused meanwhile, up to that play', async function (assert) {
      const pipeline = new Pipeline({
        pool: {
          take: () => Object.assign(element, { ownerDocument: document }),
          touch() {},
          release() {},
        },
        open: (context) => ({ play: () => assert.step(`paused: ${context.isPaused}`) }),
      });
      pipeline.gstreamer.warmUp();
      await tick();
      assert.deepEqual([element.paused, pipeline.isPaused], [false, true]);
      pipeline.play();
      assert.verifySteps(['paused: true']);
      assert.deepEqual([element.muted, pipeline.isPaused], [false, false]);
      pipeline.close();
    });

    test('it is given as long to sound as it has waited', function (assert) {
      fire('loadedmetadata');
      now += 4000;
      fire('playing');
      const isLateAfter = (ms) => ((now += ms), quirks.isLate);
      assert.deepEqual([isLateAfter(4099), isLateAfter(1)], [true, false]);
    });

    test('a spare that is ahead is held back only once it has sounded', function (assert) {
      const old = { isEndless: true, onAirAt: 0, seconds: 0 };
      const spare = {
        element,
        gstreamer: quirks,
        isReady: true,
        onAirAt: 0,
        setLevels() {},
        play() {},
      };
      spare.pause = () => assert.step(`held at ${now}`);
      const standby = new Standby(old, () => spare);
      fire('loadedmetadata');
      [now, element.paused] = [3000, false];
      fire('canplay');
      for (now of [3000, 5000, 5100]) standby.follow();
      assert.verifySteps(['held at 5100']);
    });

    test('a buffer that grows ahead of the playhead shows that more has come', function (assert) {
      const growths = [7, 9, 9, 10, 8].map((end) => quirks.hasGrownTo(end));
      assert.deepEqual(growths, [false, true, false, true, false]);
    });

    test('its place outlasts an error', function (assert) {
      fire('timeupdate');
      Object.assign(element, { error: {}, currentTime: 0 });
      fire('timeupdate');
      assert.strictEqual(quirks.seconds, 7);
    });
  });
});
