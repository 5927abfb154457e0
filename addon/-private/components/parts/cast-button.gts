import Component from '@glimmer/component';
import castingAvailable from '../../../helpers/casting-available';
import isCasting from '../../../helpers/is-casting';
import castButton from '../../../modifiers/cast-button';
import PartButton, { type ButtonSignature } from './part-button';
import './buttons.css';

/** Renders nothing until there is a receiver. Under `@casting={{false}}` it never looks for one. */
export default class CastButton extends Component<ButtonSignature> {
  get offersCasting(): boolean {
    return this.args.player.args.casting !== false;
  }

  <template>
    {{#if this.offersCasting}}
      {{#if (if (isCasting) true (castingAvailable))}}
        <PartButton
          class="stereo-cast"
          ...attributes
          @player={{@player}}
          @icon="cast"
          @label={{if (isCasting) @player.words.casting @player.words.cast}}
          @hasBlock={{has-block}}
          {{castButton}}
        >{{yield}}</PartButton>
      {{/if}}
    {{/if}}
  </template>
}
