import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import StereoDownload from 'ember-stereo/components/stereo-download';
import numericDuration from 'ember-stereo/helpers/numeric-duration';
import queueSound from 'ember-stereo/helpers/queue-sound';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import soundProgress from 'ember-stereo/helpers/sound-progress';
import togglePlaySound from 'ember-stereo/helpers/toggle-play-sound';
import type { Episode } from '../data/episodes';

const EpisodeRow: TOC<{ Args: { episode: Episode } }> = <template>
  <li class="episode">
    <img src={{@episode.metadata.artwork}} alt="" />
    <div class="about">
      <h2><LinkTo @route="episode" @model={{@episode.id}}>{{@episode.metadata.title}}</LinkTo></h2>
      <p>{{@episode.summary}}</p>
    </div>
    <div class="actions">
      <button
        type="button"
        class="pill play {{if (soundIsPlaying @episode.url) 'is-playing'}}"
        {{on
          "click"
          (togglePlaySound
            @episode.url
            metadata=@episode.metadata
            chapters=@episode.chapters
            transcript=@episode.transcript
          )
        }}
      >{{if (soundIsPlaying @episode.url) "Pause" "Play"}}</button>
      <button
        type="button"
        class="pill add"
        {{on
          "click"
          (queueSound
            @episode.url
            metadata=@episode.metadata
            chapters=@episode.chapters
            transcript=@episode.transcript
          )
        }}
      >Queue</button>
      <StereoDownload
        @identifier={{@episode.url}}
        @metadata={{@episode.metadata}}
        @chapters={{@episode.chapters}}
        @transcript={{@episode.transcript}}
      />
      <span class="progress">
        {{#if (soundProgress @episode.url key="isFinished")}}
          <span class="played">Played</span>
        {{else}}
          {{#let (soundProgress @episode.url key="percent") as |percent|}}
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
