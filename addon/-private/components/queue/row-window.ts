import { cached, tracked } from '@glimmer/tracking';
import { nextMicrotask } from '../../utils/async';
import {
  indexesIn,
  OVERSCAN,
  SHORT_LIST,
  stepTowards,
  windowFor,
  withPinned,
  type RowRange,
} from './row-layout';
import { RowSpacing, type Rendered } from './row-spacing';

/** Asks for the focus to go to a control in an item's row, wherever that is in the list. */
export interface FocusRequest<Item> {
  item: Item;
  selector: string;
  /** Whether the list scrolls to show the row. */
  scrolls: boolean;
  done(): void;
}

export interface RowSource<Item> {
  readonly items: readonly Item[];
  /** The list opens at this item. */
  readonly current?: Item;
  readonly focus?: FocusRequest<Item>;
}

const isSame = <Value>(a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((value, n) => value === b[n]);

/** Chooses the rows of a long list to render: those near the view, the focused one and the dragged one. */
export class RowWindow<Item> {
  /** Pinned rows go by item, so that no edit takes one out of the DOM. */
  @tracked private chosen: { indexes: readonly number[]; pinned: readonly Item[] } | undefined;
  readonly #source: RowSource<Item>;
  #dom: { list: HTMLElement; spacing: RowSpacing<Item>; sizes: ResizeObserver } | undefined;
  #rendered: Rendered<Item> = { items: [], indexes: [] };
  #window: RowRange | undefined;
  #focused: HTMLElement | undefined;
  #dragged: HTMLElement | undefined;
  #isUpdateDue = false;

  constructor(source: RowSource<Item>) {
    this.#source = source;
  }

  get count(): number {
    return this.#source.items.length;
  }

  /** What the template is to render. */
  @cached
  get toRender(): Rendered<Item> {
    const { items, focus } = this.#source;
    const { chosen } = this;
    const isChosen = chosen && items.length > SHORT_LIST;
    const pinned = [...(chosen?.pinned ?? []), ...(focus ? [focus.item] : [])];
    const indexes = withPinned(
      isChosen ? chosen.indexes : indexesIn(this.#firstWindow),
      pinned.map((item) => items.indexOf(item)),
      items.length,
    );
    return { items, indexes };
  }

  @cached
  get items(): Item[] {
    const { items, indexes } = this.toRender;
    return indexes.map((index) => items[index]!);
  }

  /** Of a rendered item. It does not search the whole list. */
  indexOf(item: Item): number {
    return this.toRender.indexes[this.items.indexOf(item)] ?? -1;
  }

  /** The item of the row that holds this element. */
  itemAt(element: Element | undefined): Item | undefined {
    const { items, indexes } = this.#rendered;
    const n = this.#dom?.spacing.rows.findIndex((row) => row.contains(element ?? null)) ?? -1;
    return items[indexes[n] ?? -1];
  }

  /** Pins a row for a drag. With none, the drag is over. */
  hold(dragged?: HTMLElement): void {
    if (this.#dragged && !dragged) this.#dom?.spacing.expectDrop();
    this.#dragged = dragged;
    this.#scheduleUpdate();
  }

  /** Returns a function that lets the list go. */
  attach(list: HTMLElement): () => void {
    const spacing = new RowSpacing<Item>(list);
    let frame = 0;
    const sizes = new ResizeObserver(() => {
      spacing.resized(this.#rendered);
      // Rendering rows inside an observer is an error.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(this.#scheduleUpdate);
    });
    this.#dom = { list, spacing, sizes };

    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true, passive: true };
    const onScroll = ({ target }: Event): void => {
      if ((target as Node).contains(list)) this.#scheduleUpdate();
    };
    // Between two controls nothing has the focus, and an update would unpin the next one.
    const onBlur = ({ relatedTarget }: FocusEvent): void => {
      if (!list.contains(relatedTarget as Node | null)) this.#scheduleUpdate();
    };
    list.getRootNode().addEventListener('scroll', onScroll, options);
    list.addEventListener('focusin', this.#onFocus, options);
    list.addEventListener('focusout', onBlur, options);
    addEventListener('resize', this.#scheduleUpdate, options);
    return () => {
      controller.abort();
      sizes.disconnect();
      cancelAnimationFrame(frame);
      this.#dom = undefined;
    };
  }

  /** Call after each render of `toRender`. */
  didRender(rendered: Rendered<Item>): void {
    const { list, spacing, sizes } = this.#dom!;
    this.#rendered = rendered;
    // An edit that moves a row's element blurs it.
    if (document.activeElement === document.body) this.#focused?.focus({ preventScroll: true });
    sizes.disconnect();
    for (const element of [list, ...spacing.rows]) sizes.observe(element);
    this.#scheduleUpdate();
  }

  get #currentIndex(): number {
    const { items, current } = this.#source;
    return current ? items.indexOf(current) : -1;
  }

  /** A guess, since nothing has been measured yet. */
  get #firstWindow(): RowRange {
    const first = Math.max(0, this.#currentIndex);
    return windowFor({ first, last: first + OVERSCAN / 2 }, this.count);
  }

  readonly #onFocus = ({ target }: Event): void => {
    this.#focused = target as HTMLElement;
    this.#scheduleUpdate();
  };

  /** An update writes tracked state, so it must not run inside a render. */
  readonly #scheduleUpdate = (): void => {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    nextMicrotask(() => {
      this.#isUpdateDue = false;
      this.#update();
    });
  };

  /** Takes one step: asks for other rows, or lays out those that are there. All come before a paint. */
  #update(): void {
    if (!this.#dom) return;
    const { list, spacing } = this.#dom;
    const rendered = this.#rendered;
    const { activeElement } = list.getRootNode() as Document | ShadowRoot;
    if (this.#focused !== activeElement) this.#focused = undefined;
    if (rendered !== this.toRender || !list.clientHeight) return;

    if (!this.#window)
      spacing.open(rendered, (this.#window = this.#firstWindow), this.#currentIndex);
    const view = spacing.viewOf(rendered.items)!;
    const window = (this.#window = windowFor(view, this.count, this.#window));
    if (this.#choose(window)) return;

    spacing.layOut(rendered, window, view);
    this.#answerFocusRequest();
    const next = windowFor(spacing.viewOf(rendered.items)!, this.count, window);
    if (next.first !== window.first || next.last !== window.last) this.#scheduleUpdate();
  }

  /** Returns whether that needs a render. */
  #choose(window: RowRange): boolean {
    const { items, indexes: rendered } = this.#rendered;
    const pinned = [
      this.itemAt(this.#focused),
      this.itemAt(this.#dragged),
      this.#source.focus?.item,
    ].filter((item) => item !== undefined);
    const pinnedAt = pinned.map((item) => items.indexOf(item));
    const wanted = withPinned(indexesIn(window), pinnedAt, items.length);
    const indexes = stepTowards(rendered, wanted, Math.max(-1, ...pinnedAt));

    const { chosen } = this;
    const isSettled =
      isSame(indexes, rendered) &&
      chosen &&
      isSame(pinned, chosen.pinned) &&
      isSame(indexes, chosen.indexes);
    if (!isSettled) this.chosen = { indexes, pinned };
    return !isSettled;
  }

  #answerFocusRequest(): void {
    const { focus } = this.#source;
    const row = focus && this.#dom!.spacing.rows[this.items.indexOf(focus.item)];
    if (!row) return;
    row.querySelector<HTMLElement>(focus.selector)?.focus({ preventScroll: true });
    if (focus.scrolls) row.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    focus.done();
  }
}
