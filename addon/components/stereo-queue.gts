import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import type { Queue, QueueItem, Repeat, Stereo } from '../index';
import '../-private/components/theme.css';
import type { WordArgs } from '../-private/components/args';
import Button from '../-private/components/button';
import Icon, { type IconName } from '../-private/components/icon';
import { titleOf, type RowActions } from '../-private/components/queue/queue-row';
import QueueRows from '../-private/components/queue/queue-rows';
import { Removal } from '../-private/components/queue/removal';
import type { FocusRequest } from '../-private/components/queue/row-window';
import singleTap from '../-private/components/queue/single-tap';
import { withEnglish, type Words } from '../-private/components/words';
import '../-private/components/rows.css';
import './stereo-queue.css';

/** The arguments and the blocks of `<StereoQueue>`. */
export interface StereoQueueSignature {
  /** The `group` that holds the list and its buttons. */
  Element: HTMLDivElement;
  /** Its words, and which buttons it has. The items come from `stereo.queue`. */
  Args: WordArgs & {
    /** `false` leaves out the "Shuffle" button. */
    shuffle?: boolean;
    /** `false` leaves out the "Repeat" button. */
    repeat?: boolean;
  };
  /** Content of your own for each row. */
  Blocks: {
    /**
     * Replaces a row's artwork and titles, and is given its item. A press on it plays the row,
     * except on its own links, buttons and fields. It should keep no state of its own, since a
     * queue of over 50 items renders only the rows near the view.
     */
    default: [item: QueueItem];
  };
}

const REPEATS = {
  off: { icon: 'repeat', word: 'repeatOff', next: 'all' },
  all: { icon: 'repeat', word: 'repeatAll', next: 'one' },
  one: { icon: 'repeatOne', word: 'repeatOne', next: 'off' },
} as const satisfies Record<Repeat, { icon: IconName; word: keyof Words; next: Repeat }>;

/** A press on one of these may put another control under the finger. */
const EDITS = '.stereo-item, .stereo-edits, .stereo-undo';

/** Characters of a title in the words beside "Undo". */
const MAX_TITLE = 40;

/** What the last edit did. */
interface Notice {
  text: string;
  removal?: Removal;
  clearCount: number;
}

/**
 * Lists `stereo.queue`, to play, move and remove its items. A row is named by its `metadata.title`,
 * or else by its file's name. The item that is being heard, or was heard last, has `aria-current`.
 * Under `upNext` the list begins with that item, and a button unfolds the played ones.
 *
 * - A press on a row plays it. A double tap counts as one press.
 * - A row is dragged by its grip, with a mouse or a finger. Escape cancels the drag.
 * - "Move up", "Move down" and "Remove" keep the keyboard's place in the list, and are announced.
 * - A removal offers "Undo", until the next removal or a clear. Ctrl+Z or ⌘Z does the same.
 * - Two buttons above the list shuffle it, and set whether it repeats.
 *
 * It takes the CSS properties of `<StereoPlayer>`, among them `--stereo-list-height`.
 */
export default class StereoQueue extends Component<StereoQueueSignature> {
  @service declare private stereo: Stereo;

  @tracked private lastNotice: Notice | undefined;
  @tracked private showsPlayed = false;
  @tracked private focus: FocusRequest<QueueItem> | undefined;

  @cached
  private get words(): Words {
    return withEnglish(this.args.words);
  }

  private get queue(): Queue {
    return this.stereo._queue;
  }

  /** Under `upNext`, the played items are folded away, unless `repeat` will bring them back. */
  private get foldsPlayed(): boolean {
    return this.queue._isUpNext && this.queue.repeat !== 'all';
  }

  private get foldedCount(): number {
    const { current, index } = this.queue;
    return this.foldsPlayed ? index + (current ? 0 : 1) : 0;
  }

  /** Moving a row to or from above this index would fold an item away unheard. */
  private get firstMovable(): number {
    return this.foldsPlayed && this.queue.current ? 1 : 0;
  }

  @cached
  private get rows(): readonly QueueItem[] {
    const { items } = this.queue;
    return this.foldedCount ? items.slice(this.foldedCount) : items;
  }

  /** The latest first. */
  @cached
  private get played(): readonly QueueItem[] {
    return this.queue.items.slice(0, this.foldedCount).reverse();
  }

  private get playedLabel(): string {
    return this.words.playedItems(this.foldedCount);
  }

  private get isUnfolded(): boolean {
    return this.showsPlayed && this.foldedCount > 0;
  }

  private get hasTools(): boolean {
    return this.hasShuffle || this.hasRepeat;
  }

  private get hasShuffle(): boolean {
    return this.args.shuffle !== false;
  }

  private get hasRepeat(): boolean {
    return this.args.repeat !== false;
  }

  private get repeat(): { icon: IconName; label: string; isOn: boolean } {
    const { icon, word } = REPEATS[this.queue.repeat];
    return { icon, label: this.words[word], isOn: this.queue.repeat !== 'off' };
  }

  private get hasNothingToShuffle(): boolean {
    const { items, index } = this.queue;
    return items.length - (index + 1) < 2;
  }

  /** A clear may be a logout, which must leave no title behind. */
  private get notice(): Notice | undefined {
    return this.lastNotice?.clearCount === this.queue._clearCount ? this.lastNotice : undefined;
  }

  /** The last removal, while it can be undone. */
  private get removal(): Removal | undefined {
    const removal = this.notice?.removal;
    return removal?.canUndo ? removal : undefined;
  }

  private get removedText(): string | undefined {
    return this.removal && this.words.removed(shortened(titleOf(this.removal.item, this.words)));
  }

  private readonly rowActions: RowActions = {
    play: (item) => {
      const { queue } = this;
      // The current item resumes instead of restarting.
      void (item === queue.current ? queue.playCurrent() : queue.play(queue.items.indexOf(item)));
    },

    moveBy: (item, by, event) => {
      const target = this.rows[this.rows.indexOf(item) + by];
      if (!target) return;
      if (hasFocus(event)) this.focusRow(item, by < 0 ? '.stereo-move-up' : '.stereo-move-down');
      this.move(item, target);
    },

    remove: (item, event) => {
      if (!this.queue.items.includes(item)) return;
      const list = this.rows.includes(item) ? this.rows : this.played;
      const index = list.indexOf(item);
      const neighbour = list[index + 1] ?? list[index - 1];
      // The rows must not scroll under a pointer.
      const scrolls = !(event as MouseEvent).detail;
      if (hasFocus(event) && neighbour) this.focusRow(neighbour, '.stereo-remove', scrolls);
      else if (hasFocus(event)) focusQueue(event);
      this.announce(this.words.removed(titleOf(item, this.words)), new Removal(this.queue, item));
    },
  };

  /** Gives the item the place of `target`. */
  private move = (item: QueueItem, target: QueueItem): void => {
    const { queue, words, rows, foldedCount, firstMovable } = this;
    const from = rows.indexOf(item);
    const to = Math.max(rows.indexOf(target), firstMovable);
    if (from < firstMovable || to === from) return;
    queue.move(from + foldedCount, to + foldedCount);
    this.announce(words.moved(titleOf(item, words), to + 1, rows.length));
  };

  private undo = (event: Event): void => {
    const { removal, words } = this;
    if (!removal) return;
    const { item } = removal;
    removal.undo();
    this.lastNotice = undefined;
    this.announce(words.restored(titleOf(item, words)));
    if (this.isUnfolded || this.rows.includes(item)) this.focusRow(item, '.stereo-item');
    else focusQueue(event);
  };

  /** In a long list, the "Undo" button is too many presses of Tab away. */
  private undoByKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, shiftKey, altKey, target } = event;
    const isUndo = key.toLowerCase() === 'z' && (ctrlKey || metaKey) && !shiftKey && !altKey;
    if (!isUndo || !this.removal || (target as Element).matches(':read-write')) return;
    event.preventDefault();
    this.undo(event);
  };

  private shuffle = (): void => {
    this.queue.shuffle();
    this.announce(this.words.shuffled);
  };

  private togglePlayed = (): void => void (this.showsPlayed = !this.showsPlayed);

  private switchRepeat = (): void => {
    this.queue.repeat = REPEATS[this.queue.repeat].next;
    this.announce(this.repeat.label);
  };

  /** Only another removal takes the place of one that can be undone. */
  private announce(text: string, removal = this.notice?.removal): void {
    this.lastNotice = { text, removal, clearCount: this.queue._clearCount };
  }

  private focusRow(item: QueueItem, selector: string, scrolls = true): void {
    this.focus = { item, selector, scrolls, done: () => (this.focus = undefined) };
  }

  <template>
    {{! template-lint-disable no-invalid-interactive }}
    <div
      class="stereo stereo-queue {{if this.isUnfolded 'stereo-unfolded'}}"
      role="group"
      aria-label={{this.words.queue}}
      tabindex="-1"
      ...attributes
      {{singleTap EDITS}}
      {{on "keydown" this.undoByKey}}
    >
      {{#if this.rows.length}}
        {{#if this.hasTools}}<div class="stereo-queue-tools">
            {{#if this.hasShuffle}}<Button
                @icon="shuffle"
                @label={{this.words.shuffle}}
                @isDisabled={{this.hasNothingToShuffle}}
                @onPress={{this.shuffle}}
              />{{/if}}
            {{#if this.hasRepeat}}<Button
                class={{if this.repeat.isOn "stereo-repeats"}}
                @icon={{this.repeat.icon}}
                @label={{this.repeat.label}}
                @onPress={{this.switchRepeat}}
              />{{/if}}
          </div>
        {{/if}}
        <QueueRows
          class={{if this.foldsPlayed "stereo-up-next"}}
          @items={{this.rows}}
          @current={{this.queue.current}}
          @focus={{this.focus}}
          @firstMovable={{this.firstMovable}}
          @hasOwnContent={{has-block}}
          @words={{this.words}}
          @actions={{this.rowActions}}
          @onDrop={{this.move}}
          as |item|
        >{{yield item}}</QueueRows>
      {{else}}
        <div class="stereo-empty">{{this.words.emptyQueue}}</div>
      {{/if}}
      {{#if this.foldedCount}}
        <button
          type="button"
          class="stereo-fold"
          aria-expanded={{if this.showsPlayed "true" "false"}}
          {{on "click" this.togglePlayed}}
        >
          {{this.playedLabel}}<Icon @name="expand" />
        </button>
        {{#if this.showsPlayed}}
          <QueueRows
            class="stereo-played"
            @items={{this.played}}
            @focus={{this.focus}}
            @hasOwnContent={{has-block}}
            @words={{this.words}}
            @actions={{this.rowActions}}
            as |item|
          >{{yield item}}</QueueRows>
        {{/if}}
      {{/if}}
      {{#if this.removal}}
        <div class="stereo-removed">
          <span>{{this.removedText}}</span>
          <button
            type="button"
            class="stereo-undo"
            aria-keyshortcuts="Control+Z Meta+Z"
            {{on "click" this.undo}}
          >{{this.words.undo}}</button>
        </div>
      {{/if}}
      <div class="stereo-unseen" role="status">{{this.notice.text}}</div>
    </div>
  </template>
}

const hasFocus = ({ currentTarget }: Event): boolean =>
  (currentTarget as Element).matches(':focus');

/** A long title would leave a phone no room for the list. */
function shortened(title: string): string {
  const letters = [...title];
  return letters.length > MAX_TITLE ? `${letters.slice(0, MAX_TITLE).join('').trimEnd()}…` : title;
}

/** For when no row is left to take the focus. */
function focusQueue({ currentTarget }: Event): void {
  (currentTarget as Element).closest<HTMLElement>('.stereo-queue')!.focus({ preventScroll: true });
}
