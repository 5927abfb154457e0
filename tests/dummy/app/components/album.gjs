import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import StereoPlayer from 'ember-stereo/components/stereo-player';

const same = (a, b) => a === b;

/** The application route has put the album in the queue. */
export default class Album extends Component {
  @service stereo;

  play = (index) => void this.stereo.queue.play(index);

  <template>
    <StereoPlayer @queue={{true}} @skip={{5000}} @casting={{false}}>
      <ol class="extra tracks">
        {{#each this.stereo.queue.items as |item index|}}
          <li>
            <button
              type="button"
              aria-current={{if (same index this.stereo.queue.index) "true"}}
              {{on "click" (fn this.play index)}}
            >{{item.options.metadata.title}}</button>
          </li>
        {{/each}}
      </ol>
    </StereoPlayer>
  </template>
}
