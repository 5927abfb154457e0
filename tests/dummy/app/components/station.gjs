import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundNowPlaying from 'ember-stereo/helpers/sound-now-playing';
import { station } from '../catalogue';
import PlayButton from './play-button';
import Spectrum from './spectrum';
import Status from './status';

export default class Station extends Component {
  @service stereo;
  @tracked recoveries = 0;

  constructor(...args) {
    super(...args);
    this.stereo.on('audio-reconnected', this.count);
  }

  willDestroy() {
    super.willDestroy();
    this.stereo.off('audio-reconnected', this.count);
  }

  count = () => this.recoveries++;

  drop = () => fetch('/control/cut', { method: 'POST', body: JSON.stringify([station.url]) });

  <template>
    <section class="card station" aria-labelledby="station">
      <div class="row">
        <PlayButton
          @url={{station.url}}
          @metadata={{station.metadata}}
          @connections={{station.connections}}
          @live={{true}}
        />
        <div class="words">
          <h2 id="station">{{station.metadata.title}} <span class="badge">Live</span></h2>
          <Status @url={{station.url}}>
            {{#let (soundNowPlaying station.url) as |song|}}
              {{#if song}}{{song.artist}} · {{song.title}}{{else}}Always on the air{{/if}}
            {{/let}}
          </Status>
        </div>
        <button
          type="button"
          class="drop"
          disabled={{unless (soundIsPlaying station.url) true}}
          {{on "click" this.drop}}
        >
          Drop the stream
          {{#if this.recoveries}}<small>came back {{this.recoveries}}×</small>{{/if}}
        </button>
      </div>
      <Spectrum />
    </section>
  </template>
}
