import { service } from '@ember/service';
import { render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';

const [A, B] = ['/good/60000/a.mp3', '/good/60000/b.mp3'];

eachApi('Rendering | calls during a render', function (hooks) {
  setupFake(hooks);

  test('a component may play in its constructor, after the page has read the state', async function (assert) {
    const stereo = stereoService();
    await stereo.load(A);
    class Eager extends Component {
      @service stereo;

      constructor(...args) {
        super(...args);
        this.stereo.volume = 40;
        this.stereo.queue.add(B);
        this.stereo.play(A);
      }

      <template>and</template>
    }
    await render(
      <template>
        {{stereo.volume}}
        {{stereo.queue.items.length}}
        {{stereo.isLoading}}
        {{soundIsPlaying A}}
        <Eager />
      </template>,
    );
    assert.dom().hasText('40 1 false true and');
  });

  test('a modifier that plays does not run again when the sound changes', async function (assert) {
    const stereo = stereoService();
    const log = record(stereo, 'new-load-request');
    const autoplay = modifier(() => void stereo.play(A));
    await render(
      <template>
        <p {{autoplay}}></p>
      </template>,
    );
    await advanceClock(1000);
    stereo.volume = 10;
    stereo.pause();
    await settled();
    assert.deepEqual([log.length, stereo.isPlaying], [1, false]);
  });
});
