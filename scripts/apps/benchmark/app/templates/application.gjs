import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import soundIsErrored from 'ember-stereo/helpers/sound-is-errored';
import soundIsLoading from 'ember-stereo/helpers/sound-is-loading';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundPosition from 'ember-stereo/helpers/sound-position';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import soundPositionSlider from 'ember-stereo/modifiers/sound-position-slider';

/** A podcast archive, whose rows the benchmark sets. */
export default class Archive extends Component {
  @service stereo;
  @tracked rows = [];
  @tracked playerFor;

  constructor(...args) {
    super(...args);
    window.archive = this;
  }

  <template>
    {{#if this.playerFor}}<input
        type="range"
        aria-label="Position"
        {{soundPositionSlider this.playerFor}}
      />{{/if}}
    {{#each this.rows as |url|}}
      <p>
        <button type="button" {{on "click" (togglePlaySound url)}}>{{if
            (soundIsPlaying url)
            "Pause"
            "Play"
          }}</button>
        {{if (soundIsLoading url) "Loading"}}
        {{if (soundIsErrored url) "Failed"}}
        {{soundPosition url format="time"}}
      </p>
    {{/each}}
  </template>
}
