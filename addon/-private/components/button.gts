import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import Icon, { type IconName } from './icon';

export interface ButtonArgs {
  icon: IconName;
  label: string;
  onPress?: (event: MouseEvent) => unknown;
  isDisabled?: boolean;
  /** Shows the block in place of the icon. `has-block` would count an empty one that is passed on. */
  hasBlock?: boolean;
}

interface Signature {
  Element: HTMLButtonElement;
  Args: ButtonArgs;
  Blocks: { default: [] };
}

/** An icon button. It avoids `disabled`, which would drop the focus. */
export default class Button extends Component<Signature> {
  press = (event: MouseEvent): unknown => this.args.isDisabled || this.args.onPress?.(event);

  <template>
    <button
      type="button"
      class="stereo-button {{if @hasBlock 'stereo-has-text'}}"
      aria-label={{@label}}
      aria-disabled={{if @isDisabled "true"}}
      ...attributes
      {{on "click" this.press}}
    >
      {{#if @hasBlock}}{{yield}}{{else}}<Icon @name={{@icon}} />{{/if}}
    </button>
  </template>
}
