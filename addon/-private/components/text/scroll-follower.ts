/** Milliseconds without input from the reader before following may resume. */
const IDLE_TIMEOUT = 4000;
/** Milliseconds after an automatic scroll in which row heights may still change. */
const SETTLE_TIME = 1000;

/** Keeps one row of a list in view until the reader scrolls. Never scrolls the page. */
export class ScrollFollower {
  readonly #list: HTMLElement;
  readonly #onChange: (isFollowing: boolean) => void;
  #row: HTMLElement | undefined;
  #isFollowing = true;
  #lastTouched = 0;
  /** The automatic scroll in progress. */
  #autoScroll: { top: number; distance: number } | undefined;
  #lastScroll = { at: -Infinity, height: 0 };

  constructor(list: HTMLElement, signal: AbortSignal, onChange: (isFollowing: boolean) => void) {
    this.#list = list;
    this.#onChange = onChange;
    const options = { signal, passive: true };
    list.addEventListener('wheel', () => this.stop(), options);
    list.addEventListener('touchmove', () => this.stop(), options);
    // Only a press on the scrollbar has the list itself as its target.
    list.addEventListener('mousedown', ({ target }) => target === list && this.stop(), options);
    list.addEventListener('scroll', () => this.#onScroll(), options);
    // Hiding a list resets its scroll position.
    const sizes = new ResizeObserver(() => this.#isFollowing && this.#scroll());
    // WebKit can hold a render back until its next callback. If that is the observer's, and the
    // render resizes this list, the page gets a ResizeObserver loop error. So wait for a frame.
    const frame = requestAnimationFrame(() => sizes.observe(list));
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(frame);
      sizes.disconnect();
    });
  }

  setRow(row: HTMLElement | undefined): void {
    this.#row = row;
    const isReaderBack = (): boolean =>
      performance.now() - this.#lastTouched > IDLE_TIMEOUT &&
      !this.#list.querySelector(':focus-visible') &&
      this.#isInView();
    if (this.#isFollowing || isReaderBack()) this.follow();
  }

  follow(): void {
    this.#setFollowing(true);
    this.#scroll();
  }

  stop(): void {
    this.#autoScroll = undefined;
    this.#lastTouched = performance.now();
    if (this.#list.scrollHeight > this.#list.clientHeight) this.#setFollowing(false);
  }

  #setFollowing(isFollowing: boolean): void {
    if (isFollowing !== this.#isFollowing) this.#onChange((this.#isFollowing = isFollowing));
  }

  /** Measured from the list's visible top. */
  #edges(row: HTMLElement): [top: number, bottom: number] {
    const list = this.#list.getBoundingClientRect();
    const { top, bottom } = row.getBoundingClientRect();
    // Rectangles are scaled by an ancestor's transform, and scroll offsets are not.
    const scale = list.height / this.#list.offsetHeight || 1;
    return [(top - list.top) / scale, (bottom - list.top) / scale];
  }

  #isInView(): boolean {
    const [top, bottom] = this.#row ? this.#edges(this.#row) : [0, 0];
    return bottom > 0 && top < this.#list.clientHeight;
  }

  /** Scrolls only when the row nears an edge, so that text stays still while it is read. */
  #scroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.#list;
    if (!this.#row || !clientHeight) return;
    const [rowTop, rowBottom] = this.#edges(this.#row);
    if (!this.#autoScroll && rowTop >= 0 && rowBottom <= clientHeight * 0.8) return;
    const ideal = scrollTop + rowTop - clientHeight * 0.25;
    const top = Math.round(Math.max(0, Math.min(ideal, scrollHeight - clientHeight)));
    const distance = Math.abs(top - scrollTop);
    this.#autoScroll = distance > 1 ? { top, distance } : undefined;
    this.#lastScroll = { at: performance.now(), height: scrollHeight };
    this.#list.scrollTo({ top, behavior: distance > clientHeight ? 'instant' : 'auto' });
  }

  /** A scrollbar or a key fires only `scroll`, which automatic scrolls fire too. */
  #onScroll(): void {
    const { at, height } = this.#lastScroll;
    const hasShifted = performance.now() - at < SETTLE_TIME && height !== this.#list.scrollHeight;
    if (hasShifted && this.#isFollowing) return this.#scroll();
    const auto = this.#autoScroll;
    const distance = Math.abs((auto?.top ?? NaN) - this.#list.scrollTop);
    const isAuto = auto && distance <= auto.distance;
    this.#autoScroll = isAuto && distance > 1 ? { top: auto.top, distance } : undefined;
    // The browser also scrolls, to hold the text still when rows above it are first laid out.
    if (!isAuto && !(this.#isFollowing && this.#isInView())) this.stop();
  }
}
