import type { DocfyService } from '@docfy/ember';
import { renderSettled } from '@ember/renderer';
import type RouterService from '@ember/routing/router-service';
import Service, { service } from '@ember/service';

/** What `plugins/contents.mjs` gives a page that the README lists. */
interface Entry {
  section: string;
  label: string;
  order: number;
}

export interface ListedPage extends Entry {
  url: string;
}

/** The manual's pages in reading order, and the way from one to another. */
export default class Pages extends Service {
  @service declare private docfy: DocfyService;
  @service declare private router: RouterService;

  get current(): DocfyService['currentPage'] {
    return this.docfy.currentPage;
  }

  get listed(): ListedPage[] {
    return this.docfy.flat
      .flatMap(({ url, pluginData: { entry } }) => (entry ? { url, ...(entry as Entry) } : []))
      .sort((a, b) => a.order - b.order);
  }

  /** The page that is so many steps after the current one. */
  neighbour(steps: number): ListedPage | undefined {
    const { listed } = this;
    return listed[listed.findIndex(({ url }) => url === this.current?.url) + steps];
  }

  /** Shows a page from its top, or from the heading with that id. */
  async open(url: string, anchor?: string): Promise<void> {
    await this.router.transitionTo(url);
    await renderSettled();
    // The router drops a URL's fragment.
    if (anchor) return location.replace(`#${anchor}`);
    document.querySelector('main')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}
