import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { pageTitle } from 'ember-page-title';
import type Pages from '../services/pages';
import PageLink from './page-link';
import PageOutline from './page-outline';
import PageTurner from './page-turner';
import PauseExample from './pause-example';
import Sidebar from './sidebar';
import SiteSearch from './site-search';
import ThemeMenu from './theme-menu';

/** The browser looks for a link's heading before the page has been rendered. */
const scrollToFragment = modifier(() => {
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
});

/** On a narrow screen the sidebar is a popover, which would stay over the page that was chosen. */
function closeAtLink({ target, currentTarget }: MouseEvent): void {
  if (target instanceof HTMLAnchorElement) (currentTarget as HTMLElement).togglePopover(false);
}

export default class SiteLayout extends Component<{ Blocks: { default: [] } }> {
  @service declare pages: Pages;

  get title(): string {
    const page = this.pages.current;
    return page && page.url !== '/' ? `${page.title} · ember-stereo` : 'ember-stereo';
  }

  <template>
    {{pageTitle this.title}}
    <a class="skip-link" href="#content">Skip to the page</a>
    <header class="masthead">
      <button
        type="button"
        class="open-sidebar"
        popovertarget="sidebar"
        aria-label="Pages"
      >☰</button>
      <PageLink @to="/" class="brand"><img src="/icon.svg" alt="" /><span
        >ember-stereo</span></PageLink>
      <SiteSearch />
      <ThemeMenu />
    </header>
    <div class="columns">
      <Sidebar id="sidebar" popover {{on "click" closeAtLink}} />
      <div class="sheet">
        <main id="content" tabindex="-1" {{scrollToFragment}}>{{yield}}</main>
        <PageTurner />
      </div>
      <PageOutline />
    </div>
    <PauseExample />
  </template>
}
