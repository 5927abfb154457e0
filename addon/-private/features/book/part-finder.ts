import type BaseSound from '../../../stereo-connections/base';
import type { ResolveReason } from '../../engine/types';
import type { Address } from '../../formats/identifier';
import { Attempt, type AttemptContext } from '../../loading/attempt';
import type { Search, SearchRules } from '../../loading/finder';
import type { Target } from '../../loading/plan';
import type { Request } from '../../loading/request';
import { adapterOf } from '../../track/adapter';
import type { ConnectionContext, Levels } from '../../track/connection';
import type { Track } from '../../track/track';
import type { Fields, Metadata } from '../../track/types';
import { onAbort } from '../../utils/async';
import type { Connection } from '../../versions/types';
import type { Book } from './book';

/** What the attempts at a part need of its book's player. */
export interface PartContext {
  readonly sound: BaseSound;
  readonly levels: Levels;
  /** Whether the track is the part at the playhead. */
  isCurrent(track: Track): boolean;
  /** Whether a play is waiting for the track, so that its attempts are primed. */
  isAwaited(track: Track): boolean;
  blocked(fields: Fields): void;
}

/** No play request is made for a part, so its book says whether one is waiting. */
class PartAttempt extends Attempt {
  isAwaited = (): boolean => false;

  override get play(): Request | undefined {
    return this.isAwaited() ? this.askedBy : undefined;
  }
}

/** Runs the service's `Finder` for one part, with attempts that answer to the book. */
export class PartFinder implements AttemptContext {
  readonly #book: Book;
  readonly #track: Track;
  readonly #context: PartContext;
  readonly #attempts = new Set<Attempt>();

  constructor(book: Book, track: Track, context: PartContext) {
    this.#book = book;
    this.#track = track;
    this.#context = context;
  }

  get connectionContext(): ConnectionContext {
    const shared = this.#book.core.scheduler.connectionContext;
    const { sound } = this.#context;
    return {
      ...shared,
      outer: sound,
      isCurrent: () => this.#context.isCurrent(this.#track) && shared.isCurrent(sound),
    };
  }

  /** The part's first load. In a cast, a later part that the receiver refuses is played here. */
  find(request: Request, addresses: Address[], reason: ResolveReason): Promise<Search> {
    const { connections: chosen, core } = this.#book;
    const { route } = core.extensions;
    const receivers = chosen.filter((one) => route?.isRemote && route.isReceiver(one));
    const isOpening = !this.#context.sound.isReady;
    return this.#search(request, this.targetsOf(request, addresses), {
      connections: isOpening ? chosen : [...receivers, ...this.#localConnections],
      reason: receivers.length && reason !== 'retry' ? 'cast' : reason,
    });
  }

  /** Recovery's search for a mirror. */
  search(request: Request, targets: Target[], rules: SearchRules = {}): Promise<Search> {
    return this.#search(request, targets, { ...rules, connections: this.#localConnections });
  }

  openCopies(addresses: Address[]): Promise<void> | undefined {
    return this.#book.core.finder.openCopies(addresses);
  }

  storedTargetsOf(addresses: readonly Address[]): Target[] {
    return this.#book.core.finder.storedTargetsOf(addresses);
  }

  targetsOf(request: Request, addresses: Address[]): Target[] {
    return this.#book.core.finder.targetsOf(request, addresses);
  }

  prime(): void {
    for (const attempt of this.#attempts) if (attempt.isOpen) attempt.prime();
  }

  blocked(_track: Track, fields: Fields): void {
    this.#context.blocked(fields);
  }

  isDeferred(request: Request): boolean {
    const { context } = adapterOf(this.#context.sound);
    return context?.isDeferred?.() ?? this.#book.core.scheduler.isDeferred(request);
  }

  levelsOf(): Levels {
    return this.#context.levels;
  }

  metadataFor(): Metadata {
    return this.#context.sound.metadata;
  }

  get #localConnections(): readonly Connection[] {
    const { connections: chosen, core } = this.#book;
    const local = chosen.filter((one) => !core.extensions.route?.isReceiver(one));
    return local.length ? local : core.connections.connections;
  }

  #search(request: Request, targets: Target[], rules: SearchRules): Promise<Search> {
    return this.#book.core.finder.search(request, targets, {
      ...rules,
      isDeferred: () => this.isDeferred(request),
      join: (target, connection, signal) => this.#attempt(request, target, connection, signal),
    });
  }

  #attempt(request: Request, target: Target, connection: Connection, signal: AbortSignal): Attempt {
    const attempt = new PartAttempt(request, target, connection, this);
    // A mirror must stay silent while the connection that it is to replace still plays.
    attempt.isAwaited = () => !this.#track.adapter && this.#context.isAwaited(this.#track);
    this.#attempts.add(attempt);
    attempt.start();
    onAbort(signal, () => {
      this.#attempts.delete(attempt);
      attempt.abandon();
    });
    return attempt;
  }
}
