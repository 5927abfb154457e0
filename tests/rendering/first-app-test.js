import Route from '@ember/routing/route';
import { click, findAll, visit } from '@ember/test-helpers';
import { setupApplicationTest } from 'ember-qunit';
import { advanceClock, script, setupStereoTest } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import config from 'dummy/config/environment';
import { EPISODES } from '../examples/first-app/data/episodes';
import EpisodeRoute from '../examples/first-app/routes/episode';
import AppStereo from '../examples/first-app/services/stereo';
import album from '../examples/first-app/templates/album';
import application from '../examples/first-app/templates/application';
import episode from '../examples/first-app/templates/episode';
import index from '../examples/first-app/templates/index';
import station from '../examples/first-app/templates/station';
import { stereoService } from '../helpers';
import { labelled, setupNavigator } from '../helpers/ui';

const BAR_TITLE = '.stereo-bar .stereo-title';

module('Docs | your first app', function (hooks) {
  setupApplicationTest(hooks);
  setupStereoTest(hooks, { clock: 'manual' });
  const replaceInNavigator = setupNavigator(hooks);

  // The guide's files replace the demo's.
  hooks.beforeEach(function () {
    for (const [name, page] of Object.entries({ application, index, episode, station, album }))
      this.owner.register(`template:${name}`, page);
    this.owner.register('route:episode', EpisodeRoute);
    this.owner.register('route:application', class extends Route {});
    this.owner.register('service:stereo', AppStereo);
    stereoService({ rememberPositions: true, rememberSession: true, upNext: true });
  });
  hooks.afterEach(() => void delete config.emberStereo);

  test('the list plays, queues, and shows progress and played marks', async function (assert) {
    await visit('/');
    assert.dom('article.episode').exists({ count: EPISODES.length });
    await click('.play');
    await click(findAll('.add')[1]);
    assert.dom(findAll('.add')[1]).hasText('Queued');
    assert.matches(stereoService().currentSound.audioElement.src, /episode-1\.mp3$/);
    await advanceClock(15_000);
    await click('.play');
    assert.dom('progress').hasProperty('value', 25);
    await click('.play');
    await advanceClock(45_000);
    assert.dom('.episode').includesText('Played');

    assert.dom(BAR_TITLE).hasText(EPISODES[1].metadata.title);
  });

  test("an episode's page follows a link to a time, and shares one", async function (assert) {
    replaceInNavigator('share', async ({ url }) => assert.step(new URL(url).search));
    await visit('/episodes/1?at=30000');
    await click(labelled('Play'));
    await advanceClock(1000);
    await click(labelled('Share'));
    assert.verifySteps(['?at=31000']);
    await visit('/episodes/1?at=5000');
    assert.strictEqual(stereoService().position, 5000);
  });

  test('the station and the album play in the bar', async function (assert) {
    script('/audio/live.mp3', { live: true });
    await visit('/station');
    await click(labelled('Play'));
    assert.dom(BAR_TITLE).hasText('Loopback Radio');
    await visit('/album');
    await click('.play');
    await advanceClock(60_000);
    assert.dom(BAR_TITLE).hasText('Noon');
  });
});
