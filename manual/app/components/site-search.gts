import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type Pages from '../services/pages';
import type { Section } from '../utils/search-index';
import PageLink from './page-link';

const showModal = modifier((dialog: HTMLDialogElement) => dialog.showModal());

export default class SiteSearch extends Component {
  @service declare pages: Pages;

  @tracked isOpen = false;
  @tracked query = '';
  @tracked search?: (query: string) => Section[];

  get results(): Section[] {
    return this.search?.(this.query) ?? [];
  }

  get isFruitless(): boolean {
    return !!this.search && !!this.query.trim() && !this.results.length;
  }

  open = async (): Promise<void> => {
    this.isOpen = true;
    this.query = '';
    // The index holds the whole manual's text.
    this.search = (await import('../utils/search-index')).search;
  };

  close = (): void => {
    this.isOpen = false;
  };

  type = ({ target }: Event): void => {
    this.query = (target as HTMLInputElement).value;
  };

  openFirst = (event: SubmitEvent): void => {
    event.preventDefault();
    const [first] = this.results;
    if (!first) return;
    this.close();
    void this.pages.open(first.url, first.anchor);
  };

  <template>
    <button type="button" class="open-search" {{on "click" this.open}}>Search</button>
    {{#if this.isOpen}}
      <dialog
        class="search"
        aria-label="Search"
        closedby="any"
        {{showModal}}
        {{on "close" this.close}}
      >
        <form role="search" {{on "submit" this.openFirst}}>
          <input
            type="text"
            enterkeyhint="go"
            aria-label="Search the manual"
            placeholder="Search the manual"
            {{on "input" this.type}}
          />
          <button type="submit" hidden>Open the first result</button>
          <button type="button" {{on "click" this.close}}>Close</button>
        </form>
        <p role="status">{{if this.isFruitless "Nothing matches."}}</p>
        <ul>
          {{#each this.results as |result|}}
            <li>
              <PageLink @to={{result.url}} @anchor={{result.anchor}} {{on "click" this.close}}>
                <strong>{{result.heading}}</strong>
                {{#if result.anchor}}<small>{{result.page}}</small>{{/if}}
                <span>{{result.text}}</span>
              </PageLink>
            </li>
          {{/each}}
        </ul>
      </dialog>
    {{/if}}
  </template>
}
