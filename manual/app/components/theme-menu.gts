import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

const KEY = 'manual:color-scheme';
const SCHEMES = { system: 'Auto', light: 'Light', dark: 'Dark' };

const showScheme = modifier((menu: HTMLSelectElement, [scheme]: [string]) => {
  menu.value = scheme;
  document.documentElement.dataset.scheme = scheme;
});

export default class ThemeMenu extends Component {
  @tracked scheme = localStorage.getItem(KEY) ?? 'system';

  choose = ({ target }: Event): void => {
    this.scheme = (target as HTMLSelectElement).value;
    localStorage.setItem(KEY, this.scheme);
  };

  <template>
    <select aria-label="Theme" {{showScheme this.scheme}} {{on "change" this.choose}}>
      {{#each-in SCHEMES as |scheme name|}}
        <option value={{scheme}}>{{name}}</option>
      {{/each-in}}
    </select>
  </template>
}
