import { service } from '@ember/service';
import Component from '@glimmer/component';

export default class Transcript extends Component {
  @service stereo;

  // `position` is tracked, and follows whichever sound is current.
  get line() {
    const { currentMetadata, position } = this.stereo;
    return currentMetadata?.lines?.findLast(({ at }) => at <= position)?.text;
  }

  <template>
    <p>{{this.line}}</p>
  </template>
}
