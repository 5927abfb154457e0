import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';

export default class TimeSaved extends Component {
  @service declare stereo: Stereo;

  get seconds(): string {
    return (this.stereo.timeSaved / 1000).toFixed(1);
  }

  <template>
    {{#if this.stereo.trimSilence}}
      <p class="saved">Trimming silence has saved you <b>{{this.seconds}} s</b>.</p>
    {{/if}}
  </template>
}
