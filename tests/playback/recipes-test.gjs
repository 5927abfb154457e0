import { click, render } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { module, test } from 'qunit';
import { setupFake, setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { command, kill, serve } from '../helpers/host';
import ListeningLog from '../examples/listening-log';
import SignedEpisode from '../examples/signed-episode';

module('Docs | recipes', function () {
  module('on fakes', function (hooks) {
    setupFake(hooks);

    test('a backend is told of each change, and restores the track', async function (assert) {
      const api = {
        latest: async () => ({
          url: '/good/90000/a.mp3',
          position: 20_000,
          metadata: { title: 'A' },
        }),
        save: ({ state, position }) => assert.step(`${state} ${position}`),
      };
      this.owner.register('service:api', api, { instantiate: false });
      this.owner.register('service:listening-log', ListeningLog);
      await this.owner.lookup('service:listening-log').start();
      const stereo = stereoService();
      assert.deepEqual(
        [stereo.currentMetadata, stereo.position, stereo.isPlaying],
        [{ title: 'A' }, 20_000, false],
      );
      stereo.togglePause();
      await advanceClock(6000);
      await advanceClock(6000);
      stereo.stop();
      assert.verifySteps(['playing 20000', 'playing 32000', 'paused 32000', 'stopped 0']);
    });
  });

  module('on real audio', function (hooks) {
    setupReal(hooks, { rendering: true });

    test('a signed URL that expires is signed again, and the episode goes on', async function (assert) {
      const first = await serve('a.mp3?token=1', { seconds: 600, rate: 17_000 });
      const second = await command('add', new URL(first).pathname + '?token=2', { seconds: 600 });
      const urls = [first, first, second];
      const api = { sign: async (id) => (assert.step(id), urls.shift()) };
      this.owner.register('service:api', api, { instantiate: false });
      const stereo = stereoService({ ignoreQueryParams: ['token'] });
      await render(<template><SignedEpisode @id="ep" /></template>);
      assert.verifySteps([]);
      await click('button');
      await until(() => stereo.position > 1000);
      await click('button');
      await click('button');
      await kill(first, 403);
      await until(() => stereo.currentSound.url === second, 20_000);
      assert.true((await heard()).currentTime > 1);
      assert.dom('button').hasText('Pause');
      assert.verifySteps(['ep', 'ep', 'ep']);
    });
  });
});
