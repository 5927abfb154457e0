import { clamp } from '../../formats/numbers';
import { rowAt, steadyRow, type RowBox, type RowLayout, type RowRange } from './row-layout';

/** What the list has in the DOM. `indexes` has an entry for each child. */
export interface Rendered<Item> {
  items: readonly Item[];
  indexes: readonly number[];
}

/** What the listener sees, and what must stay still while rows come and go. */
export interface View extends RowRange {
  anchor: Pick<RowBox, 'index' | 'top'>;
  /** The scrollbar was taken to its end, past all the rendered rows. */
  hasJumpedToEnd: boolean;
}

/** A resize that changes the mean height of the rows by this share makes a new estimate. */
const RESIZE = 0.1;

const meanHeight = (rows: HTMLElement[]): number =>
  rows.reduce((sum, row) => sum + row.offsetHeight, 0) / rows.length;

/**
 * Leaves room in a scrolling list for the rows that are not rendered, as margins of those that are.
 * Rows may differ in height: the room above the view takes up the error of the estimate, since
 * setting `scrollTop` would stop a fling.
 */
export class RowSpacing<Item> {
  readonly #list: HTMLElement;
  /** The height given to each missing row below the window, and above it. */
  #estimate = 0;
  #above = 0;
  #isEstimateNew = false;
  #isDrop = false;
  #last: (RowLayout & Rendered<Item>) | undefined;

  constructor(list: HTMLElement) {
    this.#list = list;
  }

  get rows(): HTMLElement[] {
    return [...this.#list.children] as HTMLElement[];
  }

  /** The view by the last layout, with the indexes that its rows have in `items`. */
  viewOf(items: readonly Item[]): View | undefined {
    const layout = this.#last;
    if (!layout) return undefined;
    const { top, bottom } = this.#port;
    const [first, last] = [rowAt(layout, top), rowAt(layout, bottom)];
    const shown = layout.boxes.find(({ index }) => index >= first.index && index <= last.index);
    const follows = items !== layout.items && !this.#isDrop;
    const steady = follows ? steadyRow(layout.items, items, first.index) : undefined;
    const anchor = layout.boxes.find(({ index }) => index === steady?.from) ?? shown ?? first;
    const shift = steady ? steady.to - steady.from : 0;
    return {
      first: first.index + shift,
      last: last.index + shift,
      anchor: { index: Math.min(anchor.index + shift, items.length - 1), top: anchor.top },
      hasJumpedToEnd: !shown && bottom >= layout.height - 1,
    };
  }

  /** The rows have made way for a dragged one already, so the view must not follow them again. */
  expectDrop(): void {
    this.#isDrop = true;
  }

  /** The first layout, which scrolls to the row at `index`. */
  open(rendered: Rendered<Item>, window: RowRange, index: number): void {
    this.#above = this.#estimate = meanHeight(this.rows);
    this.#space(rendered, window);
    this.#stretch(rendered);
    const row = this.#rowOf(rendered, index);
    if (row) this.#scrollTo(row.offsetTop - row.offsetHeight);
    this.#record(rendered);
  }

  layOut(rendered: Rendered<Item>, window: RowRange, { anchor, hasJumpedToEnd }: View): void {
    const list = this.#list;
    const { scrollTop } = list;
    const row = this.#rowOf(rendered, anchor.index)!;
    const isEdit = rendered.items !== this.#last?.items && list.scrollHeight > list.clientHeight;
    this.#space(rendered, window);

    const missing = window.first - rendered.indexes.indexOf(window.first);
    const above = this.#above - (row.offsetTop - anchor.top) / missing;
    const isPlausible = above > this.#estimate / 2 && above < this.#estimate * 2;
    const canAbsorb = isPlausible && !isEdit && !this.#isEstimateNew;
    this.#above = canAbsorb ? above : this.#estimate;
    this.#isEstimateNew = this.#isDrop = false;
    this.#space(rendered, window);
    this.#stretch(rendered);

    if (hasJumpedToEnd) this.#scrollTo(list.scrollHeight);
    else if (!canAbsorb) this.#scrollTo(scrollTop + row.offsetTop - anchor.top);
    this.#record(rendered);
  }

  /** Keeps the view still after rows have changed height. It resizes nothing, so an observer may call it. */
  resized(rendered: Rendered<Item>): void {
    const { rows } = this;
    const last = this.#last;
    if (last?.indexes !== rendered.indexes || !this.#list.clientHeight) return;
    if (last.boxes.every(({ height }, n) => height === rows[n]!.offsetHeight)) return;

    const { anchor } = this.viewOf(last.items)!;
    const row = this.#rowOf(rendered, anchor.index);
    if (row) this.#scrollTo(this.#list.scrollTop + row.offsetTop - anchor.top);
    const mean = meanHeight(rows);
    if (Math.abs(mean / this.#estimate - 1) > RESIZE) {
      this.#estimate = mean;
      this.#isEstimateNew = true;
    }
    this.#record(rendered);
  }

  /** The part of the list that can be seen. A list with no limit to its height scrolls with the page. */
  get #port(): { top: number; bottom: number } {
    const list = this.#list;
    const height = Math.min(list.clientHeight, innerHeight);
    const offScreen = clamp(-list.getBoundingClientRect().top, 0, list.clientHeight - height);
    const top = list.scrollTop + offScreen;
    return { top, bottom: top + height };
  }

  #rowOf({ indexes }: Rendered<Item>, index: number): HTMLElement | undefined {
    return this.rows[indexes.indexOf(index)];
  }

  #space({ indexes }: Rendered<Item>, window: RowRange): void {
    this.rows.forEach((row, n) => {
      const index = indexes[n]!;
      const missing = index - (indexes[n - 1] ?? -1) - 1;
      const each = index <= window.first ? this.#above : this.#estimate;
      row.style.marginTop = missing ? `${missing * each}px` : '';
    });
  }

  #heightOf({ items, indexes }: Rendered<Item>): number {
    const row = this.#list.lastElementChild as HTMLElement;
    return row.offsetTop + row.offsetHeight + (items.length - 1 - indexes.at(-1)!) * this.#estimate;
  }

  /** The list's `::before` has this height, which also keeps `scrollTop` while rows are swapped. */
  #stretch(rendered: Rendered<Item>): void {
    this.#list.style.setProperty('--_rows-height', `${this.#heightOf(rendered)}px`);
  }

  #scrollTo(top: number): void {
    if (Math.abs(top - this.#list.scrollTop) >= 1)
      this.#list.scrollTo({ top, behavior: 'instant' });
  }

  #record(rendered: Rendered<Item>): void {
    const { items, indexes } = rendered;
    const boxes = this.rows.map((row, n) => ({
      index: indexes[n]!,
      top: row.offsetTop,
      height: row.offsetHeight,
    }));
    this.#last = { items, indexes, boxes, count: items.length, height: this.#heightOf(rendered) };
  }
}
