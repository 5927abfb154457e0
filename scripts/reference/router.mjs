import { BaseRouter, PageKind, Slugger } from 'typedoc';
import { headedMembers, headingOf, titleOf } from './headings.mjs';

/** Makes a page of each file in `pages/`, with the anchors that GitHub gives to its headings. */
export class PageRouter extends BaseRouter {
  buildPages(project) {
    return project.children.map((page) => {
      const url = `${page.name}.md`;
      this.fullUrls.set(page, url);
      const slugger = new Slugger(this.sluggerConfiguration);
      slugger.slug(titleOf(page));
      for (const headed of page.children.flatMap((entry) => [entry, ...headedMembers(entry)])) {
        const anchor = slugger.slug(headingOf(headed));
        this.anchors.set(headed, anchor);
        this.fullUrls.set(headed, `${url}#${anchor}`);
      }
      return { url, kind: PageKind.Reflection, model: page };
    });
  }
}
