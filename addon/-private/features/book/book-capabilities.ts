import type { OpenSource, Source } from '../../engine/source';
import { BOTH, type SpeechSwitches } from '../../engine/speech/types';
import { readParts } from '../../formats/book-parts';
import type { ChapterInput } from '../../formats/timed-text/types';
import type { Capabilities, Gapless, Media, Preloading, Sequence } from '../../track/capabilities';
import type { Book } from './book';
import type { BookPlayer } from './book-player';

/** A book's capabilities, which speak for the part that plays. */
export class BookCapabilities implements Capabilities, Gapless, Media, Preloading, Sequence {
  readonly preloading = this;
  readonly gapless = this;
  readonly sequence = this;
  readonly isLive = false;
  readonly window = undefined;
  readonly isSeekable = true;
  readonly #player: BookPlayer;
  readonly #book: Book;

  constructor(player: BookPlayer, book: Book) {
    this.#player = player;
    this.#book = book;
  }

  /** A book on a receiver has no element here. Between parts, the last one still counts. */
  get media(): Media | undefined {
    return this.#player.lastAdapter?.capabilities.media && this;
  }

  get connection(): object | undefined {
    return this.#player.lastAdapter?.sound;
  }

  get copyUrls(): string[] {
    return this.#player.openParts.flatMap(({ track }) => track.adapter?.context?.copyUrl ?? []);
  }

  get chapters(): readonly ChapterInput[] {
    return this.#player.timeline.chapters;
  }

  get element(): HTMLAudioElement | undefined {
    return this.#ofPart.media?.element;
  }

  get isBuffering(): boolean {
    return this.#player.isBuffering;
  }

  get isTrimming(): boolean {
    return !!this.#ofPart.media?.isTrimming;
  }

  get speechSupport(): SpeechSwitches {
    return this.#ofPart.media?.speechSupport ?? BOTH;
  }

  get canOverlap(): boolean {
    return !this.#book.core.settings.pool.isSingle;
  }

  get hasResponded(): boolean {
    return !!this.connection;
  }

  get source(): Source | undefined {
    return this.#ofPart.gapless?.source;
  }

  get hasEarlierSource(): boolean {
    return this.#player.index > 0;
  }

  get hasLaterSource(): boolean {
    return this.#player.index < this.#book.parts.length - 1;
  }

  get #ofPart(): Capabilities {
    return this.#player.part?.track.capabilities ?? {};
  }

  has(parts: unknown): boolean {
    try {
      return JSON.stringify(readParts(parts)) === JSON.stringify(this.#book.parts);
    } catch {
      // The search for these parts will report what is wrong with them.
      return false;
    }
  }

  readableElement(): HTMLAudioElement | undefined {
    return this.#ofPart.media?.readableElement();
  }

  prime(isPrimed: boolean): void {
    this.#player.prime(isPrimed);
  }

  preload(): void {
    this.#player.preload();
  }

  takeOver(element: HTMLAudioElement, open: OpenSource): void {
    this.#ofPart.gapless?.takeOver(element, open);
  }
}
