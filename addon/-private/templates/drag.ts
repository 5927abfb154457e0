import { childController } from '../utils/async';

type PointerOrTouch = Partial<PointerEvent & TouchEvent>;

/** The pixels that a finger must move before its direction counts. */
const SLOP = 8;

function fingerOf(event: PointerOrTouch): { clientX?: number; clientY?: number } | undefined {
  return event.pointerType === 'touch' ? event : event.touches?.[0];
}

/** One press on a slider, until release. A touch may turn out to be a page scroll. */
export class Drag {
  intent: 'unknown' | 'slide' | 'scroll';
  readonly #controller: AbortController;

  constructor(start: Event, signal: AbortSignal) {
    const origin = fingerOf(start);
    this.intent = origin ? 'unknown' : 'slide';
    this.#controller = childController(signal);
    this.on(['pointermove', 'touchmove'], (event) => {
      const finger = fingerOf(event);
      if (this.intent !== 'unknown' || !origin || !finger) return;
      const across = Math.abs(finger.clientX! - origin.clientX!);
      const down = Math.abs(finger.clientY! - origin.clientY!);
      if (Math.max(across, down) >= SLOP) this.intent = across > down ? 'slide' : 'scroll';
    });
  }

  /** Listens on the window, since a drag goes on outside its element. */
  on(names: string[], handler: (event: Event) => void): void {
    for (const name of names) addEventListener(name, handler, { signal: this.#controller.signal });
  }

  end(): void {
    this.#controller.abort();
  }
}
