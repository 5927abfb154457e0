import { hash } from '@ember/helper';
import { click, find, findAll, render, settled, waitUntil } from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoChapters from 'ember-stereo/components/stereo-chapters';
import StereoDownload from 'ember-stereo/components/stereo-download';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { script } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { setOnline, setupPage } from '../helpers/page';
import { isChromium } from '../helpers/runner';
import { labelled, overflowsIn, setupScreen, texts, violationsIn } from '../helpers/ui';

const FILE = '/show.mp3';
const SLOWLY = { timeout: 10_000 };
const FAILURES = [
  [{ code: 'offline' }, 'You are offline.'],
  [{ code: 'unreachable' }, 'The audio could not be reached.'],
  [{ status: 403 }, 'You do not have access to the audio (403).'],
  [{ status: 404 }, 'The audio was not found (404).'],
  [{ status: 503 }, 'The audio is not available (503).'],
  [{ code: 'not-audio' }, 'The link did not lead to audio.'],
  [{ code: 'unsupported' }, 'This browser cannot play the audio.'],
  [{ code: 'timeout' }, 'The audio took too long to load.'],
  [{ code: 'policy' }, 'This page is not allowed to load the audio.'],
  [{ code: 'storage' }, 'This device could not store the audio.'],
];

const Both = <template>
  <StereoPlayer @identifier={{FILE}} @words={{@words}} @load={{@load}} />
  <StereoBar @words={{@words}} />
</template>;

const isCutOff = (element) => element.scrollHeight > element.clientHeight + 1;

eachApi('Rendering | what a listener is told of a failure', function (hooks) {
  setupFake(hooks);
  setupPage(hooks);
  const useScreen = setupScreen(hooks);

  test('the bar says what happened, whole at 320 px, and the player adds what to do', async function (assert) {
    if (isChromium) await useScreen({ width: 320, height: 568 });
    await render(<template><Both /></template>);
    for (const [failure, summary] of FAILURES) {
      setOnline(failure.code !== 'offline');
      script(FILE, { error: 'The host has no CORS', ...failure });
      await click('.stereo-player .stereo-play');
      const [long, brief] = texts('.stereo-status');
      assert.strictEqual(brief, summary);
      assert.matches(long.replace(summary, ''), /^ [A-Z].+\.$/);
      assert.false(/CORS|host/.test(long), long);
      assert.false(isCutOff(find('.stereo-bar .stereo-status')), 'it is whole');
      assert.true(find('.stereo-bar').offsetHeight <= 80, 'the bar stays low');
    }
    assert.deepEqual(texts('.stereo-play'), ['Try again', 'Try again']);
    assert.deepEqual(findAll('.stereo-play').filter(isCutOff), [], 'the words fit their buttons');
  });

  test('a translation gets the code and the status, and leaves no English in the bar', async function (assert) {
    const failed = (cause, { code, status }) => (assert.step(cause), `Fehler: ${code} ${status}`);
    await render(<template><Both @words={{hash failed=failed}} /></template>);
    script(FILE, { error: 'Gone', status: 410 });
    await click('.stereo-play');
    assert.deepEqual(texts('.stereo-status'), ['Fehler: http 410', 'Fehler: http 410']);
    assert.verifySteps(['Gone', 'Gone']);
  });

  test('"offline" shows only after a press of Play, and only while it is true', async function (assert) {
    script(FILE, { code: 'offline' });
    setOnline(false);
    await render(<template><Both @load={{true}} /></template>);
    assert.dom('.stereo-player').hasAttribute('data-state', 'idle');
    assert.dom('.stereo-status').hasNoText();
    await click(labelled('Play'));
    assert.dom('.stereo-bar .stereo-status').hasText('You are offline.');
    script(FILE);
    setOnline(true);
    await settled();
    assert.deepEqual(texts('.stereo-status'), ['', '']);
    await click(`.stereo-bar ${labelled('Play')}`);
    assert.true(stereoService().isPlaying);
  });

  test('a failed download says why in visible words, and can be removed', async function (assert) {
    if (isChromium) await useScreen({ width: 320, height: 568 });
    const { downloads } = stereoService({ downloads: true });
    script(FILE, { status: 404 });
    await render(
      <template>
        <StereoDownload @identifier={{FILE}} /><StereoPlayer @identifier={{FILE}} />
      </template>,
    );
    await click(labelled('Download'));
    const words = 'This could not be downloaded. The audio was not found (404). Try again later.';
    assert.deepEqual(texts('.stereo-download-fault'), [words, words]);
    assert.true(find('.stereo-download-fault').offsetWidth > 100, 'the words can be seen');
    assert.deepEqual(
      [...overflowsIn(find('.stereo-player')), ...(await violationsIn(this.element))],
      [],
    );
    await click(labelled('Remove download'));
    assert.deepEqual(downloads.items, []);
    assert.dom(labelled('Download')).isFocused();
  });

  test('a station that cannot be downloaded does not blame the browser', async function (assert) {
    stereoService({ downloads: true });
    await render(<template><StereoDownload @identifier={{FILE}} @live={{true}} /></template>);
    await click(labelled('Download'));
    assert
      .dom('[role=status]')
      .hasText('This could not be downloaded. It can only be heard online.');
  });

  test('a download that waits for the network says so, and can be cancelled', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    await render(<template><StereoDownload @identifier={{FILE}} /></template>);
    setOnline(false);
    find('button').click();
    await waitUntil(() => find('.stereo-download-fault'), SLOWLY);
    assert.dom('.stereo-download-fault').hasText('Waiting for the network…');
    await click(labelled('Cancel download'));
    assert.deepEqual(downloads.items, []);
  });

  test.each(
    'chapters and a transcript that fail say so, and try again,',
    { 'after the play': true, 'before the sound has loaded': false },
    async function (assert, isLoaded) {
      let status = 404;
      const files = {
        json: JSON.stringify({ chapters: [{ startTime: 0, title: 'One' }] }),
        vtt: 'WEBVTT\n\n00:00.000 --> 00:09.000\nHello',
      };
      const restore = useEnvironment({
        fetchText: async (url) => new Response(files[url.split('.').at(-1)], { status }),
      });
      const options = { chapters: '/a.json', transcript: '/a.vtt' };
      const stereo = stereoService({ upNext: true });
      if (isLoaded) await stereo.play(FILE, options);
      else stereo.queue.add(FILE, options);
      await render(
        <template>
          <StereoPlayer @identifier={{FILE}} @options={{options}} />
          <StereoChapters @identifier={{FILE}} />
        </template>,
      );
      assert.deepEqual(texts('.stereo-text-failure span'), [
        'The chapters could not be loaded.',
        'The transcript could not be loaded.',
        'The chapters could not be loaded.',
      ]);
      assert.deepEqual(await violationsIn(this.element), []);
      status = 200;
      await click('.stereo-text-failure button');
      await click('.stereo-text-failure button');
      assert.deepEqual(texts('.stereo-row'), ['00:00 One', '00:00 Hello', '00:00 One']);
      restore();
    },
  );
});
