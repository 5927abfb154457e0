import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import Icon, { type IconName } from './icon';

interface Signature {
  Element: HTMLButtonElement;
  Args: {
    icon: IconName;
    label: string;
    onPress: (event: MouseEvent) => unknown;
    isDisabled?: boolean;
  };
}

/** An icon button. It avoids `disabled`, which would drop the focus. */
export default class Button extends Component<Signature> {
  press = (event: MouseEvent): unknown => this.args.isDisabled || this.args.onPress(event);

  <template>
    <button
      type="button"
      class="stereo-button"
      aria-label={{@label}}
      aria-disabled={{if @isDisabled "true"}}
      ...attributes
      {{on "click" this.press}}
    >
      <Icon @name={{@icon}} />
    </button>
  </template>
}
