import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Pages from '../services/pages';
import type { ListedPage } from '../services/pages';
import PageLink from './page-link';

export default class PageTurner extends Component {
  @service declare pages: Pages;

  get previous(): ListedPage | undefined {
    return this.pages.neighbour(-1);
  }

  get next(): ListedPage | undefined {
    return this.pages.neighbour(1);
  }

  <template>
    <nav class="page-turner" aria-label="Previous and next">
      {{#if this.previous}}
        <PageLink @to={{this.previous.url}} rel="prev"><small>Previous</small>
          {{this.previous.label}}</PageLink>
      {{/if}}
      {{#if this.next}}
        <PageLink @to={{this.next.url}} rel="next"><small>Next</small>
          {{this.next.label}}</PageLink>
      {{/if}}
    </nav>
  </template>
}
