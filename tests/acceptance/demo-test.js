import { click, find, findAll, visit } from '@ember/test-helpers';
import axe from 'axe-core';
import { setupApplicationTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { heard, until } from '../helpers/ears';
import { drive, isFirefox } from '../helpers/runner';

const text = (selector) => find(selector).textContent;

module('Acceptance | demo', function (hooks) {
  setupApplicationTest(hooks);

  hooks.afterEach(() => void (document.querySelector('#qunit').style.display = ''));

  test('its episodes play, fail and queue', async function (assert) {
    await visit('/');
    assert.deepEqual(
      findAll('.episodes .time').map(({ textContent }) => textContent.trim()),
      ['01:34', '12:34', '03:07', '00:12', '--:--'],
    );
    await click('[aria-label="Play The long way round"]');
    await heard(754);
    assert.dom('.bar strong').hasText('The long way round');
    await click('[aria-label="Play The lost tape"]');
    assert.dom('.episodes .problem').includesText('404');
    await click('[aria-label="Queue Quarter bells"]');
    assert.dom('.up-next li').hasText('Quarter bells');
    await click('.next');
    await heard(12);
  });

  test('its station draws a spectrum, shows titles and survives a drop', async function (assert) {
    await visit('/');
    const resting = find('canvas').toDataURL();
    await click('[aria-label="Play Loopback Radio"]');
    await until(() => find('canvas').toDataURL() !== resting);
    // Firefox's Media Source takes no MP3, so there it plays without titles.
    if (!isFirefox) await until(() => text('.station .status').includes('·'));
    await click('.drop');
    await until(() => text('.drop').includes('came back 1'));
    assert.ok(await heard());
  });

  test.each(
    'it passes an axe audit in',
    isFirefox ? ['light'] : ['dark', 'light'],
    async function (assert, scheme) {
      const violations = async () =>
        (await axe.run('#ember-testing')).violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${id}: ${html}`),
        );
      if (!isFirefox) await drive('scheme', scheme);
      // QUnit's report has a main landmark of its own.
      document.querySelector('#qunit').style.display = 'none';
      await visit('/');
      assert.deepEqual(await violations(), []);
      for (const label of [
        'Play Up and down the ladder',
        'Play The lost tape',
        'Queue Quarter bells',
      ])
        await click(`[aria-label="${label}"]`);
      assert.deepEqual(await violations(), []);
    },
  );
});
