import { throwUnreachable } from '../../engine/network';
import type { ChapterInput } from '../../formats/timed-text/types';
import type { BookScript } from '../../loading/extensions';
import type { BookFinder } from './book-finder';
import type { Collaborators } from './book';

/** Fills the slot for books. Their script is fetched when one is first asked for. */
export class Books implements BookScript {
  readonly #core: Collaborators;
  #finder: BookFinder | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
    core.extensions.books = this;
    // Once the script is here, the first request leaves in the tick of the call.
    core.finder.searchBook = async (...args) =>
      (this.#finder ?? (await this.preload())).search(...args);
  }

  async preload(): Promise<BookFinder> {
    const { BookFinder } = await import('./book-finder').catch(throwUnreachable);
    return (this.#finder ??= new BookFinder(this.#core));
  }

  async chaptersOf(name: string, parts: unknown): Promise<readonly ChapterInput[]> {
    return (await this.preload()).chaptersOf(name, parts);
  }
}
