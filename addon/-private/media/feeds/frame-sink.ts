import { onAbort, pending, type Pending } from '../../utils/async';
import type { Frame } from '../../formats/audio-frames';
import { errorText, UNSUPPORTED } from '../../formats/error-text';
import { joinBytes } from '../../formats/text';
import type { Deck } from '../deck';

/** Seconds of audio kept behind the playhead, and taken in ahead of it. */
export const KEPT_BEHIND = 10;
const MOST_AHEAD = 120;

/** Appends MP3 or AAC frames to a deck's element through Media Source, and keeps its buffer bounded. */
export class FrameSink {
  readonly #deck: Deck;
  readonly #source = new MediaSource();
  #buffer: SourceBuffer | undefined;
  #waiting: Frame[] = [];
  #room: Pending<void> | undefined;
  #isEnding = false;
  /** Seconds of audio received. */
  length = 0;

  constructor(deck: Deck) {
    this.#deck = deck;
    const src = URL.createObjectURL(this.#source);
    this.#source.addEventListener('sourceopen', () => this.#pump(), {
      once: true,
      signal: deck.signal,
    });
    deck.listen('timeupdate', () => this.#pump());
    onAbort(deck.signal, () => {
      URL.revokeObjectURL(src);
      this.#room?.resolve();
    });
    deck.element.src = src;
  }

  append(frames: Frame[]): void {
    for (const frame of frames) {
      if (!this.length && !MediaSource.isTypeSupported(frame.type)) {
        throw new Error(`${UNSUPPORTED}: Media Source here does not take ${frame.type}`);
      }
      this.length += frame.seconds;
      this.#waiting.push(frame);
    }
    this.#pump();
  }

  /** Holds back a source that sends faster than it plays. */
  room(): Promise<void> | undefined {
    return this.#isFull() ? (this.#room ??= pending()).promise : undefined;
  }

  end(): void {
    this.#isEnding = true;
    this.#pump();
  }

  #isFull(): boolean {
    return !this.#deck.signal.aborted && this.length - this.#deck.element.currentTime > MOST_AHEAD;
  }

  #pump(): void {
    if (!this.#isFull()) {
      this.#room?.resolve();
      this.#room = undefined;
    }
    if (this.#source.readyState !== 'open' || this.#buffer?.updating) return;
    try {
      this.#step();
    } catch (error) {
      this.#deck.fail(errorText(error));
    }
  }

  #step(): void {
    const [first] = this.#waiting;
    if (first && !this.#buffer) {
      this.#source.duration = Infinity;
      this.#buffer = this.#source.addSourceBuffer(first.type);
      this.#buffer.addEventListener('updateend', () => this.#pump(), { signal: this.#deck.signal });
    }
    const buffer = this.#buffer;
    const stale = this.#deck.element.currentTime - KEPT_BEHIND;
    if (buffer?.buffered.length && buffer.buffered.start(0) < stale - KEPT_BEHIND)
      buffer.remove(0, stale);
    else if (first)
      buffer!.appendBuffer(joinBytes(this.#waiting.splice(0).map(({ bytes }) => bytes)));
    else if (this.#isEnding) this.#source.endOfStream();
  }
}
