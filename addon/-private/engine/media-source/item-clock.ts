import { clamp } from '../../formats/numbers';
import { spansOf, type Span } from './writer';

const SHADOWED = ['currentTime', 'duration', 'buffered', 'seekable'] as const;

function timeRanges(spans: Span[]): TimeRanges {
  return {
    length: spans.length,
    start: (index) => spans[index]![0],
    end: (index) => spans[index]![1],
  };
}

/**
 * The clock of an element that plays several files on one timeline. The player and apps read the
 * element's times as those of one sound. So while files are joined, its four time properties are
 * shadowed to count from the start of the file that is playing.
 */
export class ItemClock {
  readonly #element: HTMLAudioElement;

  constructor(element: HTMLAudioElement) {
    this.#element = element;
  }

  get time(): number {
    return this.#native('currentTime');
  }

  set time(time: number) {
    Reflect.set(HTMLMediaElement.prototype, 'currentTime', time, this.#element);
  }

  /** From now on the element shows only this part of its timeline. */
  show(span: () => Span): void {
    const length = (): number => span()[1] - span()[0];
    const local = (time: number): number => clamp(time - span()[0], 0, length());
    const buffered = (): Span[] =>
      spansOf(this.#native('buffered'))
        .map(([start, end]): Span => [local(start), local(end)])
        .filter(([start, end]) => start < end);
    const seek = (time: number): void => {
      this.time = span()[0] + clamp(time, 0, length());
    };
    Object.defineProperties(this.#element, {
      currentTime: { configurable: true, get: () => local(this.time), set: seek },
      duration: { configurable: true, get: length },
      buffered: { configurable: true, get: () => timeRanges(buffered()) },
      seekable: { configurable: true, get: () => timeRanges([[0, length()]]) },
    });
  }

  restore(): void {
    for (const name of SHADOWED) Reflect.deleteProperty(this.#element, name);
  }

  #native<Name extends (typeof SHADOWED)[number]>(name: Name): HTMLMediaElement[Name] {
    return Reflect.get(HTMLMediaElement.prototype, name, this.#element);
  }
}
