import { setTimer, childController } from '../utils/async';
import { clamp, percentage } from '../formats/numbers';
import { Drag } from './drag';
import { isRange, type SliderKind, type SliderState } from './slider-state';

type TriggerEvent = Partial<MouseEvent & TouchEvent & { gesture: { center: { x: number } } }>;

const TRIGGERS = ['click', 'mousedown', 'tap'];

export class SliderInput {
  readonly #element: HTMLElement;
  readonly #kind: SliderKind;
  readonly #signal: AbortSignal;
  #state!: SliderState;
  #triggers: { names: string; controller: AbortController } | undefined;
  #drag: Drag | undefined;
  /** The first `keydown` of a key that is still down. */
  #keyPress: Event | undefined;
  /** The last fraction of this gesture, kept so that its later events do not repeat the change. */
  #committed: number | undefined;

  constructor(element: HTMLElement, kind: SliderKind, signal: AbortSignal) {
    this.#element = element;
    this.#kind = kind;
    this.#signal = signal;
    this.#on(['keydown'], (event) => (this.#keyPress ??= event));
    this.#on(['keyup', 'blur'], () => (this.#keyPress = undefined));
    if (isRange(element)) this.#setUpRange(element);
    else this.#setUpPlain(element);
  }

  get isDragging(): boolean {
    return !!this.#drag;
  }

  update(state: SliderState): void {
    this.#state = state;
    if (!isRange(this.#element)) this.#listenForTriggers([state.triggers ?? TRIGGERS].flat());
  }

  #on<Kind extends Event>(
    names: string[],
    handler: (event: Kind) => void,
    signal = this.#signal,
  ): void {
    for (const name of names)
      this.#element.addEventListener(name, handler as EventListener, { signal });
  }

  #commit(fraction: number): void {
    const { isDisabled, max } = this.#state;
    if (isDisabled || fraction === this.#committed || Number.isNaN(fraction)) return;
    this.#committed = fraction;
    this.#state.change(clamp(fraction, 0, 1) * max, this.#drag ?? this.#keyPress);
  }

  #beginDrag(start: Event, onEnd: (event: Event, drag: Drag) => void): Drag {
    this.#drag?.end();
    const drag = (this.#drag = new Drag(start, this.#signal));
    this.#committed = undefined;
    // A range input is dragged by touch after its pointer has been cancelled.
    const ends = isRange(this.#element)
      ? ['touchend', 'touchcancel', 'change', 'blur']
      : ['pointercancel'];
    drag.on(['pointerup', 'mouseup', ...ends], (event) => {
      drag.end();
      this.#drag = undefined;
      onEnd(event, drag);
    });
    return drag;
  }

  #setUpRange(input: HTMLInputElement): void {
    let dragged: number | undefined;
    let hasJustScrolled = false;
    const reset = (): void => {
      input.value = `${percentage(this.#state.value, this.#state.max)}`;
    };
    const endScroll = (): void => {
      reset();
      // Firefox moves the thumb once more, after the finger has left.
      hasJustScrolled = true;
      setTimer(0, this.#signal, () => (hasJustScrolled = false));
    };
    const release = (_: Event, { intent }: Drag): void => {
      if (intent === 'scroll') endScroll();
      else if (dragged !== undefined) this.#commit(dragged);
      dragged = undefined;
    };
    this.#on(['pointerdown', 'mousedown', 'touchstart'], (event) =>
      this.#beginDrag(event, release),
    );
    this.#on(['input'], () => {
      if (hasJustScrolled) return reset();
      const fraction = input.valueAsNumber / 100;
      const drag = this.#drag;
      const countsNow = !drag || (this.#kind.isContinuous && drag.intent === 'slide');
      this.#committed = undefined;
      dragged = countsNow ? undefined : fraction;
      if (countsNow) this.#commit(fraction);
    });
    this.#on(['change'], () => {
      const isScroll = hasJustScrolled || this.#drag?.intent === 'scroll';
      if (!isScroll) this.#commit(input.valueAsNumber / 100);
      this.#committed = undefined;
    });
    if (!this.#kind.isContinuous)
      this.#on(['keydown'], (event: KeyboardEvent) => this.#onKeydown(event));
  }

  #setUpPlain(element: HTMLElement): void {
    element.style.touchAction ||= 'pan-y';
    element.style.userSelect ||= 'none';
    this.#on(['keydown'], (event: KeyboardEvent) => this.#onKeydown(event));
  }

  #listenForTriggers(triggers: string[]): void {
    if (this.#triggers?.names === String(triggers)) return;
    this.#triggers?.controller.abort();
    const controller = childController(this.#signal);
    this.#triggers = { names: String(triggers), controller };
    if (triggers.includes('mousedown'))
      this.#on(
        ['pointerdown', 'mousedown'],
        (event: MouseEvent) => event.button || this.#follow(event),
        controller.signal,
      );
    const trigger = (event: TriggerEvent): void => {
      if (event.button) return;
      if (event.type !== 'click') this.#committed = undefined;
      this.#commit(this.#fractionAt(event));
      if (event.type === 'click') this.#committed = undefined;
    };
    this.#on(triggers, trigger as EventListener, controller.signal);
  }

  #follow(start: Event): void {
    let last: number | undefined;
    const drag = this.#beginDrag(start, ({ type }) => {
      if (last === 1 && type !== 'pointercancel') this.#commit(1);
    });
    drag.on(['pointermove', 'mousemove'], (event) => {
      if (drag.intent !== 'slide') return;
      last = this.#fractionAt(event);
      // Passing over the far end must not end the sound.
      if (last < 1 || this.#kind.isContinuous) this.#commit(last);
    });
  }

  #isRightToLeft(): boolean {
    return getComputedStyle(this.#element).direction === 'rtl';
  }

  #fractionAt(event: TriggerEvent): number {
    const { left, width } = this.#element.getBoundingClientRect();
    const x = event.clientX ?? event.changedTouches?.[0]?.clientX ?? event.gesture?.center.x ?? NaN;
    const fraction = clamp((x - left) / width, 0, 1);
    return this.#isRightToLeft() ? 1 - fraction : fraction;
  }

  #onKeydown(event: KeyboardEvent): void {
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
    this.#state.change(clamp(value + by, 0, max), this.#keyPress);
  }
}
