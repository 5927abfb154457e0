import { childOf } from '../async';
import { clamp } from '../formats/numbers';

export interface SliderState {
  /** From 0 to `max`, in whatever unit the slider is about. */
  value: number;
  max: number;
  text: string;
  isDisabled: boolean;
  triggers: string | readonly string[] | undefined;
  change(value: number): void;
}

export interface SliderKind {
  marker: string;
  label: string;
  step: number;
  page: number;
  /** Whether each move of a range input's thumb counts, or only letting go of it. */
  isContinuous: boolean;
}

type Pointing = Partial<MouseEvent & TouchEvent & { gesture: { center: { x: number } } }>;

const TRIGGERS = ['click', 'mousedown', 'tap'];

export const isRange = (element: unknown): element is HTMLInputElement =>
  (element as HTMLInputElement | null)?.type === 'range';

/** Makes a range input, or any other element, a slider for mouse, touch, keyboard and screen reader. */
export class Slider {
  readonly #element: HTMLElement;
  readonly #kind: SliderKind;
  readonly #life = new AbortController();
  #state!: SliderState;
  #triggers: { names: string; life: AbortController } | undefined;
  #drag: AbortController | undefined;
  /** The last fraction of this gesture, which its later events only repeat. */
  #committed: number | undefined;

  constructor(element: HTMLElement, kind: SliderKind) {
    this.#element = element;
    this.#kind = kind;
    element.setAttribute(kind.marker, '');
    const isLabelled = ['aria-label', 'aria-labelledby', 'title'].some((name) =>
      element.hasAttribute(name),
    );
    if (!isLabelled && !(element as HTMLInputElement).labels?.length)
      element.setAttribute('aria-label', kind.label);
    if (isRange(element)) this.#adoptRange(element);
    else this.#adoptPlain(element);
  }

  show(state: SliderState): void {
    const element = this.#element;
    const percent = clamp((100 * state.value) / state.max || 0, 0, 100);
    this.#state = state;
    this.#write('aria-valuetext', state.text);
    if (isRange(element)) {
      element.disabled = state.isDisabled;
      if (!this.#drag) element.value = String(percent);
      return;
    }
    this.#write('aria-valuenow', String(Math.round(percent)));
    this.#write('aria-disabled', String(state.isDisabled));
    this.#listenForTriggers([state.triggers ?? TRIGGERS].flat());
  }

  destroy(): void {
    this.#life.abort();
  }

  /** A screen reader may speak at each write, even of the same value. */
  #write(name: string, value: string): void {
    if (this.#element.getAttribute(name) !== value) this.#element.setAttribute(name, value);
  }

  #on<Kind extends Event>(
    names: string[],
    handler: (event: Kind) => void,
    { signal } = this.#life,
    target: EventTarget = this.#element,
  ): void {
    for (const name of names) target.addEventListener(name, handler as EventListener, { signal });
  }

  #commit(fraction: number): void {
    const { isDisabled, max } = this.#state;
    if (isDisabled || fraction === this.#committed || Number.isNaN(fraction)) return;
    this.#committed = fraction;
    this.#state.change(clamp(fraction, 0, 1) * max);
  }

  #beginDrag(onEnd?: (event: Event) => void): AbortController {
    this.#drag?.abort();
    const drag = (this.#drag = childOf(this.#life.signal));
    this.#committed = undefined;
    const end = (event: Event): void => {
      drag.abort();
      this.#drag = undefined;
      onEnd?.(event);
    };
    // A range input is dragged by touch after its pointer has been cancelled.
    const ends = isRange(this.#element)
      ? ['touchend', 'touchcancel', 'change', 'blur']
      : ['pointercancel'];
    this.#on(['pointerup', 'mouseup', ...ends], end, drag, window);
    return drag;
  }

  #adoptRange(input: HTMLInputElement): void {
    Object.assign(input, {
      min: 0,
      max: 100,
      step: input.step || (this.#kind.isContinuous ? 1 : 'any'),
    });
    let dragged: number | undefined;
    this.#on(['pointerdown', 'mousedown', 'touchstart'], () =>
      this.#beginDrag(() => {
        if (dragged !== undefined) this.#commit(dragged);
        dragged = undefined;
      }),
    );
    this.#on(['input'], () => {
      const fraction = input.valueAsNumber / 100;
      this.#committed = undefined;
      if (this.#drag && !this.#kind.isContinuous) dragged = fraction;
      else this.#commit(fraction);
    });
    this.#on(['change'], () => {
      this.#commit(input.valueAsNumber / 100);
      this.#committed = undefined;
    });
    if (!this.#kind.isContinuous)
      this.#on(['keydown'], (event: KeyboardEvent) => this.#press(event));
  }

  #adoptPlain(element: HTMLElement): void {
    const attributes = {
      role: 'slider',
      tabindex: '0',
      'aria-valuemin': '0',
      'aria-valuemax': '100',
    };
    for (const [name, value] of Object.entries(attributes))
      if (!element.hasAttribute(name)) this.#write(name, value);
    element.style.touchAction ||= 'pan-y';
    element.style.userSelect ||= 'none';
    this.#on(['keydown'], (event: KeyboardEvent) => this.#press(event));
  }

  #listenForTriggers(triggers: string[]): void {
    if (this.#triggers?.names === String(triggers)) return;
    this.#triggers?.life.abort();
    const life = childOf(this.#life.signal);
    this.#triggers = { names: String(triggers), life };
    if (triggers.includes('mousedown'))
      this.#on(
        ['pointerdown', 'mousedown'],
        (event: MouseEvent) => event.button || this.#follow(),
        life,
      );
    const trigger = (event: Pointing): void => {
      if (event.button) return;
      if (event.type !== 'click') this.#committed = undefined;
      this.#commit(this.#fractionAt(event));
      if (event.type === 'click') this.#committed = undefined;
    };
    this.#on(triggers, trigger as EventListener, life);
  }

  #follow(): void {
    let last: number | undefined;
    const drag = this.#beginDrag(
      ({ type }) => last === 1 && type !== 'pointercancel' && this.#commit(1),
    );
    const move = (event: MouseEvent): void => {
      last = this.#fractionAt(event);
      // Passing over the far end must not end the sound.
      if (last < 1 || this.#kind.isContinuous) this.#commit(last);
    };
    this.#on(['pointermove', 'mousemove'], move, drag, window);
  }

  #isRightToLeft(): boolean {
    return getComputedStyle(this.#element).direction === 'rtl';
  }

  #fractionAt(event: Pointing): number {
    const { left, width } = this.#element.getBoundingClientRect();
    const x = event.clientX ?? event.changedTouches?.[0]?.clientX ?? event.gesture?.center.x ?? NaN;
    const fraction = clamp((x - left) / width, 0, 1);
    return this.#isRightToLeft() ? 1 - fraction : fraction;
  }

  #press(event: KeyboardEvent): void {
    const { step, page } = this.#kind;
    const { value, max, isDisabled } = this.#state;
    const right = this.#isRightToLeft() ? -step : step;
    const moves: Record<string, number> = {
      ArrowRight: right,
      ArrowLeft: -right,
      ArrowUp: step,
      ArrowDown: -step,
      PageUp: page,
      PageDown: -page,
      Home: -Infinity,
      End: Infinity,
    };
    const by = moves[event.key];
    if (!by || isDisabled || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#state.change(clamp(value + by, 0, max));
  }
}
