import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { absolute, eachApi, setupFake, stereoService } from '../helpers';
import { setupLockScreen } from '../helpers/page';

const [A, B, LIVE] = ['/good/60000/a.mp3', '/good/60000/b.mp3', '/good/stream/live.aac'];
const session = navigator.mediaSession;

eachApi('Unit | lock screen', function (hooks, api) {
  setupFake(hooks);
  const screen = setupLockScreen(hooks);
  const { actions } = screen;
  const offered = () => Object.keys(actions).filter((name) => actions[name]);

  async function play(identifier, options) {
    await stereoService().play(identifier, options);
    await settled();
  }

  test('it shows and drives the sound, and is cleared with it', async function (assert) {
    const stereo = stereoService();
    await play(A, { metadata: { title: '<b>One</b>', artist: 'FM', artwork: '/icon.svg' } });
    assert.deepEqual(
      [session.metadata.title, session.metadata.artwork[0].src, session.playbackState],
      ['<b>One</b>', absolute('/icon.svg'), 'playing'],
    );
    actions.seekto({ seekTime: 20 });
    actions.seekforward({});
    actions.seekbackward({ seekOffset: 5 });
    assert.deepEqual(screen.position, { duration: 60, position: 30, playbackRate: 1 });
    actions.pause();
    assert.strictEqual(session.playbackState, 'paused');
    actions.play();
    await settled();
    assert.true(stereo.isPlaying);
    stereo.removeSound(A);
    assert.deepEqual(
      [session.metadata, session.playbackState, offered(), screen.position],
      [null, 'none', [], undefined],
    );
  });

  test('after the last item, its Play starts the queue again', async function (assert) {
    const stereo = stereoService();
    for (const url of [A, B]) stereo.queue.add(url);
    await stereo.queue.play(1);
    await advanceClock(60_000);
    actions.play();
    await settled();
    assert.deepEqual([stereo.isPlaying, stereo.queue.index], [true, 0]);
  });

  test("it offers only what can be done, and the queue's pair of buttons in place of the skips", async function (assert) {
    const { queue } = stereoService();
    queue.add(LIVE);
    queue.add(A);
    await queue.play();
    await settled();
    assert.deepEqual(offered(), ['play', 'pause', 'stop', 'nexttrack']);
    actions.nexttrack();
    await settled();
    assert.deepEqual([queue.index, offered().slice(3)], [1, ['seekto', 'previoustrack']]);
    queue.clear();
    await settled();
    assert.deepEqual(offered().slice(3), ['seekbackward', 'seekforward', 'seekto']);
  });

  test('one bad artwork entry costs only itself', async function (assert) {
    await play(A, {
      metadata: { title: 'One', artwork: [{ src: 'http://[' }, null, '/icon.svg'] },
    });
    assert.deepEqual(
      [session.metadata.title, session.metadata.artwork.map(({ src }) => src)],
      ['One', [absolute('/icon.svg')]],
    );
  });

  test('what a sound lacks is kept from the last one only under api 6', async function (assert) {
    const shown = () => [session.metadata?.title, session.metadata?.artwork.length];
    await play(A, { metadata: { title: 'One', artwork: '/icon.svg' } });
    await play(B, { metadata: { title: 'Two' } });
    assert.deepEqual(shown(), ['Two', api === 6 ? 1 : 0]);
    await play(LIVE);
    assert.deepEqual(shown(), api === 6 ? ['Two', 1] : [undefined, undefined]);
  });

  test.each(
    "a sound's own actions replace, add and remove controls, when registered by",
    { 'a URL': LIVE, 'a list': ['/bad/no/x.mp3', LIVE], 'a function': async () => LIVE },
    async function (assert, identifier) {
      const stereo = stereoService();
      const note = (value) => assert.step(JSON.stringify(value));
      await play(identifier);
      stereo.registerMediaSessionActions(identifier, { stop: note });
      stereo.registerMediaSessionActions(identifier, {
        pause: null,
        play: false,
        seekforward: note,
        seekto: note,
        nexttrack: note,
      });
      await settled();
      assert.deepEqual(offered(), ['stop', 'seekforward', 'seekto', 'nexttrack']);
      actions.seekforward({});
      actions.seekforward({ seekOffset: 5 });
      actions.seekto({ seekTime: 2 });
      actions.nexttrack({ action: 'nexttrack' });
      actions.stop({});
      assert.verifySteps(['15000', '5000', '2000', '{"action":"nexttrack"}']);

      await play(A);
      assert.true(offered().includes('pause'), 'they are for that sound alone');
      await play(identifier);
      stereo.unregisterMediaSessionActions(identifier);
      assert.deepEqual(offered(), ['play', 'pause', 'stop']);
    },
  );

  test("a timeline in the metadata is shown in place of the sound's own", async function (assert) {
    await play(LIVE, { metadata: { timeline: { position: 99_000, duration: 30_000 } } });
    assert.deepEqual(screen.position, { duration: 30, position: 30, playbackRate: 1 });
    await play(A, { metadata: { timeline: { duration: Infinity } } });
    assert.strictEqual(screen.position.duration, 60);
  });

  test('audioSession sets the type of the audio session', function (assert) {
    const own = Object.getOwnPropertyDescriptor(navigator, 'audioSession');
    const audioSession = { type: 'auto' };
    Object.defineProperty(navigator, 'audioSession', { value: audioSession, configurable: true });
    stereoService({ audioSession: 'playback' });
    delete navigator.audioSession;
    if (own) Object.defineProperty(navigator, 'audioSession', own);
    assert.strictEqual(audioSession.type, 'playback');
  });
});
