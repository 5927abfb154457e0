import { environment } from './environment';
import {
  HAVE_CURRENT_DATA,
  HAVE_ENOUGH_DATA,
  HAVE_FUTURE_DATA,
  NETWORK_LOADING,
} from './media-element';

/** A duration that has grown this often is no file's, even once its download stops. */
const SURE_GROWTHS = 2;

/**
 * Reads how much audio an element has, in seconds. Nothing here may be read before the metadata,
 * nor `seekable` before there is a length: WebKitGTK would then keep a duration of 0 for good.
 */
export class BufferGauge {
  /** The source gave no duration. This stays true when the browser later finds its end. */
  isEndless = false;
  /** A source of infinite duration has stopped sending. */
  hasFoundEnd = false;
  readonly #element: HTMLAudioElement;
  #duration = 0;
  #growths = 0;

  constructor(element: HTMLAudioElement) {
    this.#element = element;
  }

  /**
   * WebKitGTK reports no buffer and no `progress` for an endless source that is playing. Its drop
   * shows only in its `readyState`, its clock and its duration, which reads 0 for about a second.
   */
  get isBufferHidden(): boolean {
    return environment.isWebKit && this.isEndless && !this.#element.buffered.length;
  }

  /** `isEndless` is still a guess, which a file that has just arrived whole would also give. */
  get mayBeWholeFile(): boolean {
    return this.isEndless && this.#duration < Infinity && !this.#growths;
  }

  /** The end of the buffered range that holds the playhead. */
  get bufferedUntil(): number {
    const { buffered, currentTime } = this.#element;
    for (let n = 0; n < buffered.length; n++) {
      const end = buffered.end(n);
      if (buffered.start(n) <= currentTime + 0.3 && end > currentTime) return end;
    }
    return currentTime;
  }

  /** Seconds buffered ahead of the playhead: a guess, where the buffer is hidden. */
  get ahead(): number {
    const { currentTime, duration, readyState } = this.#element;
    if (!this.isBufferHidden) return this.bufferedUntil - currentTime;
    // Once the source has stopped, the duration is either the true end or just follows the playhead.
    if (duration < Infinity)
      return duration > currentTime + 0.1 ? duration - currentTime : Infinity;
    return readyState === HAVE_ENOUGH_DATA ? Infinity : 1;
  }

  /** After a seek, WebKitGTK can stay at HAVE_CURRENT_DATA though it plays normally. */
  get canPlay(): boolean {
    const { readyState, currentTime, paused } = this.#element;
    if (readyState >= HAVE_FUTURE_DATA) return true;
    if (!environment.isWebKit || readyState !== HAVE_CURRENT_DATA) return false;
    return this.isBufferHidden ? !paused && currentTime > 0 : this.bufferedUntil > currentTime;
  }

  get reachesEnd(): boolean {
    return this.bufferedUntil > this.#element.duration - 0.3;
  }

  get isDownloading(): boolean {
    return this.#element.networkState === NETWORK_LOADING;
  }

  /** A host without ranges gives a length, but the browser can seek in little or none of it. */
  get isSeekable(): boolean {
    const { duration } = this.#element;
    if (!duration) return false;
    const { seekable } = this.#element;
    return !!seekable.length && seekable.end(seekable.length - 1) > (duration * 3) / 4;
  }

  update(isScripted?: boolean): void {
    const { duration } = this.#element;
    if (duration === Infinity || this.#duration === Infinity) {
      this.isEndless = true;
      this.hasFoundEnd = duration < Infinity;
      this.#duration = Infinity;
    } else if (isScripted) {
      // Undo the Firefox guess below, which can be made before `isScripted` is known.
      this.isEndless = false;
    } else if (environment.isGecko && duration && this.#growths < SURE_GROWTHS) {
      this.#guessIfEndless(duration);
    }
  }

  /**
   * Firefox gives a source of unknown length the duration of what it has, which keeps growing. A
   * file's download reaches its end too, so that counts only at first, or when the duration grows.
   */
  #guessIfEndless(duration: number): void {
    const isFirst = !this.#duration;
    const hasGrown = !isFirst && duration > this.#duration;
    this.isEndless ||= this.reachesEnd && (isFirst || hasGrown);
    this.isEndless &&= this.isDownloading;
    if (this.isEndless && hasGrown) this.#growths++;
    this.#duration = duration;
  }
}
