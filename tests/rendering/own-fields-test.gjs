import { click, render } from '@ember/test-helpers';
import StereoBar from 'ember-stereo/components/stereo-bar';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import Stereo from 'ember-stereo/services/stereo';
import { test } from 'qunit';
import { eachApi, setupFake, stereoService } from '../helpers';
import { labelled } from '../helpers/ui';

const URL = '/good/60000/a.mp3';
const METADATA = {
  title: 'A',
  artwork: 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==',
};

eachApi('Rendering | a subclass of the service', function (hooks) {
  setupFake(hooks);

  test.each(
    'keeps a field of its own, and the players work, when that is called',
    ['downloads', 'selection', 'restored', 'queue'],
    async function (assert, name) {
      class Own extends Stereo {
        constructor(...args) {
          super(...args);
          this[name] = ['first'];
          this[name] = ['mine'];
        }
      }
      this.owner.register('service:stereo', Own);
      const stereo = stereoService();
      await render(
        <template>
          <StereoPlayer @identifier={{URL}} @metadata={{METADATA}} /><StereoBar />
        </template>,
      );
      await click(labelled('Play'));
      assert.deepEqual([stereo[name], stereo.isPlaying], [['mine'], true]);
      assert.dom(labelled('Pause')).exists({ count: 2 });
    },
  );
});
