import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';

export default class SignedEpisode extends Component {
  @service api; // Yours: `sign(id)` resolves with a fresh URL.

  // An async function is called to play and to recover, and never to render.
  url = async () => this.api.sign(this.args.id);

  <template>
    <button type="button" {{on "click" (togglePlaySound this.url)}}>
      {{if (soundIsPlaying this.url) "Pause" "Play"}}
    </button>
  </template>
}
