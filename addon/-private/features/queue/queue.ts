import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import type { PlayOrder } from '../../playback/next-track/next-track';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import type { GivenQueueItem, QueueItem, Repeat } from '../../types';
import { nextMicrotask } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { tracked, untracked } from '../../utils/tracking';
import type { LoadResult } from '../../versions/types';
import { toIndex, toItems } from './given-items';
import { ItemKeys } from './item-keys';
import { QueueNavigator } from './navigator';
import { QueuePolicy, type Collaborators } from './policy';
import { BEFORE_THE_FIRST, QueueList } from './queue-list';
import { UpNext } from './up-next';

const REPEATS: readonly Repeat[] = ['off', 'all', 'one'];
/** A host that is down should not be asked for the whole of a long queue. */
const MAX_UPCOMING = 5;
/** Milliseconds into an item within which going back goes to the one before. */
const JUST_BEGUN = 3000;

/**
 * `stereo.queue`: a list of things to play one after another. All of its state is tracked.
 *
 * An edit starts and stops nothing, and fires `queue-changed`. An index that has no item is a
 * `RangeError`. A method that plays resolves with the same result as `stereo.play`.
 *
 * - **Moving on.** The queue goes on when its own item ends or fails for good, unless a listener
 *   for `audio-ended` pauses or plays something else. It waits at an end that the sleep timer was
 *   set to, or that was reached by a seek while paused. Play then goes on with the next item.
 * - **Where an item starts.** It starts at its option `position`, unless it has done so once and
 *   has a remembered place. Next comes that place, and then its `skipStart`, 0 or the live edge.
 *   That holds even if it was heard earlier. Only `play()`, `playCurrent()`, and the return to an
 *   item that `playNow` or Up Next has interrupted, resume where it was paused.
 * - **Preloading.** The next item loads once under five minutes are left, which changes nothing
 *   that the listener sees. If that fails, the app is not told, and the item is tried again near
 *   its turn. Its turn begins 1.5 s before the end of the one before.
 * - **Joins.** `audio-ended` comes first, and then the next item's `current-sound-changed` and
 *   `audio-played`. A station, an app's own connection and a cast start only after that end.
 * - **Failures.** An item that fails in its turn fires `audio-load-error`, and is skipped. One that
 *   is part-heard and that the listener asked for is not, and keeps its place. If nothing left will
 *   play, the call rejects, and the selection goes back to the item that the listener was on.
 * - **Offline.** Nothing is skipped. The queue waits with `stereo.isLoading` true, and goes on with
 *   the network, unless the listener has paused or asked for something else.
 */
export class Queue {
  /** @internal A clear also ends the offer to undo a removal. */
  @tracked _clearCount = 0;
  @tracked private overlap = 0;
  readonly #core: Collaborators;
  readonly #list = new QueueList();
  readonly #keys: ItemKeys;
  readonly #navigator: QueueNavigator;
  #policy: QueuePolicy;
  readonly #order: PlayOrder = {
    upcoming: () => this.#upcoming(),
    crossfade: () => this.crossfade,
    repeats: () => this.#list.repeats,
    playFollowing: () =>
      this.#navigator.ownsCurrent ? this.#navigator.playFollowing() : undefined,
  };
  #isChangeDue = false;

  /** @internal */
  constructor(core: Collaborators) {
    this.#core = core;
    const list = this.#list;
    const keys = (this.#keys = new ItemKeys(core.cache.records, list));
    const navigator = (this.#navigator = new QueueNavigator(core, list));
    const parts = { core, list, keys, navigator, changed: () => this.#changed() };
    this.#policy = new QueuePolicy(parts);
    core.events.on('configured', () => {
      if (core.settings.config.upNext && !this._isUpNext) this.#policy = new UpNext(parts);
    });
  }

  /** The whole list in order, with the items that have been played. */
  get items(): readonly QueueItem[] {
    return this.#list.items;
  }

  /**
   * The index of `current`, which follows it through edits. It is -1 before the first item. Once
   * `current` is removed, it is that of the item before. A move that fails or is cancelled does not
   * change it.
   */
  get index(): number {
    return Math.floor(this.#list.cursor);
  }

  /**
   * The item that is playing or played last. It is `undefined` at first, and once that is removed.
   */
  get current(): QueueItem | undefined {
    return this.items[this.#list.cursor];
  }

  /** Why the queue stopped, if nothing left in it would play. An edit or a good start clears it. */
  get error(): string | undefined {
    return this.#navigator.error;
  }

  /**
   * For how many milliseconds each item fades into the next, with equal power. It is 0 at first,
   * takes at most half of either item, and leaves `stereo.volume` alone. The first stays current
   * until it ends, so the next is already that far in at its `audio-played`. A pause or a seek in
   * the fade rewinds the next item.
   *
   * There is no fade at `next()` or `previous()`, between a book's parts, into a station or an
   * app's own connection, in a cast, on iOS, or under `alwaysUseSingleAudioElement`.
   */
  get crossfade(): number {
    return this.overlap;
  }

  set crossfade(ms: number | string) {
    batch(() => (this.overlap = Math.max(0, toNumber(ms) ?? this.overlap)));
    this.#core.nextTrack.review();
  }

  /**
   * `'off'` at first, `'all'` or `'one'`. Setting any other value is a `RangeError`. A queue that
   * repeats lets the browser's cache answer for its files, and does not fetch one that it still
   * holds.
   */
  get repeat(): Repeat {
    return this.#list.repeat;
  }

  set repeat(repeat: Repeat) {
    if (!REPEATS.includes(repeat))
      throw new RangeError(`queue.repeat takes "off", "all" or "one", and got ${String(repeat)}`);
    this.#edit((list) => (list.repeat = repeat));
  }

  /** Whether `next()` has an item to go to. */
  get hasNext(): boolean {
    return this.#list.neighbour(this.#list.cursor, 1) !== undefined;
  }

  /** Whether `previous()` has an item to go to. */
  get hasPrevious(): boolean {
    return this.#list.neighbour(this.#list.cursor, -1) !== undefined;
  }

  /** Whether `back()` has an item to go to, or one to start over. */
  get canGoBack(): boolean {
    return this.hasPrevious || !!this.#seekableTrack;
  }

  /** Whether an item for this audio is still to come. */
  has(identifier: Identifier): boolean {
    return this.#keys.isToCome(identifier);
  }

  /**
   * Adds an item at the end, with any options of `play`. Under `upNext`, one that is still to come
   * stays where it is.
   */
  add(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit(() => this.#policy.add({ identifier, options }));
  }

  /**
   * Adds an item straight after the current one. Under `upNext`, one that is listed moves there.
   */
  addNext(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit(() => this.#policy.addNext({ identifier, options }));
  }

  /**
   * Sets the whole list, and the `index` of its current item, or -1 for none. With no `index`, the
   * current item stays current if it is among the items.
   */
  replace(items: readonly GivenQueueItem[], { index }: { index?: number } = {}): void {
    this.#edit((list) => {
      const given = toItems('replace', items, list.items);
      const at = toIndex(index ?? this.#keys.indexOf(this.current?.identifier, given), given);

      this.#policy.replace(given, at < 0 ? BEFORE_THE_FIRST : at);
      this.#navigator.replaced();
    });
  }

  /** Takes an item out. If it is playing, it plays to its end, and the item after it follows. */
  remove(index: number): void {
    this.#edit((list) => list.remove(this.#check(index)));
  }

  /** Moves the item at `from` to the index `to`, which is kept within the list. */
  move(from: number, to: number): void {
    this.#edit((list) =>
      list.move(this.#check(from), Math.max(0, Math.trunc(toNumber(to) ?? from))),
    );
  }

  /** Puts the items that are still to come in a random order, never the one that they had. */
  shuffle(): void {
    this.#edit((list) =>
      list.shuffle(Math.max(list.cursor, this.#navigator.origin), () => environment.random()),
    );
  }

  /** Takes every item out. What is playing plays on. */
  clear(): void {
    this.#edit((list) => {
      list.clear();
      this._clearCount++;
    });
  }

  /**
   * Plays the item at `index`. Under `upNext`, that item moves up so that none is passed over, and
   * is not skipped if it fails.
   *
   * With no index, it goes on from where the queue is, even after `stereo.play` of something else.
   * After the last item has ended, it starts from the first, except under `upNext`. At an item's
   * end, `stereo.togglePause()`, `selection.play()` and the lock screen's Play do the same.
   */
  play(index?: number): Promise<LoadResult> {
    const navigator = this.#navigator;
    return untracked(() =>
      toNumber(index) === undefined
        ? navigator.resume()
        : navigator.go(this.#check(index!), 'jump'),
    );
  }

  /**
   * Starts the first of these items, and erases nothing. The rest follow, and then the item that
   * they interrupted, from where it was.
   */
  playNow(items: readonly GivenQueueItem[]): Promise<LoadResult> {
    const given = toItems('playNow', items);
    const first = given.length ? this.#edit(() => this.#policy.putAtPlace(given)) : undefined;
    return untracked(() => this.#navigator.go(first, 'interpose'));
  }

  /**
   * Goes on with `current`, even if that has ended or another item is loading. With no `current`,
   * it plays the item that is next.
   */
  playCurrent(): Promise<LoadResult> {
    return untracked(() => this.#navigator.resumeAt(this.#list.cursor));
  }

  /** Plays the item after the current one. If there is none, it does nothing. */
  next(): Promise<LoadResult> {
    return untracked(() =>
      this.#navigator.go(this.#list.neighbour(this.#navigator.origin, 1), 'forward'),
    );
  }

  /** Plays the item before the current one. If there is none, it does nothing. */
  previous(): Promise<LoadResult> {
    return untracked(() =>
      this.#navigator.go(this.#list.neighbour(this.#navigator.origin, -1), 'back'),
    );
  }

  /** For a "Previous" button: starts the item over, or within its first 3 s goes one back. */
  back(): Promise<LoadResult> {
    return untracked(() => {
      const track = this.#seekableTrack;
      const isUnderWay = !!this.#core.playback.pending;
      const start = track?.trim.start ?? 0;
      if (!track || isUnderWay || (this.hasPrevious && track.position - start < JUST_BEGUN))
        return this.previous();
      track.seek(start, 'audio-position-will-change');
      return Promise.resolve({ sound: this.#core.api.view(track), failures: [] });
    });
  }

  /** @internal */
  get _isUpNext(): boolean {
    return this.#policy instanceof UpNext;
  }

  /** @internal `current` has ended, and nothing has followed it. */
  get _hasEnded(): boolean {
    return this.#navigator.hasEnded;
  }

  /** @internal Under `upNext`, the item's index in the album that `playNow` was last given. */
  _albumIndexOf(item: QueueItem): number | undefined {
    return this.#policy.albumIndexOf(item);
  }

  /** @internal */
  _setAlbumIndex(item: QueueItem, index: number | undefined): void {
    this.#policy.setAlbumIndex(item, index);
  }

  /** @internal Under `upNext`, the item's audio may have been played or added since its removal. */
  _canPutBack(item: QueueItem): boolean {
    return !this._isUpNext || this.#keys.indexOf(item.identifier) < 0;
  }

  /** @internal Removes an item. Returns a function that puts it back, at or near an index. */
  _removeUndoably(index: number): (to: number) => void {
    const { api, playback, starts } = this.#core;
    const { items, cursor, target } = this.#list;
    const [item, track] = [items[index]!, playback.current];
    this.remove(index);

    return (to) =>
      this.#edit((list) => {
        const wasAskedFor = index === target;
        const isItsSound =
          (index === cursor && playback.current === track) ||
          (wasAskedFor &&
            this.#navigator.ownsCurrent &&
            playback.current === api.find(item.identifier));
        const isCurrent = isItsSound && !this.current;
        const wasPlayed =
          index === cursor ? starts.isFinished(item.identifier, item.options) : index < cursor;
        const at = isCurrent ? Math.ceil(list.cursor) : this.#policy.indexToPutBack(to, wasPlayed);

        list.insert(at, item);
        if (isCurrent) list.cursor = at;
        else if (wasPlayed && list.cursor === at - 0.5) list.cursor++;
        if (wasAskedFor && list.target === at - 0.5) list.target = at;
      });
  }

  /** @internal */
  _restore(items: QueueItem[], cursor: number, repeat: unknown, hasEnded: boolean): void {
    this.#list.repeat = REPEATS.find((known) => known === repeat) ?? 'off';
    this.#policy.replace(items, cursor);
    if (hasEnded) this.#navigator.restoreEnd();
    this.#core.nextTrack.follow(this.#order);
  }

  /** The current sound, if it is the queue's own and could be started over. */
  get #seekableTrack(): Track | undefined {
    const { current } = this.#core.playback;
    const sound = current?.adapter?.sound;
    return sound?.isSeekable && !sound.isLive && this.#navigator.ownsCurrent ? current : undefined;
  }

  #upcoming(): QueueItem[] {
    const list = this.#list;
    const upcoming: QueueItem[] = [];
    let index = this.#navigator.ownsCurrent ? list.following : undefined;
    if (index !== undefined) index = this.#policy.firstToTry(index);
    for (; index !== undefined && upcoming.length < MAX_UPCOMING; index = list.neighbour(index, 1))
      upcoming.push(list.items[index]!);
    return upcoming;
  }

  #check(index: number): number {
    if (this.items[index]) return Number(index);
    throw new RangeError(`The queue has no item at index ${index}`);
  }

  #edit<Result>(change: (list: QueueList) => Result): Result {
    const result = untracked(() => change(this.#list));
    this.#navigator.error = undefined;
    this.#changed();
    return result;
  }

  /** Fires one `queue-changed` for all the edits of a tick. */
  #changed(): void {
    const { events, nextTrack } = this.#core;
    if (this.#isChangeDue) return;
    this.#isChangeDue = true;
    nextMicrotask(() => {
      this.#isChangeDue = false;
      nextTrack.follow(this.#order);
      events.emit('queue-changed', {});
      events.trigger('queue-changed', {});
    });
  }
}
