import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { Retries } from '../../engine/retry';
import type { CoreEvents } from '../../events';
import { causeIn, type FailureReason } from '../../formats/failure-reason';
import { joinable } from '../../playback/next-track/preloader';
import { asResult, RequestError } from '../../track/failure';
import type { Track } from '../../track/track';
import type { Failure } from '../../track/types';
import type { QueueItem, Selection } from '../../types';
import { ignore } from '../../utils/async';
import { tracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import type { QueueCursor, QueueList } from './queue-list';

export type Collaborators = Pick<
  Core,
  | 'api'
  | 'cache'
  | 'events'
  | 'playback'
  | 'selector'
  | 'service'
  | 'settings'
  | 'starts'
  | 'nextTrack'
>;

/**
 * `resume` continues the current item, `jump` names one, `interpose` starts those of `playNow`, and
 * `follow` comes at an end.
 */
export type MoveKind = 'resume' | 'jump' | 'interpose' | 'forward' | 'back' | 'follow';

/** What a policy that reorders the queue adds to each move. */
export interface MoveRules {
  /** A move is about to try this index. Gives the index to try, after any reordering. */
  steer(index: number, kind: MoveKind): number;
  /** Whether `steer` has another item to play, so that the move need not wait for the network. */
  hasDetour(index: number, kind: MoveKind): boolean;
  /** Whether a move of this kind may go on to another item when its own fails. */
  maySkip(kind: MoveKind): boolean;
  /** The last item has ended. Gives the index to play from, unless that item is to play again. */
  startOver(): number | undefined;
  /** A move has arrived, or has given up. */
  moved(): void;
}

/** A move to an item that has not started playing yet. */
interface Move extends Partial<CoreEvents['requested']> {
  kind: MoveKind;
}

/** There is no request if an app's override of `play` made none. */
const resultOf = ({ request }: Move): Promise<LoadResult> | LoadResult =>
  request?.result.promise ?? { failures: [], cancelled: true };

/** Moves through the queue: advances at an end, skips failed items, and waits while offline. */
export class QueueNavigator {
  @tracked error: string | undefined;
  rules: MoveRules | undefined;
  readonly #core: Collaborators;
  readonly #list: QueueList;
  #move: Move | undefined;
  /** The track of the item that played last. */
  #track: Track | undefined;
  /** The state of `#track`. Seeking to the end while paused must not start the next item. */
  #state: 'playing' | 'paused' | 'seeked' | 'ended' = 'paused';

  constructor(core: Collaborators, list: QueueList) {
    const { events } = (this.#core = core);
    this.#list = list;
    events.on('audio-played', ({ track }) => {
      if (track === this.#move?.request?.track) this.#arrive(track);
      if (this.#isOwn(track)) this.#state = 'playing';
    });
    events.on('seeking', ({ track }) => {
      if (this.#isOwn(track) && !track.shouldPlay) this.#state = 'seeked';
    });
    events.on('unloaded-changed', ({ identifier, isSeek }) => {
      const isOwn = core.cache.records.isSameAudio(list.items[list.cursor]?.identifier, identifier);
      if (isSeek && isOwn) this.#state = 'seeked';
    });
    events.on('audio-paused', ({ track }) => {
      if (this.#isOwn(track) && this.#state === 'playing') this.#state = 'paused';
    });
    events.on('audio-ended', ({ track }) => this.ended(track));
    events.on('audio-load-error', ({ track }) => this.#failed(track));
  }

  get ownsCurrent(): boolean {
    return this.#isOwn(this.#core.playback.current);
  }

  /** Whether the last item played has ended, and nothing has followed it. */
  get hasEnded(): boolean {
    return this.#state === 'ended';
  }

  get isMoving(): boolean {
    return !!this.#move?.superseded && !this.#move.superseded.aborted;
  }

  /** Where the next move starts from. */
  get origin(): QueueCursor {
    return (this.isMoving ? this.#list.target : undefined) ?? this.#list.cursor;
  }

  /** The promise is marked as handled, since often nobody awaits it. `error` has the cause. */
  go(index: number | undefined, kind: MoveKind): Promise<LoadResult> {
    const result = this.#take(index, { kind });
    result.catch(ignore);
    return result;
  }

  /** If the current item has ended, plays the next, or after the last one starts over. */
  playFollowing(): Promise<LoadResult> | undefined {
    const { following, cursor } = this.#list;
    if (!this.hasEnded || this.origin !== cursor) return undefined;
    const index = following ?? this.#startOver();
    return index === undefined ? undefined : this.go(index, 'forward');
  }

  resume(): Promise<LoadResult> {
    return this.playFollowing() ?? this.resumeAt(this.origin);
  }

  resumeAt(at: QueueCursor): Promise<LoadResult> {
    return this.go(Number.isInteger(at) ? at : this.#list.neighbour(at, 1), 'resume');
  }

  /** Restores a session that was saved after the end of an item. */
  restoreEnd(): void {
    this.#state = 'ended';
  }

  /** The item at this index has started outside any move. */
  arriveAt(index: number, track: Track): void {
    this.#list.target = index;
    this.#arrive(track);
  }

  /** Call after `replace`. The last track played says nothing about another current item. */
  replaced(): void {
    const item = this.#list.items[this.#list.cursor];
    if (!item || (this.#track && this.#track === this.#core.api.find(item.identifier))) return;
    this.#track = undefined;
    this.#state = this.ownsCurrent && this.#core.playback.current?.isPlaying ? 'playing' : 'paused';
  }

  ended(track: Track): void {
    if (!this.#isOwn(track)) return;
    const wasSeeked = this.#state === 'seeked';
    this.#state = 'ended';
    if (!wasSeeked) this.#moveOn(() => this.#list.following);
  }

  /** Playing this selection goes through the queue while the item is in it. */
  selectionOf(item: QueueItem): Selection {
    const { selector, service, starts } = this.#core;
    const list = this.#list;
    const options = { ...item.options, position: starts.optionsOf(item).position };
    return selector.selectionOf(item.identifier, options, () => {
      const index = list.items.indexOf(item);
      if (index < 0) return service.play(item.identifier, joinable({ ...item, options }, false));
      return (index === list.cursor ? this.resume() : this.go(index, 'jump')).catch(asResult);
    });
  }

  #startOver(): number | undefined {
    if (this.rules) return this.rules.startOver();
    return this.#list.cursor > 0 ? 0 : undefined;
  }

  #select(item: QueueItem): void {
    this.#core.selector.choose(this.selectionOf(item));
  }

  /** Plays the item, or else the first beyond it that will play. */
  async #take(first: number | undefined, move: Move): Promise<LoadResult> {
    const list = this.#list;
    const failures: Failure[] = [];
    const cancelled = { failures, cancelled: true } as const;
    if (first === undefined)
      return move.kind === 'resume' ? this.#giveUp({ error: 'it is empty' }, []) : cancelled;
    this.#move = move;
    const firstItem = list.items[first]!;
    const maySkip = this.#maySkip(firstItem, move);

    let index: number | undefined = first;
    for (let skipped = 0; ;) {
      list.target = index = this.rules?.steer(index, move.kind) ?? index;
      const item = list.items[index]!;
      const next = this.#after(move);
      const wasOnline = environment.isOnline();
      // Skip an item that failed to preload without awaiting, or there would be a gap.
      const known =
        move.kind === 'follow' && next !== undefined && this.#core.nextTrack.reportFailure(item);
      const result = known || (await this.#play(item, move));
      failures.push(...result.failures);
      if (result.sound && move === this.#move) this.#arrive(move.request!.track!);
      if (result.sound) return { ...result, failures };
      if (result.cancelled || this.#isOver(move)) return cancelled;

      const isOutage = !wasOnline || !environment.isOnline();
      if (isOutage && !this.rules?.hasDetour(list.target, move.kind))
        await this.#waitUntilOnline(item, move);
      if (this.#isOver(move)) return cancelled;
      index = isOutage && Number.isInteger(list.target) ? list.target : this.#after(move);
      if (index === undefined || (!isOutage && (!maySkip || ++skipped >= list.items.length))) {
        this.#select(maySkip ? (this.#unfinishedItem ?? firstItem) : firstItem);
        return this.#giveUp(result, failures);
      }
    }
  }

  /** An item that the listener asked for is not skipped if it is part-played. */
  #maySkip(item: QueueItem, { kind }: Move): boolean {
    const { api, starts } = this.#core;
    if (this.rules && !this.rules.maySkip(kind)) return false;
    if (kind !== 'resume' && kind !== 'jump') return true;
    const track = api.find(item.identifier);
    const isPartPlayed =
      starts.savedPlaceOf(item.identifier, item.options) ??
      (track?.hasPlayed && starts.placeOf(track));
    return !isPartPlayed;
  }

  /** The current item, if it is paused part-way. */
  get #unfinishedItem(): QueueItem | undefined {
    const { items, cursor } = this.#list;
    return this.hasEnded || this.#core.playback.current?.isPlaying ? undefined : items[cursor];
  }

  /** Takes the request from its event, since an app's override of `play` may return anything. */
  async #play(item: QueueItem, move: Move): Promise<LoadResult> {
    const { api, events, service, starts, nextTrack } = this.#core;
    const resumes = move.kind === 'resume' && this.#list.target === this.#list.cursor;
    const start = resumes ? { position: undefined } : starts.optionsOf(item);
    // An item that is already playing early cannot wait for its identifier to resolve.
    const early = typeof item.identifier === 'string' ? undefined : nextTrack.earlyTrackOf(item);
    const onRequested = (requested: CoreEvents['requested']): void => {
      Object.assign(move, requested);
      this.#select(item);
    };
    move.request = move.superseded = undefined;
    events.one('requested', onRequested);
    try {
      await service.play(api.view(early) ?? item.identifier, {
        ...joinable(item, this.#list.repeats),
        ...start,
      });
    } finally {
      events.off('requested', onRequested);
    }
    return resultOf(move);
  }

  /** While offline, wait and do not skip. An open play lets any later call supersede this. */
  async #waitUntilOnline(item: QueueItem, move: Move): Promise<void> {
    const { playback, settings } = this.#core;
    const { signal } = playback.openPlay(item.identifier, item.options);
    this.#select(item);
    move.superseded = signal;
    await new Retries(settings.retry).whenOnline(signal);
  }

  #after({ kind }: Move): number | undefined {
    return this.#list.neighbour(this.#list.target!, kind === 'back' ? -1 : 1);
  }

  #isOver(move: Move): boolean {
    return move !== this.#move || !!move.superseded?.aborted;
  }

  #giveUp(last: Partial<FailureReason>, failures: Failure[]): never {
    this.#move = this.#list.target = undefined;
    this.rules?.moved();
    this.error = `Nothing in the queue would play: ${last.error}`;
    throw new RequestError({ ...causeIn(last), error: this.error }, failures);
  }

  #arrive(track: Track): void {
    const { events, starts, nextTrack } = this.#core;
    const item = this.#list.items[(this.#list.cursor = this.#list.target!)];
    if (item) starts.markStarted(item);
    this.#move = this.#list.target = this.error = undefined;
    this.#track = track;
    this.#state = 'playing';
    this.rules?.moved();
    nextTrack.restart();
    events.emit('queue-changed', {});
  }

  #isOwn(track: Track | undefined): boolean {
    const { api, playback } = this.#core;
    const { items, cursor } = this.#list;
    if (!track || track !== playback.current) return false;
    return track === this.#track || track === api.find(items[cursor]?.identifier);
  }

  #failed(track: Track): void {
    if (!this.#isOwn(track) || track.isUsable || this.#state !== 'playing') return;
    this.#state = 'paused';
    if (environment.isOnline()) this.#moveOn(() => this.#list.neighbour(this.#list.cursor, 1));
  }

  /** Plays the next item, unless a play, pause or stop comes first, as from an app's listener. */
  #moveOn(nextIndex: () => number | undefined): void {
    const { playback, nextTrack } = this.#core;
    const { superseded } = playback;
    const moveOn = async (): Promise<void> => {
      // Let the app's listeners run first.
      await Promise.resolve();
      const index = nextIndex();
      const isOverruled = !!playback.pending || superseded.aborted;
      if (index !== undefined && !isOverruled) await this.go(index, 'follow');
    };
    if (!nextTrack.stopsAtEnd) nextTrack.handOver(moveOn).catch(ignore);
  }
}
