import { hash } from '@ember/helper';
import {
  click,
  fillIn,
  find,
  findAll,
  focus,
  render,
  select,
  settled,
  triggerEvent,
  waitFor,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import { advanceClock, blockAutoplay, dropStream } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { useScheme } from '../helpers/runner';
import { labelled, overflowsIn, setupScreen, violationsIn } from '../helpers/ui';

const FILE = '/good/600000/show.mp3';
const STREAM = '/good/stream/live.aac';
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const METADATA = { title: 'Fish <b>& chips</b>', artist: 'The Host', artwork: [{ src: PICTURE }] };
const CHAPTERS = [
  { start: 0, title: 'One' },
  { start: 60_000, title: 'Two', url: 'https://example.com/two' },
];
const TRANSCRIPT = `data:,${encodeURIComponent('WEBVTT\n\n00:00.000 --> 00:09.000\n<v Al>Hello')}`;

const Episode = <template>
  <StereoPlayer
    @identifier={{if @url @url FILE}}
    @metadata={{METADATA}}
    @chapters={{CHAPTERS}}
    @transcript={{@transcript}}
  />
</template>;

const controls = () => findAll('.stereo-player [aria-label]').map((one) => one.ariaLabel);

eachApi('Rendering | StereoPlayer', function (hooks) {
  setupFake(hooks);

  test('it loads nothing until it is played, and then plays, skips, seeks and pauses', async function (assert) {
    await render(<template><Episode /></template>);
    const stereo = stereoService();
    assert.dom('.stereo-title').hasText(METADATA.title);
    assert.dom('.stereo-artwork').hasAttribute('src', PICTURE);
    assert.deepEqual([stereo.loadedUrls, stereo.isLoading], [[], false]);
    await click(labelled('Play'));
    await click(labelled('Forward 15 seconds'));
    assert.dom('.stereo-times').hasText('00:15 One 10:00');
    await fillIn(labelled('Position'), 50);
    await click(labelled('Back 15 seconds'));
    assert.dom(labelled('Position')).hasAria('valuetext', '04:45 of 10:00');
    await click(labelled('Pause'));
    assert.dom('.stereo-player').hasAttribute('data-state', 'paused');
    assert.deepEqual([stereo.isPlaying, stereo.currentMetadata.artist], [false, 'The Host']);
  });

  test('it shows only what applies to its sound', async function (assert) {
    const state = new (class {
      @tracked url = FILE;
    })();
    await render(
      <template><StereoPlayer @identifier={{state.url}} @casting={{false}} /></template>,
    );
    await click(labelled('Play'));
    assert.deepEqual(controls(), [
      'Position',
      'Show the time remaining',
      'Back 15 seconds',
      'Pause',
      'Forward 15 seconds',
      'Speed',
      'Sleep timer',
      'Mute',
      'Volume',
    ]);
    assert.dom('.stereo-panel, .stereo-live, .stereo-artwork').doesNotExist();
    state.url = STREAM;
    stereoService().isMobileDevice = true;
    await settled();
    await click(labelled('Play'));
    assert.deepEqual(controls(), ['Pause', 'Sleep timer', 'Mute']);
    assert.dom('.stereo-live').hasText('Live');
    assert.dom('option[value="sound"]').doesNotExist();
  });

  test('chapters are stepped through and chosen', async function (assert) {
    await render(<template><Episode /></template>);
    await click(labelled('Play'));
    await click(labelled('Next chapter'));
    assert.dom('.stereo-chapters [aria-current]').hasText('01:00 Two');
    assert.dom(labelled('Next chapter')).hasAria('disabled', 'true');
    await click(labelled('Previous chapter'));
    assert.strictEqual(stereoService().position, 0);
    await click('.stereo-chapters li:last-child button');
    assert.strictEqual(stereoService().position, 60_000);
  });

  test('it sets the volume, the speed and the sleep timer, and shows those set elsewhere', async function (assert) {
    await render(<template><Episode /></template>);
    const stereo = stereoService();
    await click(labelled('Play'));
    await fillIn(labelled('Volume'), 30);
    await click(labelled('Mute'));
    await click(labelled('Unmute'));
    await select(labelled('Speed'), '2');
    await select(labelled('Sleep timer'), 'chapter');
    assert.deepEqual([stereo.volume, stereo.playbackSpeed, stereo.sleepsIn], [30, 2, 30_000]);
    assert.dom('.stereo-sleep .stereo-button').hasText('00:30');
    stereo.playbackSpeed = 1.1;
    await advanceClock(60_000);
    assert.dom(labelled('Speed')).hasValue('1.1');
    assert.dom(labelled('Sleep timer')).hasValue('off');
    await select(labelled('Sleep timer'), '300000');
    stereo.sleepAfter(400_000);
    await settled();
    assert.dom(labelled('Sleep timer')).hasValue('on');
    await select(labelled('Sleep timer'), 'off');
    assert.strictEqual(stereo.sleepsIn, undefined);
  });

  test('it says when it is loading, blocked, reconnecting or failed', async function (assert) {
    let arrive;
    const late = new Promise((resolve) => (arrive = resolve));
    await render(<template><StereoPlayer @identifier={{late}} /></template>);
    find(labelled('Play')).click();
    await waitFor(labelled('Stop loading'), { timeout: 10_000 });
    assert.dom('[role="status"]').hasText('Loading…');
    blockAutoplay();
    arrive(STREAM);
    await waitFor('[data-state="blocked"]', { timeout: 10_000 });
    assert.dom('[role="status"]').hasText('Press play to listen');
    await click(labelled('Play'));
    await dropStream();
    assert.dom('[role="status"]').hasText('Reconnecting…');
    await render(<template><Episode @url="/bad/%3Cb%3Egone/a.mp3" /></template>);
    await click(labelled('Play'));
    assert.dom('[role="status"]').hasText('This could not be played. <b>gone');
    assert.dom(labelled('Try again')).exists();
  });

  test('it takes the options of play, and other words', async function (assert) {
    const positionOf = (position, duration) => `${position} sur ${duration}`;
    await render(
      <template>
        <StereoPlayer
          @identifier={{FILE}}
          @position="5000"
          @duration={{120000}}
          @skip="30000"
          @words={{hash play="Lire" pause=undefined positionOf=positionOf}}
        />
      </template>,
    );
    assert.dom('.stereo-times').hasText('00:05 02:00');
    await click(labelled('Lire'));
    await click(labelled('Forward 30 seconds'));
    assert.dom(labelled('Position')).hasAria('valuetext', '00:35 sur 02:00');
    assert.dom(labelled('Pause')).exists();
  });

  test('with no identifier it shows the current sound, and another player leaves that alone', async function (assert) {
    await render(<template><StereoPlayer id="bar" /><Episode /></template>);
    assert.dom('#bar .stereo-play').hasAria('disabled', 'true');
    await stereoService().play('/good/9000/b.mp3', { metadata: { title: 'Other' } });
    await settled();
    assert.dom('#bar .stereo-title').hasText('Other');
    assert.dom(`#bar + * ${labelled('Speed')}`).isDisabled();
    await click('#bar .stereo-play');
    assert.false(stereoService().isPlaying);
  });

  test('a sound that was started elsewhere gets its chapters, and then its next ones', async function (assert) {
    const state = new (class {
      @tracked chapters = CHAPTERS;
    })();
    await render(
      <template><StereoPlayer @identifier={{FILE}} @chapters={{state.chapters}} /></template>,
    );
    await stereoService().play(FILE, { position: 5000 });
    await settled();
    assert.dom('.stereo-chapter').hasText('One');
    state.chapters = [{ start: 0, title: 'Un' }];
    await settled();
    assert.dom('.stereo-chapters [aria-current]').hasText('00:00 Un');
    assert.deepEqual([stereoService().isPlaying, stereoService().position], [true, 5000]);
  });

  test('it plays the queue', async function (assert) {
    const { queue } = stereoService();
    for (const title of ['a', 'b', 'c'])
      queue.add(`/good/9000/${title}.mp3`, { metadata: { title } });
    await render(<template><StereoPlayer @queue={{true}} /></template>);
    await click(labelled('Play'));
    await advanceClock(9000);
    assert.dom('.stereo-title').hasText('b');
    await advanceClock(2000);
    await click(labelled('Pause'));
    await click(labelled('Play'));
    assert.strictEqual(stereoService().position, 2000);
    await click(labelled('Next track'));
    assert.deepEqual([queue.index, find(labelled('Next track')).ariaDisabled], [2, 'true']);
  });

  test('the pointer or the focus prewarms the connection that it will use', async function (assert) {
    stereoService().prewarmConnection = (key) => assert.step(key);
    await render(
      <template>
        <StereoPlayer @identifier={{FILE}} />
        <StereoPlayer @identifier={{FILE}} @useConnections="Howler" />
      </template>,
    );
    await triggerEvent('.stereo-player', 'pointerenter');
    await focus('.stereo-player + * .stereo-play');
    assert.verifySteps(['NativeAudio', 'Howler']);
  });

  test('a prewarm that fails is no error, and the player still plays', async function (assert) {
    stereoService().prewarmConnection = () => Promise.reject(new Error('Offline'));
    await render(<template><StereoPlayer @identifier={{FILE}} /></template>);
    await triggerEvent('.stereo-player', 'pointerenter');
    await click('.stereo-play');
    assert.dom('.stereo-player').hasAttribute('data-state', 'playing');
  });
});

module('Rendering | StereoPlayer in a browser', function (hooks) {
  setupFake(hooks);
  hooks.afterEach(() => useScheme('light'));
  const useScreen = setupScreen(hooks);

  const play = async (template) => (await render(template), click('.stereo-play'));
  const STATES = {
    idle: () => render(<template><Episode /></template>),
    async loading() {
      const never = new Promise(() => {});
      await render(<template><Episode @url={{never}} /></template>);
      find('.stereo-play').click();
      await waitFor('[data-state="loading"]', { timeout: 10_000 });
    },
    playing: () => play(<template><Episode @transcript={{TRANSCRIPT}} /></template>),
    live: () => play(<template><StereoPlayer @identifier={{STREAM}} /></template>),
    reconnecting: () => STATES.live().then(() => dropStream()),
    failed: () => play(<template><Episode @url="/bad/gone/a.mp3" /></template>),
  };

  test.each(
    'it passes axe, and fits 320 px both ways, when',
    Object.keys(STATES),
    async function (assert, state) {
      await STATES[state]();
      const player = find('.stereo-player');
      assert.strictEqual(player.dataset.state, state === 'live' ? 'playing' : state);
      player.style.width = '304px';
      for (const [scheme, dir] of [
        ['light', 'ltr'],
        ['dark', 'rtl'],
      ]) {
        await useScheme(scheme);
        player.dir = dir;
        assert.deepEqual(await violationsIn(player), []);
        assert.strictEqual(player.scrollWidth, player.clientWidth, 'nothing overflows');
      }
      stereoService().stop();
    },
  );

  test('at 320 px with text at 200%, a long title is clamped and nothing overflows', async function (assert) {
    const metadata = { ...METADATA, title: 'A very long title '.repeat(12) };
    const shareUrl = () => '/';
    await useScreen({ width: 320, text: '200%' });
    await play(
      <template>
        <StereoPlayer
          @identifier="/good/36000000/book.mp3"
          @metadata={{metadata}}
          @chapters={{CHAPTERS}}
          @transcript={{TRANSCRIPT}}
          @shareUrl={{shareUrl}}
        />
      </template>,
    );
    stereoService().position = 7_200_000;
    await select(labelled('Sleep timer'), 'sound');
    await click(labelled('Show the time remaining'));
    const title = find('.stereo-title');
    assert.near(title.offsetHeight, 2 * parseFloat(getComputedStyle(title).lineHeight), 1);
    assert.deepEqual(overflowsIn(find('.stereo-player')), []);
  });

  test('a custom property on an ancestor themes it, and a broken picture falls back', async function (assert) {
    const metadata = { artwork: ['data:image/png,broken', PICTURE] };
    await render(
      <template>
        <div><StereoPlayer @identifier={{FILE}} @metadata={{metadata}} /></div>
      </template>,
    );
    find('div').style.setProperty('--stereo-accent', 'rgb(1, 2, 3)');
    assert.dom('.stereo-play').hasStyle({ backgroundColor: 'rgb(1, 2, 3)' });
    assert.ok(await waitFor('img[src*="svg"]', { timeout: 10_000 }));
  });
});
