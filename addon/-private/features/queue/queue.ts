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

/** A list of things to play one after another. It decides their order, and nothing else. */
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

  get items(): readonly QueueItem[] {
    return this.#list.items;
  }

  /** The index of the item that is playing or played last; -1 before the first. */
  get index(): number {
    return Math.floor(this.#list.cursor);
  }

  /** The item that is playing or played last, unless it has been removed. */
  get current(): QueueItem | undefined {
    return this.items[this.#list.cursor];
  }

  /** Why the queue stopped, if nothing left in it would play. */
  get error(): string | undefined {
    return this.#navigator.error;
  }

  /** For how many milliseconds each item fades into the next. With 0 they are joined with no gap. */
  get crossfade(): number {
    return this.overlap;
  }

  set crossfade(ms: number | string) {
    batch(() => (this.overlap = Math.max(0, toNumber(ms) ?? this.overlap)));
    this.#core.nextTrack.review();
  }

  /** With `all` the first item follows the last, and with `one` an item that ends plays again. */
  get repeat(): Repeat {
    return this.#list.repeat;
  }

  set repeat(repeat: Repeat) {
    if (!REPEATS.includes(repeat))
      throw new RangeError(`queue.repeat takes "off", "all" or "one", and got ${String(repeat)}`);
    this.#edit((list) => (list.repeat = repeat));
  }

  get hasNext(): boolean {
    return this.#list.neighbour(this.#list.cursor, 1) !== undefined;
  }

  get hasPrevious(): boolean {
    return this.#list.neighbour(this.#list.cursor, -1) !== undefined;
  }

  get canGoBack(): boolean {
    return this.hasPrevious || !!this.#seekableTrack;
  }

  /** Whether an item for this audio is still to come. */
  has(identifier: Identifier): boolean {
    return this.#keys.isToCome(identifier);
  }

  /** Adds an item at the end. Under `upNext`, one that is still to come stays where it is. */
  add(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit(() => this.#policy.add({ identifier, options }));
  }

  /** Adds an item straight after the current one. Under `upNext`, it moves there. */
  addNext(identifier: Identifier, options: LoadOptions = {}): void {
    this.#edit(() => this.#policy.addNext({ identifier, options }));
  }

  /**
   * Sets the list and its `index`, and starts and stops nothing. Without an `index`, the current
   * item stays current if it is among the items.
   */
  replace(items: readonly GivenQueueItem[], { index }: { index?: number } = {}): void {
    this.#edit((list) => {
      const given = toItems('replace', items, list.items);
      const at = toIndex(index ?? this.#keys.indexOf(this.current?.identifier, given), given);

      this.#policy.replace(given, at < 0 ? BEFORE_THE_FIRST : at);
      this.#navigator.replaced();
    });
  }

  /** The item that is playing plays on, and is followed by the one after it. */
  remove(index: number): void {
    this.#edit((list) => list.remove(this.#check(index)));
  }

  move(from: number, to: number): void {
    this.#edit((list) =>
      list.move(this.#check(from), Math.max(0, Math.trunc(toNumber(to) ?? from))),
    );
  }

  /** Puts the items that are still to come in another order, at random. */
  shuffle(): void {
    this.#edit((list) =>
      list.shuffle(Math.max(list.cursor, this.#navigator.origin), () => environment.random()),
    );
  }

  clear(): void {
    this.#edit((list) => {
      list.clear();
      this._clearCount++;
    });
  }

  /** Plays the item at `index`, or resumes. A failed item is skipped unless part-played. */
  play(index?: number): Promise<LoadResult> {
    const navigator = this.#navigator;
    return untracked(() =>
      toNumber(index) === undefined
        ? navigator.resume()
        : navigator.go(this.#check(index!), 'jump'),
    );
  }

  /** Starts the first of these items. The rest follow, and then whatever they interrupted. */
  playNow(items: readonly GivenQueueItem[]): Promise<LoadResult> {
    const given = toItems('playNow', items);
    const first = given.length ? this.#edit(() => this.#policy.putAtPlace(given)) : undefined;
    return untracked(() => this.#navigator.go(first, 'interpose'));
  }

  /** Resumes `current`, even if that has ended or another item is loading. */
  playCurrent(): Promise<LoadResult> {
    return untracked(() => this.#navigator.resumeAt(this.#list.cursor));
  }

  /** At either end of the queue these do nothing. */
  next(): Promise<LoadResult> {
    return untracked(() =>
      this.#navigator.go(this.#list.neighbour(this.#navigator.origin, 1), 'forward'),
    );
  }

  previous(): Promise<LoadResult> {
    return untracked(() =>
      this.#navigator.go(this.#list.neighbour(this.#navigator.origin, -1), 'back'),
    );
  }

  /** For a "Previous" button: restarts the item, or in its first 3 s goes one back. */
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
