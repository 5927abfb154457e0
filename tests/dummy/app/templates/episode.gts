import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';
import StereoPlayer from 'ember-stereo/components/stereo-player';
import soundProgress from 'ember-stereo/helpers/sound-progress';
import MembersOnly from '../components/members-only';
import type { EpisodeModel } from '../routes/episode';

export default class EpisodePage extends Component<{ Args: { model: EpisodeModel } }> {
  @service declare stereo: Stereo;

  linkTo = (position: number): string => `/episodes/${this.args.model.episode?.id}?at=${position}`;

  markPlayed = ({ target }: Event): void =>
    this.stereo.setFinished(this.args.model.episode?.name, (target as HTMLInputElement).checked);

  <template>
    {{#let @model.episode as |episode|}}
      {{#if episode}}
        <h1>{{episode.metadata.album}}</h1>
        <p class="lead">{{episode.summary}}</p>
        <MembersOnly @episode={{episode}}>
          <StereoPlayer
            @identifier={{episode.name}}
            @metadata={{episode.metadata}}
            @chapters={{episode.chapters}}
            @transcript={{episode.transcript}}
            @position={{@model.position}}
            @shareUrl={{this.linkTo}}
            @load={{true}}
          >
            <label class="extra">
              <input
                type="checkbox"
                checked={{soundProgress episode.name key="isFinished"}}
                {{on "change" this.markPlayed}}
              />
              Played
            </label>
          </StereoPlayer>
        </MembersOnly>
      {{else}}
        <h1>There is no such episode</h1>
      {{/if}}
    {{/let}}
  </template>
}
