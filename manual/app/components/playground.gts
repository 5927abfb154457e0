import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import type { LoadOptions, Stereo } from 'ember-stereo';
import StereoControls from 'ember-stereo/components/stereo-controls';
import Attempts from './playground/attempts';
import EventLog from './playground/event-log';
import SoundState from './playground/sound-state';
import UrlForm from './playground/url-form';
import { Trial } from './playground/trial';

/** Plays any URLs, and shows what was tried, the Sound and the events. */
export default class Playground extends Component {
  @service declare stereo: Stereo;

  @tracked trial?: Trial;

  play = (urls: string[], options: LoadOptions): void => {
    this.trial?.end();
    this.trial = new Trial(this.stereo, urls, options);
  };

  override willDestroy(): void {
    super.willDestroy();
    this.trial?.end();
  }

  <template>
    <div class="playground">
      <UrlForm @onPlay={{this.play}} />
      {{#if this.trial}}
        <Attempts @trial={{this.trial}} />
        {{#if this.trial.sound}}
          <StereoControls as |player|>
            <div class="transport"><player.PlayButton /><player.Timeline /><player.Time
              /><player.Volume /></div>
          </StereoControls>
          <SoundState @sound={{this.trial.sound}} />
        {{/if}}
        <EventLog @events={{this.trial.events}} />
      {{/if}}
    </div>
  </template>
}
