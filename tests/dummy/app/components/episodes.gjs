import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import soundDuration from 'ember-stereo/helpers/sound-duration';
import soundPositionProgress from 'ember-stereo/modifiers/sound-position-progress';
import { episodes } from '../catalogue';
import Icon from './icon';
import PlayButton from './play-button';
import Status from './status';

export default class Episodes extends Component {
  @service stereo;

  enqueue = ({ url, metadata }) => this.stereo.queue.add(url, { metadata });

  <template>
    <section class="card episodes" aria-labelledby="episodes">
      <h2 id="episodes">Episodes</h2>
      <ul>
        {{#each episodes as |episode|}}
          <li class="row">
            <PlayButton @url={{episode.url}} @metadata={{episode.metadata}} />
            <div class="words">
              <h3>{{episode.metadata.title}}</h3>
              <Status @url={{episode.url}}>{{episode.note}}</Status>
              <div class="track"><div {{soundPositionProgress episode.url}}></div></div>
            </div>
            <span class="time">{{soundDuration
                episode.url
                format="time"
                load=(unless episode.isLost true)
              }}</span>
            <button
              type="button"
              class="round add"
              aria-label="Queue {{episode.metadata.title}}"
              {{on "click" (fn this.enqueue episode)}}
            >
              <Icon @name="add" />
            </button>
          </li>
        {{/each}}
      </ul>
    </section>
  </template>
}
