import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import Icon from './icon';

export default class UpNext extends Component {
  @service stereo;

  get coming() {
    const { items, index } = this.stereo.queue;
    return items.map(({ options }, at) => ({ at, title: options.metadata.title })).slice(index + 1);
  }

  next = () => void this.stereo.queue.next();
  remove = (at) => this.stereo.queue.remove(at);

  <template>
    <section class="card up-next" aria-labelledby="up-next">
      <h2 id="up-next">Up next</h2>
      {{#if this.coming}}
        <ol>
          {{#each this.coming key="at" as |item|}}
            <li class="row">
              <span class="words">{{item.title}}</span>
              <button
                type="button"
                class="round"
                aria-label="Remove {{item.title}}"
                {{on "click" (fn this.remove item.at)}}
              >
                <Icon @name="remove" />
              </button>
            </li>
          {{/each}}
        </ol>
        <button type="button" class="next" {{on "click" this.next}}>Play next</button>
      {{else}}
        <p class="status">Add episodes with +, and they play one after another.</p>
      {{/if}}
      {{#if this.stereo.queue.error}}<p
          class="status problem"
          role="alert"
        >{{this.stereo.queue.error}}</p>{{/if}}
    </section>
  </template>
}
