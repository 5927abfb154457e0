import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  clearRender,
  click,
  fillIn,
  find,
  findAll,
  render,
  select,
  settled,
} from '@ember/test-helpers';
import StereoControls from 'ember-stereo/components/stereo-controls';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { reloadApp } from '../helpers/reload';
import { labelled, pressKey, texts, violationsIn } from '../helpers/ui';

const FILE = '/good/180000/show.mp3';
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
const EPISODE = {
  metadata: { title: 'Show', artist: 'The Host', artwork: PICTURE },
  chapters: [
    { start: 0, title: 'One' },
    { start: 60_000, title: 'Two' },
    { start: 120_000, title: 'Three' },
  ],
  transcript: `data:,${encodeURIComponent('WEBVTT\n\n00:00.000 --> 01:00.000\nHello\n\n01:00.000 --> 02:00.000\nAgain')}`,
};
const PARTS =
  'artwork titles status previous back play next timeline progress time volume speed sleep download share cast chapters transcript'.split(
    ' ',
  );
const linkTo = (position) => `/show?t=${position}`;

const Everything = <template>
  <StereoControls @shareUrl={{linkTo}} as |c|>
    <c.Artwork id="artwork" class="own" />
    <p><c.Titles id="titles" class="own" /> <c.Status id="status" class="own" /></p>
    <c.PreviousButton id="previous" class="own" />
    <c.SkipButton id="back" class="own" @direction="back" />
    <c.PlayButton id="play" class="own" />
    <c.NextButton id="next" class="own" />
    <c.Timeline id="timeline" class="own" />
    <c.Progress id="progress" class="own" />
    <c.Time id="time" class="own" />
    <c.Volume id="volume" class="own" />
    <c.SpeedMenu id="speed" class="own" />
    <c.SleepMenu id="sleep" class="own" />
    <c.DownloadButton id="download" class="own" />
    <c.ShareButton id="share" class="own" />
    <c.CastButton id="cast" class="own" />
    <c.Chapters id="chapters" class="own" />
    <c.Transcript id="transcript" class="own" />
    <output>{{c.state}} {{c.metadata.title}} {{c.position}} {{c.duration}}</output>
    <button id="toggle" type="button" {{on "click" c.toggle}}>Toggle</button>
  </StereoControls>
</template>;

eachApi('Rendering | StereoControls', function (hooks) {
  setupFake(hooks);

  test('it has no element, and follows the selection', async function (assert) {
    await render(<template><StereoControls /></template>);
    assert.dom('*').doesNotExist();
    await render(<template><Everything /></template>);
    assert.dom('output').hasText('idle 0');
    assert.dom('#titles').hasNoText();
    assert.dom('#play').hasAria('disabled', 'true');
    await stereoService().play(FILE, EPISODE);
    await advanceClock(2000);
    assert.dom('output').hasText('playing Show 2000 180000');
    await click('#toggle');
    assert.dom('output').hasText('paused Show 2000 180000');
    await stereoService().play('/bad/gone/other.mp3', { silenceErrors: true });
    await settled();
    assert.deepEqual(texts('#titles, #status'), ['other.mp3', 'This could not be played. gone']);
  });

  test("each part takes attributes, and one class of the app's wins, wherever it is written", async function (assert) {
    const style = document.createElement('style');
    const own = {
      display: 'grid',
      color: 'rgb(1, 2, 3)',
      backgroundColor: 'rgb(4, 5, 6)',
      paddingLeft: '7px',
      height: '80px',
      maxHeight: '90px',
      fontSize: '11px',
    };
    style.textContent = `.own { display: grid; color: #010203; background: #040506; padding: 7px; height: 80px; max-height: 90px; font-size: 11px }`;
    document.head.prepend(style);
    const stereo = stereoService({ downloads: true });
    await render(<template><Everything /></template>);
    await stereo.play(FILE, EPISODE);
    stereo.isCasting = true;
    await settled();
    assert.deepEqual(
      findAll('.own').map(({ id }) => id),
      PARTS,
    );
    for (const id of PARTS) assert.dom(`#${id}`).hasStyle(own, id);
    style.remove();
    stereo.isCasting = false;
    await settled();
    assert.deepEqual(await violationsIn(this.element), []);
  });

  test("a button's block replaces its icon, and its name stays", async function (assert) {
    const stereo = stereoService({ downloads: true });
    await render(
      <template>
        <StereoControls @shareUrl={{linkTo}} as |c|>
          <c.PlayButton>a</c.PlayButton>
          <c.SkipButton @direction="forward">b</c.SkipButton>
          <c.PreviousButton>c</c.PreviousButton>
          <c.NextButton>d</c.NextButton>
          <c.DownloadButton>e</c.DownloadButton>
          <c.ShareButton>f</c.ShareButton>
          <c.Volume>g</c.Volume>
        </StereoControls>
      </template>,
    );
    await stereo.play(FILE, EPISODE);
    await settled();
    assert.dom('svg, [data-seconds]').doesNotExist();
    assert.deepEqual(
      findAll('button').map((one) => `${one.textContent.trim()} ${one.getAttribute('aria-label')}`),
      [
        'a Pause',
        'b Forward 15 seconds',
        'c Previous chapter',
        'd Next chapter',
        'e Download',
        'f Share',
        'g Mute',
      ],
    );
  });

  test.each(
    'after a reload each part is right and works, with no audio requested, under',
    {
      'the session': { rememberSession: true },
      'the session and places': { rememberSession: true, rememberPositions: true },
      'Up Next': { rememberSession: true, rememberPositions: true, upNext: true },
    },
    async function (assert, settings) {
      const first = stereoService(settings);
      await first.play(FILE, { ...EPISODE, position: 66_000 });
      const second = await reloadApp(first);
      await render(<template><Everything /></template>);
      assert.dom('#time').hasText('01:06 / 03:00');
      assert.dom('output').hasText('idle Show 66000 180000');
      assert.deepEqual(texts('[aria-current]'), ['01:00 Two', '01:00 Again']);
      assert.dom('.stereo-marks line').exists({ count: 2 });

      await click('#next');
      assert.dom('#time').hasText('02:00 / 03:00');
      await click('#previous');
      assert.dom('#time').hasText('01:00 / 03:00');
      await click('#transcript .stereo-row');
      assert.deepEqual(texts('[aria-current]'), ['00:00 One', '00:00 Hello']);
      await fillIn(labelled('Position'), 50);
      await click('#back');
      await select(labelled('Speed'), '2');
      assert.deepEqual([second.loadedUrls, second.isLoading], [[], false]);

      await clearRender();
      const third = await reloadApp(second);
      await render(<template><Everything /></template>);
      assert.dom('#time').hasText('01:15 / 03:00');
      await select(labelled('Sleep timer'), 'chapter');
      assert.dom('#sleep').doesNotIncludeText('∞');
      await click('#play');
      assert.deepEqual([third.position, third.playbackSpeed, third.sleepsIn], [75_000, 2, 22_500]);
      third.destroy();
    },
  );

  test('it takes an identifier with the options of play, and shows its lists before any play', async function (assert) {
    await render(
      <template>
        <StereoControls
          @identifier={{FILE}}
          @options={{EPISODE}}
          @metadata={{hash title="Mine"}}
          @words={{hash play="Los"}}
          as |c|
        >
          <c.Titles />
          <c.PlayButton />
          <c.Chapters />
        </StereoControls>
      </template>,
    );
    const stereo = stereoService();
    assert.dom('.stereo-title').hasText('Mine');
    await click('li:last-child button');
    assert.deepEqual(stereo.loadedUrls, []);
    await click(labelled('Los'));
    assert.deepEqual([stereo.isPlaying, stereo.position], [true, 120_000]);
  });

  test('it steps through the queue', async function (assert) {
    const { queue } = stereoService();
    for (const title of 'abc') queue.add(`/good/9000/${title}.mp3`, { metadata: { title } });
    await render(
      <template>
        <StereoControls @queue={{true}} as |c|>
          <c.Titles />
          <c.NextButton />
        </StereoControls>
        <Everything />
      </template>,
    );
    await click(labelled('Next track'));
    await click('#next');
    assert.deepEqual(texts('.stereo-title'), ['c', 'c']);
  });

  test('the keys work on each part, and in a region, once', async function (assert) {
    await render(
      <template>
        <Everything />
        <StereoControls @skip={{1000}} as |c|>
          <section {{c.region}}><c.PlayButton /><a href="/">Notes</a></section>
        </StereoControls>
      </template>,
    );
    const stereo = stereoService();
    await stereo.play(FILE, EPISODE);
    await settled();
    for (const part of ['#play', labelled('Position'), labelled('Mute'), labelled('Speed')])
      await pressKey(part, 'l');
    await pressKey('#chapters button', 'l');
    await pressKey('#toggle', 'l');
    assert.strictEqual(stereo.position, 75_000);
    await pressKey('section a', 'l');
    await pressKey('section button', 'l');
    assert.strictEqual(stereo.position, 77_000);
  });

  test('a part that does not apply to a station renders nothing', async function (assert) {
    await render(<template><Everything /></template>);
    await stereoService().play('/good/stream/live.aac');
    await settled();
    assert.deepEqual(
      findAll('.own').map(({ id }) => id),
      ['titles', 'status', 'play', 'time', 'volume', 'sleep', 'share'],
    );
    assert.strictEqual(find('#time').textContent.trim(), 'Live');
  });
});
