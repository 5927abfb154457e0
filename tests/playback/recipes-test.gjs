import { on } from '@ember/modifier';
import { service } from '@ember/service';
import { click, render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import { module, test } from 'qunit';
import { setupReal, stereoService } from '../helpers';
import { heard, until } from '../helpers/ears';
import { command, cut, file, kill, serve, set, slowly } from '../helpers/host';
import MembersStereo from '../examples/members';

class SignedEpisode extends Component {
  @service api;
  url = async () => this.api.sign(this.args.id);
  <template>
    <button type="button" {{on "click" (togglePlaySound this.url)}}>{{if
        (soundIsPlaying this.url)
        "Pause"
        "Play"
      }}</button>
  </template>
}

module('Docs | recipes', function () {
  module('on real audio', function (hooks) {
    setupReal(hooks, { rendering: true });

    test("a member's episode goes on with a new token", async function (assert) {
      const audioUrl = await file(600, { auth: 'Bearer 0', rate: 60_000 });
      let token = 0;
      const api = {
        episode: async (id) => id === '42' && { audioUrl },
        token: async ({ renew }) => (renew ? ++token : token),
      };
      this.owner.register('service:api', api, { instantiate: false });
      this.owner.register('service:stereo', MembersStereo);
      await render(<template><StereoPlayer @identifier="episode:42" /></template>);
      await click('.stereo-play');
      await heard();
      await set(audioUrl, { auth: 'Bearer 1' });
      await cut(audioUrl);
      stereoService().position = 400_000;
      await until(() => stereoService().position > 400_500);
      assert.dom('.stereo-player').hasAttribute('data-state', 'playing');
    });

    test('a function signs an expired URL again, and the episode goes on', async function (assert) {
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
