import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Pages from '../services/pages';

/** Links to the current page's headings. */
export default class PageOutline extends Component {
  @service declare pages: Pages;

  <template>
    {{#if this.pages.current.headings}}
      <nav class="outline" aria-label="On this page">
        <h2>On this page</h2>
        <ul>
          {{#each this.pages.current.headings as |heading|}}
            <li>
              <a href="#{{heading.id}}">{{heading.title}}</a>
              {{#if heading.headings}}
                <ul>
                  {{#each heading.headings as |inner|}}
                    <li><a href="#{{inner.id}}">{{inner.title}}</a></li>
                  {{/each}}
                </ul>
              {{/if}}
            </li>
          {{/each}}
        </ul>
      </nav>
    {{/if}}
  </template>
}
