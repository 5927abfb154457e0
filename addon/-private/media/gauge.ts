import { isGecko } from '../platform';

/** Reads how much audio an element has. Times are in seconds. */
export class Gauge {
  readonly #element: HTMLAudioElement;
  #lastDuration = 0;
  #growths = 0;
  /** The source stated no length. This stays true when the browser later finds its end. */
  isEndless = false;
  wasInfinite = false;

  constructor(element: HTMLAudioElement) {
    this.#element = element;
  }

  /** The end of the buffered run that holds the playhead. */
  get bufferedUntil(): number {
    const { buffered, currentTime } = this.#element;
    for (let n = 0; n < buffered.length; n++) {
      const end = buffered.end(n);
      if (buffered.start(n) <= currentTime + 0.3 && end > currentTime) return end;
    }
    return currentTime;
  }

  get ahead(): number {
    return this.bufferedUntil - this.#element.currentTime;
  }

  get reachesEnd(): boolean {
    return this.bufferedUntil > this.#element.duration - 0.3;
  }

  get isDownloading(): boolean {
    return this.#element.networkState === 2;
  }

  /** Firefox gives a source of unknown length the duration of what it has, which keeps growing. */
  update(): void {
    const { duration } = this.#element;
    if (duration === Infinity) {
      this.isEndless = this.wasInfinite = true;
    } else if (duration && !this.wasInfinite && this.#growths < 2 && isGecko()) {
      this.isEndless = this.isDownloading && this.reachesEnd;
      if (this.isEndless && this.#lastDuration && duration > this.#lastDuration) this.#growths++;
      this.#lastDuration = duration;
    }
  }
}
