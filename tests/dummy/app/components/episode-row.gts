import type { TOC } from '@ember/component/template-only';
import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import StereoDownload from 'ember-stereo/components/stereo-download';
import numericDuration from 'ember-stereo/helpers/numeric-duration';

import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundProgress from 'ember-stereo/helpers/sound-progress';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import type { Episode } from '../data/episodes';
import MembersOnly from './members-only';
import QueueButton from './queue-button';

const EpisodeRow: TOC<{ Args: { episode: Episode } }> = <template>
  <li class="episode">
    <img src={{@episode.metadata.artwork}} alt="" />
    <div class="about">
      <h2><LinkTo @route="episode" @model={{@episode.id}}>{{@episode.metadata.title}}</LinkTo></h2>
      <p>{{#if @episode.isForMembers}}<b>For members.</b>{{/if}} {{@episode.summary}}</p>
    </div>
    <div class="actions">
      <MembersOnly @episode={{@episode}}>
        <button
          type="button"
          class="pill play {{if (soundIsPlaying @episode.name) 'is-playing'}}"
          {{on
            "click"
            (togglePlaySound
              @episode.name
              metadata=@episode.metadata
              chapters=@episode.chapters
              transcript=@episode.transcript
            )
          }}
        >{{if (soundIsPlaying @episode.name) "Pause" "Play"}}</button>
        <QueueButton
          @identifier={{@episode.name}}
          @options={{hash
            metadata=@episode.metadata
            chapters=@episode.chapters
            transcript=@episode.transcript
          }}
        />
        <StereoDownload
          @identifier={{@episode.name}}
          @metadata={{@episode.metadata}}
          @chapters={{@episode.chapters}}
          @transcript={{@episode.transcript}}
        />
      </MembersOnly>
      <span class="progress">
        {{#if (soundProgress @episode.name key="isFinished")}}
          <span class="played">Played</span>
        {{else}}
          {{#let (soundProgress @episode.name key="percent") as |percent|}}
            {{#if percent}}<progress
                aria-label="Heard"
                max="100"
                value={{percent}}
              ></progress>{{/if}}
          {{/let}}
          {{numericDuration @episode.length}}
        {{/if}}
      </span>
    </div>
  </li>
</template>;

export default EpisodeRow;
