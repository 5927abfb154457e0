import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

/** The parts of Ember that the benchmark's app uses by itself. The addon's size is what it adds to this. */
export default class Archive extends Component {
  @tracked rows = [];

  clear = () => (this.rows = []);

  <template>
    {{#each this.rows as |url|}}<button
        type="button"
        {{on "click" this.clear}}
      >{{url}}</button>{{/each}}
  </template>
}
