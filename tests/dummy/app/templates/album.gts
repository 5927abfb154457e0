import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Stereo } from 'ember-stereo';
import queueSound from 'ember-stereo/helpers/queue-sound';
import soundIsPlaying from 'ember-stereo/helpers/sound-is-playing';
import { ALBUM, TRACKS } from '../data/album';

export default class AlbumPage extends Component {
  @service declare stereo: Stereo;

  play = (): void => {
    const { queue } = this.stereo;
    queue.clear();
    for (const { url, metadata } of TRACKS) queue.add(url, { metadata });
    void queue.play();
  };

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
        <li aria-current={{if (soundIsPlaying track.url) "true"}}>
          <span>{{track.metadata.title}}</span>
          <button
            type="button"
            class="pill add"
            {{on "click" (queueSound track.url metadata=track.metadata next=true)}}
          >Play next</button>
        </li>
      {{/each}}
    </ol>
  </template>
}
