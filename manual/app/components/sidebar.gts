import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Pages from '../services/pages';
import type { ListedPage } from '../services/pages';
import PageLink from './page-link';

export default class Sidebar extends Component<{ Element: HTMLElement }> {
  @service declare pages: Pages;

  get sections(): { name: string; pages: ListedPage[] }[] {
    const { listed } = this.pages;
    const names = new Set(listed.map(({ section }) => section));
    return [...names].map((name) => ({
      name,
      pages: listed.filter(({ section }) => section === name),
    }));
  }

  <template>
    <nav class="sidebar" aria-label="Pages" ...attributes>
      {{#each this.sections key="name" as |section|}}
        <h2>{{section.name}}</h2>
        <ul>
          {{#each section.pages key="url" as |page|}}
            <li><PageLink @to={{page.url}}>{{page.label}}</PageLink></li>
          {{/each}}
        </ul>
      {{/each}}
    </nav>
  </template>
}
