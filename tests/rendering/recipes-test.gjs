import { click, render, settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import LoggedStereo from '../examples/own-service';
import PlayedMark from '../examples/played-mark';
import Radio from '../examples/pre-roll';
import SongTitles from '../examples/song-titles';
import { eachApi, setupFake, stereoService } from '../helpers';
import { setupLockScreen } from '../helpers/page';
import { reloadApp } from '../helpers/reload';

const EPISODE = '/good/90000/episode.mp3';
const PRE_ROLL = '/good/5000/pre-roll.mp3';
const LIVE = '/good/stream/live.aac';

const playing = (stereo) => stereo.isPlaying && new URL(stereo.currentSound.url).pathname;

/** Makes an example's service, with stand-ins for the app's own. */
function serviceOf(owner, Example, others = {}) {
  for (const [name, other] of Object.entries(others))
    owner.register(`service:${name}`, other, { instantiate: false });
  owner.register('service:example', Example);
  return owner.lookup('service:example');
}

eachApi('Docs | recipes on fakes', function (hooks) {
  setupFake(hooks);
  const screen = setupLockScreen(hooks);

  module('a pre-roll', function () {
    const station = { url: LIVE, metadata: { title: 'Example FM' } };

    test('the station follows it, and resumes without it', async function (assert) {
      const stereo = stereoService();
      stereo.queue.add(EPISODE);
      await serviceOf(this.owner, Radio).tuneIn(station, PRE_ROLL);
      assert.deepEqual(
        [playing(stereo), stereo.currentMetadata],
        [PRE_ROLL, { ...station.metadata, stationUrl: LIVE }],
      );
      await advanceClock(5000);
      assert.deepEqual([playing(stereo), stereo.currentMetadata], [LIVE, station.metadata]);
      stereo.pause();
      stereo.togglePause();
      await settled();
      assert.deepEqual([playing(stereo), stereo.queue.items.length], [LIVE, 1]);
    });

    test('the station follows one that a reload has cut short', async function (assert) {
      const first = stereoService({ rememberSession: true });
      await serviceOf(this.owner, Radio).tuneIn(station, PRE_ROLL);
      await advanceClock(2000);
      const stereo = await reloadApp(first);
      this.owner.factoryFor('service:example').create();
      await stereo.togglePause();
      await advanceClock(5000);
      assert.deepEqual([playing(stereo), stereo.currentMetadata], [LIVE, station.metadata]);
      stereo.destroy();
    });

    test('one that fails is skipped', async function (assert) {
      await serviceOf(this.owner, Radio).tuneIn(station, '/bad/dead/pre-roll.mp3');
      await settled();
      assert.strictEqual(playing(stereoService()), LIVE);
    });

    test('a play that is loading when it ends wins over the station', async function (assert) {
      const stereo = stereoService();
      await serviceOf(this.owner, Radio).tuneIn(station, PRE_ROLL);
      let resolveUrl;
      const play = stereo.play(new Promise((resolve) => (resolveUrl = resolve)));
      const ended = new Promise((resolve) => stereo.one('audio-ended', resolve));
      stereo.currentSound.audioElement.advance(5000);
      await ended;
      resolveUrl(EPISODE);
      await play;
      assert.strictEqual(playing(stereo), EPISODE);
    });
  });

  test("titles from a station's API are shown, and asked for only while it plays", async function (assert) {
    const songs = [
      { artist: 'A', title: 'One' },
      { artist: 'B', title: 'Two' },
    ];
    const api = {
      async nowPlaying() {
        assert.step('asked');
        if (!songs.length) throw new Error('The API is down');
        return songs.shift();
      },
    };
    const stereo = stereoService();
    const shown = () => [navigator.mediaSession.metadata.title, stereo.currentMetadata.artist];
    serviceOf(this.owner, SongTitles, { api }).follow({ url: LIVE, name: 'Example FM' });

    await stereo.play(LIVE);
    await advanceClock(14_000);
    assert.deepEqual(shown(), ['One', 'A']);
    await advanceClock(1000);
    assert.deepEqual(shown(), ['Two', 'B']);
    await advanceClock(15_000);
    assert.deepEqual(shown(), ['Example FM', undefined]);
    await stereo.play(EPISODE);
    await advanceClock(60_000);
    assert.verifySteps(['asked', 'asked', 'asked']);
  });

  test('a played mark follows the listening, and can be set by hand', async function (assert) {
    const stereo = stereoService({ rememberPositions: true });
    await render(<template><PlayedMark @url={{EPISODE}} /></template>);
    assert.dom('button').hasText('Mark as played');
    await stereo.play(EPISODE);
    await advanceClock(90_000);
    assert.dom('button').hasText('Mark as unplayed');
    await click('button');
    assert.strictEqual(stereo.progressOf(EPISODE), undefined);
    await click('button');
    assert.true(stereo.progressOf(EPISODE).isFinished);
  });

  test("a subclass of the service sees the queue's and the lock screen's calls", async function (assert) {
    this.owner.register(
      'service:log',
      { add: (call) => assert.step(call) },
      { instantiate: false },
    );
    this.owner.register('service:stereo', LoggedStereo);
    const { queue } = stereoService();
    queue.add(EPISODE);
    await queue.play();
    screen.actions.pause({});
    assert.verifySteps(['play', 'pause']);
  });
});
