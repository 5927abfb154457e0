import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import './theme.css';
import './menu.css';

export interface Choice {
  value: string;
  label: string;
  isChosen: boolean;
}

interface Signature {
  Element: HTMLSpanElement;
  Args: {
    label: string;
    choices: Choice[];
    isDisabled: boolean;
    onChoose: (value: string) => void;
  };
  Blocks: { default: [] };
}

/** A transparent `<select>` over a styled button. */
export default class Menu extends Component<Signature> {
  choose = ({ target }: Event): void => this.args.onChoose((target as HTMLSelectElement).value);

  <template>
    <span class="stereo-part stereo-menu" ...attributes>
      <select aria-label={{@label}} disabled={{@isDisabled}} {{on "change" this.choose}}>
        {{#each @choices key="value" as |choice|}}
          <option value={{choice.value}} selected={{choice.isChosen}}>{{choice.label}}</option>
        {{/each}}
      </select>
      <span class="stereo-button" aria-hidden="true">{{yield}}</span>
    </span>
  </template>
}
