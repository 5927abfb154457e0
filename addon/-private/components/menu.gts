import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import './theme.css';
import './menu.css';

export interface Choice {
  value: string;
  label: string;
  isChosen: boolean;
}

interface SelectArgs {
  label: string;
  choices: Choice[];
  isDisabled: boolean;
  onChoose: (value: string) => void;
}

export class Select extends Component<{ Args: SelectArgs }> {
  choose = ({ target }: Event): void => this.args.onChoose((target as HTMLSelectElement).value);

  <template>
    <select aria-label={{@label}} disabled={{@isDisabled}} {{on "change" this.choose}}>
      {{#each @choices key="value" as |choice|}}
        <option value={{choice.value}} selected={{choice.isChosen}}>{{choice.label}}</option>
      {{/each}}
    </select>
  </template>
}

/** A transparent `<select>` over a styled button. */
const Menu: TOC<{ Element: HTMLSpanElement; Args: SelectArgs; Blocks: { default: [] } }> =
  <template>
    <span class="stereo-part stereo-menu" ...attributes>
      <Select
        @label={{@label}}
        @choices={{@choices}}
        @isDisabled={{@isDisabled}}
        @onChoose={{@onChoose}}
      />
      <span class="stereo-button" aria-hidden="true">{{yield}}</span>
    </span>
  </template>;

export default Menu;
