import { click, render } from '@ember/test-helpers';
import { module, test } from 'qunit';
import { setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { command, kill, serve, slowly } from '../helpers/host';
import SignedEpisode from '../examples/signed-episode';

module('Docs | recipes', function () {
  module('on real audio', function (hooks) {
    setupReal(hooks, { rendering: true });

    test('a signed URL that expires is signed again, and the episode goes on', async function (assert) {
      const first = await serve('a.mp3?token=1', { seconds: 600, ...slowly(17_000) });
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
