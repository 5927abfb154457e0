import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundPosition from 'ember-stereo/helpers/sound-position';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import soundPositionSlider from 'ember-stereo/modifiers/sound-position-slider';

export default class Player extends Component<{ Args: { url: string } }> {
  @service declare stereo: Stereo;

  get loudness(): string {
    // @ts-expect-error -- this fails to be an error if the addon's types are missing
    this.stereo.has('no-such-event');
    return this.stereo.volume.toFixed();
  }

  <template>
    <p>
      <button type="button" {{on "click" (togglePlaySound @url)}}>{{if
          (soundIsPlaying @url)
          "Pause"
          "Play"
        }}</button>
      <time>{{soundPosition @url format="time"}}</time>
      <input type="range" aria-label="Position" {{soundPositionSlider @url}} />
      {{this.loudness}}
    </p>
  </template>
}
