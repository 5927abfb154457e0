import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';

import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import QueueButton from '../components/queue-button';
import { ALBUM, TRACKS } from '../data/album';

export default class AlbumPage extends Component {
  @service declare stereo: Stereo;

  play = (): void => void this.stereo.queue.playNow(TRACKS);

  <template>
    <div class="cover">
      <img src={{ALBUM.artwork}} alt="" />
      <div>
        <h1>{{ALBUM.album}}</h1>
        <p class="lead">By
          {{ALBUM.artist}}. It is one piece cut in three, so you would hear any gap.</p>
        <button type="button" class="pill play" {{on "click" this.play}}>Play the album</button>
      </div>
    </div>
    <ol class="card tracks">
      {{#each TRACKS as |track|}}
        <li aria-current={{if (soundIsPlaying track.identifier) "true"}}>
          <span>{{track.options.metadata.title}}</span>
          <QueueButton @identifier={{track.identifier}} @options={{track.options}} />
        </li>
      {{/each}}
    </ol>
  </template>
}
