import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type Pages from '../services/pages';

interface Signature {
  Element: HTMLAnchorElement;
  Args: { to: string; anchor?: string };
  Blocks: { default: [] };
}

/** A link to a page of the manual, or to a heading on one. */
export default class PageLink extends Component<Signature> {
  @service declare pages: Pages;

  get href(): string {
    const { to, anchor } = this.args;
    return anchor ? `${to}#${anchor}` : to;
  }

  get isCurrent(): boolean {
    return !this.args.anchor && this.args.to === this.pages.current?.url;
  }

  open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.pages.open(this.args.to, this.args.anchor);
  };

  <template>
    <a
      href={{this.href}}
      aria-current={{if this.isCurrent "page"}}
      ...attributes
      {{on "click" this.open}}
    >{{yield}}</a>
  </template>
}
