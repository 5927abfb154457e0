import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';

/** A short example may have only a play button, and a long page scrolls any example away. */
export default class PauseExample extends Component {
  @service declare stereo: Stereo;

  pause = (): void => this.stereo.pause();

  <template>
    {{#if this.stereo.isPlaying}}
      <button type="button" class="pause-example" {{on "click" this.pause}}>Pause the example</button>
    {{/if}}
  </template>
}
