import { environment } from '../../engine/environment';
import type { Track } from '../../track/track';
import type { QueueItem, Selection } from '../../types';
import { Album } from './album';
import type { MoveKind, MoveRules } from './navigator';
import { itemOf } from './played-item';
import { QueuePolicy, type QueueParts } from './policy';
import type { QueueCursor } from './queue-list';

const MAX_PLAYED = 50;

/** A move of these kinds goes to whatever is next, and not to an item that the listener chose. */
const ONWARD: readonly MoveKind[] = ['follow', 'forward', 'resume'];

/** The older item, with the options that the newer one gives. */
function merged(older: QueueItem, { options }: QueueItem): QueueItem {
  const metadata = { ...older.options.metadata, ...options.metadata };
  return { ...older, options: { ...older.options, position: undefined, ...options, metadata } };
}

/** The policy under `upNext`: every file that is played is in the queue, once. */
export class UpNext extends QueuePolicy implements MoveRules {
  readonly #selections = new WeakMap<QueueItem, Selection>();
  #album = new Album();

  constructor(parts: QueueParts) {
    super(parts);
    const { core, navigator } = parts;
    navigator.rules = this;
    core.selector.fallback = () => this.#selection();
    core.events.on('audio-played', ({ track }) => this.#claim(track));
    // A file of unknown length counts as a station until its length is known.
    core.events.on('audio-duration-changed', ({ track }) => {
      if (track.isPlaying && !navigator.ownsCurrent) this.#claim(track);
    });
    // `replace` may have left out the file that is playing.
    core.events.on('audio-ended', ({ track }) => {
      if (!navigator.ownsCurrent && this.#claim(track)) navigator.ended(track);
    });
  }

  override add(item: QueueItem): void {
    const { keys, list } = this.parts;
    this.#showWhatIsNext();
    const index = keys.indexOf(item.identifier);
    if (index <= list.cursor && !this.#isUnfinished(index)) super.add(this.#takeOut(item));
  }

  override addNext(item: QueueItem): void {
    const { keys, navigator } = this.parts;
    this.#showWhatIsNext();
    const index = keys.indexOf(item.identifier);
    const isLoading = navigator.isMoving && index === navigator.origin;
    if (!isLoading && !this.#isUnfinished(index)) super.addNext(this.#takeOut(item));
  }

  override putAtPlace(items: readonly QueueItem[]): number {
    // A file that is played by itself after the album's end is no longer part of it.
    if (this.#hasPlayedOut) this.#album = new Album();
    const taken = this.parts.keys.distinct(items).map((item) => this.#takeOut(item));
    if (taken.length > 1) this.#album = new Album(taken);
    return super.putAtPlace(taken);
  }

  override albumIndexOf(item: QueueItem): number | undefined {
    return this.#album.indexOf(item);
  }

  override setAlbumIndex(item: QueueItem, index: number | undefined): void {
    this.#album.set(item, index);
  }

  /** Played items are history, so only an album starts again. */
  startOver(): number | undefined {
    const { list } = this.parts;
    const items = this.#album.itemsIn(list.items);
    if (items.length < 2 || !items.includes(list.items[list.cursor]!)) return undefined;
    this.parts.changed();
    return this.putAtPlace(items);
  }

  /** Of two items for the same audio, this keeps the current one, or else one that is to come. */
  override replace(items: readonly QueueItem[], cursor: QueueCursor): void {
    const { core, keys } = this.parts;
    const before = this.#itemToPlay;
    const playedCount = Math.ceil(cursor);
    const [played, rest] = [items.slice(0, playedCount), items.slice(playedCount)];
    const kept = new Set(keys.distinct([...rest, ...played.reverse()]));
    const dropped = played.filter((item) => !kept.has(item)).length;
    super.replace(
      items.filter((item) => kept.has(item)),
      cursor - dropped,
    );
    this.#dropOldest();
    // The listener closed the bar on another episode than this.
    const after = this.#itemToPlay;
    if (after && keys.indexOf(before?.identifier, [after]) < 0) core.selector.setDismissed(false);
  }

  /** An unheard item must not land among the played ones, nor a played one come again. */
  override indexToPutBack(index: number, wasPlayed: boolean): number {
    const { cursor, repeat } = this.parts.list;
    if (repeat === 'all') return index;
    return wasPlayed ? Math.min(index, Math.ceil(cursor)) : Math.max(index, Math.floor(cursor) + 1);
  }

  /** Offline, the first stored item goes ahead of those that are not. */
  override firstToTry(index: number): number {
    const { core, list } = this.parts;
    if (environment.isOnline() || index <= list.cursor) return index;
    const isStored = ({ identifier }: QueueItem): boolean =>
      core.cache.records.expand(identifier)[0].some(({ url }) => core.extensions.copies?.has(url));
    return Math.max(
      index,
      list.items.findIndex((item, at) => at >= index && isStored(item)),
    );
  }

  hasDetour(index: number, kind: MoveKind): boolean {
    return ONWARD.includes(kind) && this.firstToTry(index) !== index;
  }

  steer(index: number, kind: MoveKind): number {
    const { core, list } = this.parts;
    const item = list.items[index]!;
    if (kind === 'jump' && index !== list.cursor) {
      list.remove(index);
      this.parts.changed();
      return super.putAtPlace([item]);
    }
    // An episode that the listener skips, or steps back from, is resumed if it comes again.
    const { unfinished } = this;
    const isLeft = unfinished && unfinished !== item && unfinished.options.remember !== false;
    if (isLeft) core.starts.markInterrupted(unfinished);
    if (this.hasDetour(index, kind)) {
      list.move(this.firstToTry(index), index);
      this.parts.changed();
    }
    return index;
  }

  /** A jump puts its item ahead of the interrupted one, which must not start in its place. */
  maySkip(kind: MoveKind): boolean {
    return kind !== 'jump';
  }

  moved(): void {
    const { core, keys } = this.parts;
    const { current } = core.playback;
    // A file plays on if the item that it made way for has failed.
    if (current?.isPlaying && keys.isToCome(current.identifier)) this.#claim(current);
    this.#dropOldest();
  }

  /** Makes the current track the current item, if it is a file. Returns whether the list changed. */
  #claim(track: Track): boolean {
    const { core, keys, list, navigator } = this.parts;
    const isFile = !!track.adapter && !track.adapter.sound.isLive && !track.isPreview;
    if (!isFile || track !== core.playback.current || navigator.isMoving) return false;
    const item = itemOf(track);
    if (keys.indexOf(item.identifier) === list.cursor) return false;

    navigator.arriveAt(this.putAtPlace([item]), track);
    this.parts.changed();
    return true;
  }

  /** Call before an `add`, which should show in a bar that was closed or has played out. */
  #showWhatIsNext(): void {
    const { core, keys, list } = this.parts;
    const { selector, playback } = core;
    const hasPlayedOut = this.#hasPlayedOut && !playback.pending;
    if (hasPlayedOut && keys.indexOf(selector.selection?.identifier) === list.cursor)
      selector.release();
    selector.setDismissed(false);
  }

  get #hasPlayedOut(): boolean {
    const { list, navigator } = this.parts;
    return navigator.hasEnded && list.following === undefined;
  }

  #isUnfinished(index: number): boolean {
    return index === this.parts.list.cursor && !!this.unfinished;
  }

  /** Removes the list's own item for this audio, if it has one. Gives what to insert in its place. */
  #takeOut(item: QueueItem): QueueItem {
    const { keys, list } = this.parts;
    const index = keys.indexOf(item.identifier);
    const older = list.items[index];
    if (!older) return item;
    list.remove(index);
    const newer = merged(older, item);
    this.#album.set(newer, this.#album.indexOf(older));
    return newer;
  }

  /** With `repeat` set to `all`, the played items are still to come. */
  #dropOldest(): void {
    const { list } = this.parts;
    const excess = Math.ceil(list.cursor) - MAX_PLAYED;
    if (excess <= 0 || list.repeat === 'all') return;
    this.#album.keep(list.items.slice(0, excess));
    list.removeFirst(excess);
    this.parts.changed();
  }

  /** The item that `queue.play()` would start. */
  get #itemToPlay(): QueueItem | undefined {
    const { list, navigator } = this.parts;
    const current = navigator.hasEnded ? undefined : list.items[list.cursor];
    return current ?? list.items[Math.floor(list.cursor) + 1];
  }

  #selection(): Selection | undefined {
    const item = this.#itemToPlay;
    if (!item) return undefined;
    if (!this.#selections.has(item))
      this.#selections.set(item, this.parts.navigator.selectionOf(item));
    return this.#selections.get(item);
  }
}
