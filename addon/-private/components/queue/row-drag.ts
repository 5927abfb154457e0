import { modifier } from 'ember-modifier';
import { clamp } from '../../formats/numbers';

export interface DragListener {
  /** The row must stay in the DOM until this is called with none. */
  hold(row?: HTMLElement): void;
  /** `target` is the row whose place it takes. */
  drop(row: HTMLElement, target: HTMLElement): void;
}

/** Within this many pixels of the list's top or bottom, a drag scrolls it. */
const EDGE = 36;
/** Pixels a frame, for each pixel that the pointer is into the edge or past it. */
const SCROLL_SPEED = 0.3;

const middleOf = (row: HTMLElement): number => row.offsetTop + row.offsetHeight / 2;

/** One drag of a row. Until the drop, it changes only the styles of the rows that move. */
class RowDrag {
  readonly #controller = new AbortController();
  readonly #list: HTMLElement;
  readonly #row: HTMLElement;
  readonly #listener: DragListener;
  readonly #grabOffset: number;
  #clientY: number;
  /** The rows that the dragged row has passed, nearest first. */
  #passed: HTMLElement[] = [];
  #frame = 0;

  constructor(list: HTMLElement, row: HTMLElement, press: PointerEvent, listener: DragListener) {
    this.#list = list;
    this.#row = row;
    this.#listener = listener;
    this.#clientY = press.clientY;
    this.#grabOffset = this.#pointerY + list.scrollTop - row.offsetTop;
    list.classList.add('stereo-sorting');
    row.classList.add('stereo-dragged');
    listener.hold(row);

    const options = { signal: this.#controller.signal, capture: true };
    const onPointer = (name: `pointer${'move' | 'up' | 'cancel'}`, handler: () => void): void =>
      addEventListener(
        name,
        ({ pointerId, clientY }) => {
          if (pointerId !== press.pointerId) return;
          this.#clientY = clientY;
          handler();
        },
        options,
      );
    const animate = (): void => void (this.#frame ||= requestAnimationFrame(this.#animate));
    list.addEventListener('scroll', animate, options);
    onPointer('pointermove', animate);
    onPointer('pointerup', () => this.#drop());
    onPointer('pointercancel', () => this.end());
    addEventListener('keydown', (event) => this.#onKeydown(event), options);
  }

  end(): void {
    this.#controller.abort();
    cancelAnimationFrame(this.#frame);
    this.#list.classList.remove('stereo-sorting');
    this.#row.classList.remove('stereo-dragged');
    for (const row of [this.#row, ...this.#passed]) row.style.transform = '';
    this.#listener.hold();
  }

  /** From the list's visible top. An ancestor's transform scales rectangles but not offsets. */
  get #pointerY(): number {
    const { top, height } = this.#list.getBoundingClientRect();
    return (this.#clientY - top) / (height / this.#list.offsetHeight || 1);
  }

  readonly #animate = (): void => {
    const y = this.#pointerY;
    const intoEdge = y - clamp(y, EDGE, this.#list.clientHeight - EDGE);
    this.#list.scrollBy({ top: intoEdge * SCROLL_SPEED, behavior: 'instant' });
    this.#follow();
    this.#frame = intoEdge ? requestAnimationFrame(this.#animate) : 0;
  };

  #follow(): void {
    if (!this.#row.isConnected) return;
    const { offsetTop, offsetHeight } = this.#row;
    const last = this.#list.lastElementChild as HTMLElement;
    const lowest = last.offsetTop + last.offsetHeight - offsetHeight;
    const top = clamp(this.#pointerY + this.#list.scrollTop - this.#grabOffset, 0, lowest);
    const isDown = top > offsetTop;
    const onward = (row: HTMLElement): HTMLElement | null =>
      (isDown ? row.nextElementSibling : row.previousElementSibling) as HTMLElement | null;
    const hasPassed = (row: HTMLElement): boolean =>
      isDown ? top + offsetHeight > middleOf(row) : top < middleOf(row);

    const passed = [];
    for (let row = onward(this.#row); row && hasPassed(row); row = onward(row)) passed.push(row);
    for (const row of this.#passed) row.style.transform = '';
    for (const row of passed)
      row.style.transform = `translateY(${isDown ? -offsetHeight : offsetHeight}px)`;
    this.#row.style.transform = `translateY(${top - offsetTop}px)`;
    this.#passed = passed;
  }

  #drop(): void {
    if (!this.#row.isConnected) return this.end();
    this.#follow();
    this.end();
    const target = this.#passed.at(-1);
    if (target) this.#listener.drop(this.#row, target);
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Escape would also close a dialog.
    event.preventDefault();
    this.end();
  }
}

/** Lets a mouse or a finger drag each row of a scrolling list by its grip. */
export default modifier((list: HTMLElement, [listener]: [DragListener]) => {
  let drag: RowDrag | undefined;
  const press = (event: PointerEvent): void => {
    const row = (event.target as Element).closest('.stereo-grip')?.closest('li');
    if (!row || event.button) return;
    event.preventDefault();
    drag?.end();
    drag = new RowDrag(list, row, event, listener);
  };
  list.addEventListener('pointerdown', press);
  return () => {
    drag?.end();
    list.removeEventListener('pointerdown', press);
  };
});
