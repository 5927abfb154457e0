import type { TOC } from '@ember/component/template-only';
import Button, { type ButtonArgs } from '../button';
import type { PlayerModel } from '../player-model';
import region from '../region';
import '../theme.css';

/** The signature of a part that is a button. */
export interface ButtonSignature<Args = object> {
  Element: HTMLButtonElement;
  Args: { player: PlayerModel } & Args;
  Blocks: { default: [] };
}

/** A button that is styled as a part, and takes its player's keys. */
const PartButton: TOC<ButtonSignature<ButtonArgs>> = <template>
  <Button
    class="stereo-part"
    ...attributes
    @icon={{@icon}}
    @label={{@label}}
    @isDisabled={{@isDisabled}}
    @onPress={{@onPress}}
    @hasBlock={{@hasBlock}}
    {{region @player}}
  >{{yield}}</Button>
</template>;

export default PartButton;
