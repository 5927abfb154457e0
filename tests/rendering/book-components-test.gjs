import { on } from '@ember/modifier';
import { click, fillIn, find, findAll, render, settled } from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoChapters from 'ember-stereo/components/stereo-chapters';
import StereoControls from 'ember-stereo/components/stereo-controls';
import StereoDownload from 'ember-stereo/components/stereo-download';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import StereoQueue from 'ember-stereo/components/stereo-queue';
import queueSound from 'ember-stereo/helpers/queue-sound';
import soundDuration from 'ember-stereo/helpers/sound-duration';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { until } from '../helpers/ears';
import { reloadApp } from '../helpers/reload';
import { labelled, overflowsIn, texts } from '../helpers/ui';

const HOUR = 3_600_000;
const BOOK = 'book:1';
const METADATA = { title: 'A Long Book' };
const PARTS = Array.from({ length: 30 }, (_, n) => ({
  url: `/good/${HOUR}/${n}.mp3`,
  duration: HOUR,
  title: `Hour ${n + 1}`,
}));

eachApi('Rendering | a book', function (hooks) {
  setupFake(hooks);

  test('the player shows its length, and its chapters once it is selected, before it loads', async function (assert) {
    const stereo = stereoService({ upNext: true });
    await render(<template><StereoPlayer @identifier={{BOOK}} @parts={{PARTS}} /></template>);
    assert.dom('.stereo-times').hasText('00:00 30:00:00');
    stereo.queue.add(BOOK, { parts: PARTS });
    await settled();
    assert.dom('.stereo-times').hasText('00:00 Hour 1 30:00:00');
    await click(findAll('.stereo-chapters button')[25]);
    assert.deepEqual(stereo.loadedUrls, []);
    await click(labelled('Play'));
    await click(labelled('Back 15 seconds'));
    assert.dom('.stereo-times').hasText('24:59:45 Hour 25 30:00:00');
    await fillIn(labelled('Position'), 50);
    assert.dom(labelled('Position')).hasAria('valuetext', '15:00:00 of 30:00:00');
    assert.true(stereo.isPlaying);
    this.element.style.width = '300px';
    assert.deepEqual(overflowsIn(this.element.firstElementChild), []);
    this.element.style.width = '';
  });

  test("an app's own layout takes it, and so do the chapters alone", async function (assert) {
    await render(
      <template>
        <StereoControls @identifier={{BOOK}} @parts={{PARTS}} as |c|>
          <c.PlayButton /><c.NextButton /><c.Time id="time" />
        </StereoControls>
        <StereoChapters @identifier={{BOOK}} @parts={{PARTS}} />
      </template>,
    );
    assert.dom('.stereo-chapters li').exists({ count: 30 });
    await click(labelled('Play'));
    await click(labelled('Next chapter'));
    assert.dom('#time').hasText('1:00:00 / 30:00:00');
    assert.deepEqual(texts('[aria-current]'), ['1:00:00 Hour 2']);
  });

  test('the helpers play it, and queue it as one row', async function (assert) {
    await render(
      <template>
        <button
          id="add"
          type="button"
          {{on "click" (queueSound BOOK parts=PARTS metadata=METADATA)}}
        >Add</button>
        <button
          id="play"
          type="button"
          {{on "click" (togglePlaySound BOOK parts=PARTS)}}
        >Play</button>
        <output>{{soundIsPlaying BOOK}} {{soundDuration BOOK format="time"}}</output>
        <StereoQueue />
      </template>,
    );
    await click('#add');
    assert.deepEqual(texts('.stereo-queue li'), ['Play A Long Book']);
    await click('#play');
    assert.dom('output').hasText('true 30:00:00');
  });

  test('after a reload the bar has its place and chapter, and plays on', async function (assert) {
    const first = stereoService({ rememberSession: true });
    await first.play(BOOK, { parts: PARTS, metadata: METADATA, position: 12.5 * HOUR });
    const stereo = await reloadApp(first);
    await render(<template><StereoBar /></template>);
    assert.dom('.stereo-times').hasText('12:30:00 30:00:00');
    await click(labelled('Open the player'));
    assert.dom('.stereo-chapters [aria-current]').hasText('12:00:00 Hour 13');
    assert.deepEqual(stereo.loadedUrls, []);
    await click(labelled('Close the player'));
    await until(() => !find('dialog') && !history.state?.stereoSheet);
    await click(labelled('Play'));
    assert.deepEqual([stereo.isPlaying, stereo.position], [true, 12.5 * HOUR]);
    stereo.destroy();
  });

  test.each(
    'its files are downloaded as one by',
    {
      'the button': <template><StereoDownload @identifier={{BOOK}} @parts={{PARTS}} /></template>,
      'the player': <template><StereoPlayer @identifier={{BOOK}} @parts={{PARTS}} /></template>,
    },
    async function (assert, Page) {
      const stereo = stereoService({ downloads: true });
      await render(<template><Page /></template>);
      await click(labelled('Download'));
      assert.dom(labelled('Remove download')).exists();
      assert.deepEqual(
        stereo.downloads.items.map(({ url }) => url),
        [BOOK],
      );
      await stereo.play(BOOK);
      assert.strictEqual(stereo.duration, 30 * HOUR);
    },
  );
});
