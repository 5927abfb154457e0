import Modifier from 'ember-modifier';
import type { QueueItem } from '../../../index';

type Attribute = 'aria-current' | 'aria-disabled';

type Positional = [items: readonly QueueItem[], current: QueueItem | undefined];

interface Named {
  /** The current row stays first. */
  isFixed: boolean;
}

/**
 * Marks the current row, and disables the moves that lead nowhere. Writes to the DOM directly, since
 * a template would revisit every row after each edit.
 */
export default class QueueMarks extends Modifier<{
  Element: HTMLOListElement;
  Args: { Positional: Positional; Named: Named };
}> {
  #marked: Partial<Record<Attribute, Element[]>> = {};

  override modify(list: HTMLOListElement, [items, current]: Positional, { isFixed }: Named): void {
    const row = current && (list.children[items.indexOf(current)] as HTMLElement | undefined);
    const isFirstRender = !this.#marked['aria-current'];
    if (row && isFirstRender)
      list.scrollTo({ top: row.offsetTop - row.offsetHeight, behavior: 'instant' });

    this.#mark('aria-current', [row]);
    this.#mark('aria-disabled', [
      isFixed ? row?.nextElementSibling?.querySelector('.stereo-move-up') : undefined,
      list.firstElementChild?.querySelector('.stereo-move-up'),
      list.lastElementChild?.querySelector('.stereo-move-down'),
    ]);
  }

  #mark(name: Attribute, found: (Element | null | undefined)[]): void {
    const before = this.#marked[name] ?? [];
    const now = found.flatMap((element) => element ?? []);
    for (const element of before) if (!now.includes(element)) element.removeAttribute(name);
    for (const element of now) if (!before.includes(element)) element.setAttribute(name, 'true');
    this.#marked[name] = now;
  }
}
