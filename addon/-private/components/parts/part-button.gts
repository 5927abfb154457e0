import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import Icon, { type IconName } from '../icon';
import type { PlayerModel } from '../player-model';
import region from '../region';
import '../theme.css';

/** The signature of a part that is a button. */
export interface ButtonSignature<Args = object> {
  Element: HTMLButtonElement;
  Args: { player: PlayerModel } & Args;
  Blocks: { default: [] };
}

interface Args {
  icon: IconName;
  label: string;
  onPress?: () => unknown;
  isDisabled?: boolean;
  /** Shows the block in place of the icon. A part always passes one on, even if it has none. */
  hasBlock: boolean;
}

/** What the buttons among the parts share. It avoids `disabled`, which would drop the focus. */
export default class PartButton extends Component<ButtonSignature<Args>> {
  press = (): unknown => this.args.isDisabled || this.args.onPress?.();

  <template>
    <button
      type="button"
      class="stereo-part stereo-button {{if @hasBlock 'stereo-has-text'}}"
      aria-label={{@label}}
      aria-disabled={{if @isDisabled "true"}}
      ...attributes
      {{on "click" this.press}}
      {{region @player}}
    >
      {{#if @hasBlock}}{{yield}}{{else}}<Icon @name={{@icon}} />{{/if}}
    </button>
  </template>
}
