import { on } from '@ember/modifier';
import { getOwner } from '@ember/owner';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import soundIsErrored from 'ember-stereo/helpers/sound-is-errored';
import soundIsLoading from 'ember-stereo/helpers/sound-is-loading';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundPosition from 'ember-stereo/helpers/sound-position';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import soundPositionSlider from 'ember-stereo/modifiers/sound-position-slider';

const COMPONENTS = import.meta.glob('../components/*.gjs');

/** A podcast archive, whose rows the benchmark sets. */
export default class Archive extends Component {
  @service stereo;
  @tracked rows = [];
  @tracked playerFor;
  @tracked shown;

  constructor(...args) {
    super(...args);
    const config = new URLSearchParams(location.search).get('config');
    getOwner(this).resolveRegistration('config:environment').emberStereo = JSON.parse(config);
    window.archive = this;
  }

  /** Renders a file of app/components with `@data`. It is fetched only now, so that no size counts it. */
  async render(name, data) {
    const { default: component } = await COMPONENTS[`../components/${name}.gjs`]();
    this.shown = { component, data };
  }

  <template>
    {{#if this.shown}}<this.shown.component @data={{this.shown.data}} />{{/if}}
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
