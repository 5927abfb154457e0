import { environment } from '../../engine/environment';
import { readParts } from '../../formats/book-parts';
import { reasonIn } from '../../formats/failure-reason';
import type { ChapterInput } from '../../formats/timed-text/types';
import type { FinderRules, Search } from '../../loading/finder';
import { connectionKeyOf, type Target } from '../../loading/plan';
import { Race } from '../../loading/race';
import type { Request } from '../../loading/request';
import { RequestError } from '../../track/failure';
import type { Connection } from '../../versions/types';
import type { Book, Collaborators } from './book';
import { connectionFor } from './book-sound';
import { timelineOf } from './known-lengths';

/** Finds the connection for a request that has `parts`. The book's name is never fetched. */
export class BookFinder {
  readonly #core: Collaborators;
  /** Requests share an attempt only if they have the same class, so a repeat gets the last one. */
  #last: { key: string; connection: Connection } | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  async search(request: Request, targets: Target[], rules: FinderRules): Promise<Search> {
    request.throwIfClosed();
    const core = this.#core;
    const name = targets[0]?.given;
    if (!name) throw new Error('The book has no name');
    const connection = this.#connectionFor({
      core,
      name,
      parts: readParts(request.options.parts),
      base: environment.baseUrl(),
      connections: rules.connections,
      reason: rules.reason,
    });
    const target = { url: name, given: name, via: [] };
    const race = new Race(request, core.settings, {
      ...rules,
      order: undefined,
      plan: () => [{ target, connection }],
    });
    const winner = await request.until(race.run([target], () => []));
    request.lastTried = race.lastFailed?.sound;
    if (!winner) throw new RequestError(reasonIn(request.failures.at(-1)!));
    return { ...winner, targets };
  }

  chaptersOf(name: string, parts: unknown): ChapterInput[] {
    const base = environment.baseUrl();
    return timelineOf({ core: this.#core, name, parts: readParts(parts), base }).chapters;
  }

  #connectionFor(book: Book): Connection {
    const { name, base, connections, parts } = book;
    const key = JSON.stringify([name, base, connections.map(connectionKeyOf), parts]);
    if (key !== this.#last?.key) this.#last = { key, connection: connectionFor(book) };
    return this.#last.connection;
  }
}
