import { click, currentURL, find, findAll, visit } from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { test } from 'qunit';
import config from 'dummy/config/environment';
import { eachApi, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { isChromium, useScheme } from '../helpers/runner';
import { labelled, pressKey, texts, violationsIn } from '../helpers/ui';

const text = (selector) => texts(selector)[0] ?? '';
const BAR_TITLE = '.stereo-bar > .stereo-heading .stereo-title';

eachApi('Acceptance | demo', function (hooks, api) {
  setupApplicationTest(hooks);

  hooks.beforeEach(() => {
    localStorage.clear();
    stereoService({ rememberPositions: true, upNext: true });
  });
  hooks.afterEach(() => {
    delete config.emberStereo;
    document.querySelector('#qunit').style.display = '';
  });
  // The app saves its place as it is destroyed, which is after the hook above.
  hooks.after(() => localStorage.clear());

  test('an episode plays on through the routes, and is marked when it ends', async function (assert) {
    await visit('/');
    await click('.episode:nth-child(2) .add');
    assert.dom('.episode:nth-child(2) .add').hasText('Queued');
    assert.dom(BAR_TITLE).hasText('Where was I?');
    await click('.episode .play');
    await heard();
    stereoService().position = 23_500;
    await until(() => find('.episode progress')?.value >= 49);
    await click('.episode a');
    assert.strictEqual(currentURL(), '/episodes/1');
    assert.dom('.stereo-player').hasAttribute('data-state', 'playing');
    await click(findAll('.stereo-chapters button')[2]);
    assert.dom('.stereo-cues [aria-current]').includesText('An encoder adds');

    await click('nav a');
    await click(labelled('Next track'));
    assert.dom(BAR_TITLE).hasText('Where was I?');
    await heard();
    stereoService().position = 21_000;
    await until(() => find('.played'));
    assert.dom('.episode:nth-child(2) .progress').hasText('Played');
  });

  test('a link to a time starts there', async function (assert) {
    await visit('/episodes/1?at=30000');
    assert.dom('.stereo-elapsed').hasText('00:30');
    await click('.stereo-play');
    assert.true((await heard()).currentTime >= 30);
  });

  test("a member's episode plays, and logging out leaves nothing", async function (assert) {
    await visit('/');
    await click('.log-in');
    await click('.episode:nth-child(3) .play');
    await heard();
    stereoService().position = 9000;
    await until(() => find('.episode progress'));
    await click('.account');
    await until(() => !find('.episode progress'));
    assert.dom('.stereo-bar').hasAttribute('hidden');
    assert.dom('.log-in').exists();
  });

  test('its album plays on from track to track, and erases nothing', async function (assert) {
    await visit('/');
    await click('.episode .add');
    await visit('/album');
    await click('.cover .play');
    await heard();
    stereoService().position = 10_500;
    await until(() => text(BAR_TITLE) === 'Noon');
    assert.ok(await heard());
    assert.dom('.tracks [aria-current] span').hasText('Noon');
    assert.true(stereoService().queue.has('episode:1'));
  });

  test('its album starts again after its end', async function (assert) {
    await visit('/album');
    await click('.cover .play');
    await stereoService().queue.next();
    await stereoService().queue.next();
    stereoService().position = 10_500;
    await until(() => find('.stereo-bar').dataset.state === 'paused');
    await click('.stereo-bar .stereo-play');
    assert.ok(await heard());
    assert.dom(BAR_TITLE).hasText('Dawn');
  });

  test('its book is one row, whose chapters show before a play and lead across its files', async function (assert) {
    await visit('/book');
    await until(() => find('main .stereo-chapters'));
    assert.deepEqual(texts('main .stereo-chapters [dir]'), [
      'The lamp',
      'The fog',
      'The answer',
      'The harbour',
    ]);
    await click(findAll('main .stereo-chapters button')[2]);
    await click('main .stereo-play');
    await heard();
    assert.dom('main .stereo-chapter').hasText('The answer');
    stereoService().position = stereoService().currentSound.chapter.end - 1000;
    await until(() => text('main .stereo-chapter') === 'The harbour');
    assert.ok(await heard());
    await click(`main ${labelled('Back 15 seconds')}`);
    await until(() => ['The fog', 'The answer'].includes(text('main .stereo-chapter')));
    assert.deepEqual(
      stereoService().queue.items.map(({ identifier }) => identifier),
      ['book:lighthouse'],
    );
  });

  test('its slow episode is trimmed from the speed menu, and the time saved shows', async function (assert) {
    await visit('/episodes/4');
    assert.dom('.saved').doesNotExist();
    await click('main .stereo-play');
    await heard();
    await click('main .stereo-speed > button');
    for (const one of findAll('[role="switch"]')) await click(one);
    await until(() => parseFloat(text('main .saved b')) > 0, 30_000);
    assert.deepEqual(texts('.stereo-switch'), ['Trim silence', 'Even loudness']);
    assert.dom('.stereo-player').hasAttribute('data-state', 'playing');

    await visit('/station');
    await click('main .stereo-play');
    await click(await until(() => find('main .stereo-speed > button')));
    assert.deepEqual(texts('.stereo-switch small'), Array(2).fill('Has no effect on live audio'));
  });

  test('its own layout plays, in German', async function (assert) {
    await visit('/kassette');
    await click(findAll('.cassette .stereo-row')[1]);
    await click(`.cassette ${labelled('Abspielen')}`);
    assert.true((await heard()).currentTime > 5);
    await pressKey(`.cassette ${labelled('Anhalten')}`, 'k');
    assert.dom('.cassette').hasAttribute('data-state', 'paused');
  });

  if (api === 6) return;

  test('its station shows titles, survives a drop, rewinds and goes live', async function (assert) {
    await visit('/station');
    await click('main .stereo-play');
    await until(() => text('.stereo-bar .stereo-byline').includes('·'));
    await click('.drop');
    await until(() => stereoService().position > 5000, 30_000);
    await click(`main ${labelled('Back 15 seconds')}`);
    await until(() => text('main .stereo-live') === 'Go live');
    assert.matches(text('.stereo-on-air'), /^00:\d\d behind live$/);
    await click('main .stereo-play');
    await click('.stereo-bar .stereo-live');
    await until(() => text('main .stereo-live') === 'Live');
    assert.dom('.stereo-on-air').hasText('Live');
    assert.ok(await heard());
  });

  test.each(
    'each page passes an axe audit in',
    isChromium ? ['dark', 'light'] : ['light'],
    async function (assert, scheme) {
      await useScheme(scheme);
      // QUnit's report has a main landmark of its own.
      document.querySelector('#qunit').style.display = 'none';
      await visit('/');
      await click('.episode .play');
      for (const page of ['/', '/episodes/1', '/station', '/album', '/book', '/kassette']) {
        await visit(page);
        assert.deepEqual(await violationsIn('#ember-testing'), [], page);
      }
    },
  );
});
