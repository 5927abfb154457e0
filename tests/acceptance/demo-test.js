import { click, find, findAll, visit } from '@ember/test-helpers';
import axe from 'axe-core';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { drive, isChromium } from '../helpers/runner';

const text = (selector) => find(selector)?.textContent.trim() ?? '';

module('Acceptance | demo', function (hooks) {
  setupApplicationTest(hooks);

  hooks.afterEach(() => void (document.querySelector('#qunit').style.display = ''));

  test('its episode has chapters and a transcript that follow the audio', async function (assert) {
    await visit('/');
    await click('.episode .stereo-play');
    await click(findAll('.stereo-chapters button')[2]);
    assert.true((await heard()).currentTime > 29);
    assert.dom('.episode .stereo-chapter').hasText('Albums without gaps');
    assert.dom('.stereo-cues [aria-current]').includesText('An encoder adds');
  });

  test('its album plays on from track to track', async function (assert) {
    await visit('/');
    await click('.album .stereo-play');
    stereoService().position = 10_500;
    await until(() => text('.album .stereo-title') === 'Noon');
    assert.ok(await heard());
    assert.dom('.tracks [aria-current]').hasText('Noon');
  });

  test('its station shows titles, survives a drop, rewinds and goes live', async function (assert) {
    await visit('/');
    await click('.station .stereo-play');
    await until(() => text('.station .stereo-byline').includes('·'));
    await click('.drop');
    await until(() => stereoService().position > 5000, 30_000);
    await click('.station [aria-label="Back 15 seconds"]');
    await until(() => text('.stereo-live') === 'Go live');
    await click('.station .stereo-play');
    await click('.stereo-live');
    await until(() => text('.stereo-live') === 'Live');
    assert.ok(await heard());
  });

  test.each(
    'it passes an axe audit in',
    isChromium ? ['dark', 'light'] : ['light'],
    async function (assert, scheme) {
      const violations = async () =>
        (await axe.run('#ember-testing')).violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${id}: ${html}`),
        );
      if (isChromium) await drive('scheme', scheme);
      // QUnit's report has a main landmark of its own.
      document.querySelector('#qunit').style.display = 'none';
      await visit('/');
      await click('.album .stereo-play');
      await click('.station .stereo-play');
      assert.deepEqual(await violations(), []);
    },
  );
});
