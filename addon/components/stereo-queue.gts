import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import type { Queue, QueueItem, Repeat, Stereo } from '../index';
import '../-private/components/theme.css';
import type { WordArgs } from '../-private/components/args';
import Button from '../-private/components/button';
import Icon, { type IconName } from '../-private/components/icon';
import queueMarks from '../-private/components/queue/queue-marks';
import QueueRow, { titleOf } from '../-private/components/queue/queue-row';
import rowDrag from '../-private/components/queue/row-drag';
import { withEnglish, type Words } from '../-private/components/words';
import '../-private/components/rows.css';
import './stereo-queue.css';

export interface StereoQueueSignature {
  Element: HTMLDivElement;
  Args: WordArgs & {
    /** `false` leaves out the "Shuffle" button. */
    shuffle?: boolean;
    /** `false` leaves out the "Repeat" button. */
    repeat?: boolean;
  };
  /** A row's own content, in place of its artwork and titles. It may hold links and buttons. */
  Blocks: { default: [item: QueueItem] };
}

const REPEATS = {
  off: { icon: 'repeat', word: 'repeatOff', next: 'all' },
  all: { icon: 'repeat', word: 'repeatAll', next: 'one' },
  one: { icon: 'repeatOne', word: 'repeatOne', next: 'off' },
} as const satisfies Record<Repeat, { icon: IconName; word: keyof Words; next: Repeat }>;

/** Calls back whenever a new value has been rendered. */
const afterRender = modifier((_: Element, [callback, _value]: [() => void, unknown]) => callback());

/** The items of `stereo.queue`, to play, move and remove. */
export default class StereoQueue extends Component<StereoQueueSignature> {
  @service declare private stereo: Stereo;

  @tracked private statusText: string | undefined;
  @tracked private showsPlayed = false;

  /** Focused after an edit renders, since a moved or removed row loses the focus. */
  #nextFocus: HTMLElement | null | undefined;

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

  /** Moving an item to or from above this index would fold one away unheard. */
  private get firstMovable(): number {
    return this.foldsPlayed ? this.queue.index + 1 : 0;
  }

  @cached
  private get rows(): readonly QueueItem[] {
    return this.queue.items.slice(this.foldedCount);
  }

  /** The latest first. */
  private get played(): readonly QueueItem[] {
    return this.queue.items.slice(0, this.foldedCount).reverse();
  }

  private get playedLabel(): string {
    return this.words.playedItems(this.foldedCount);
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
    return items.slice(index + 1).length < 2;
  }

  private restoreFocus = (): void => {
    this.#nextFocus?.focus();
    this.#nextFocus = undefined;
  };

  /** The current item resumes instead of restarting. */
  private play = (item: QueueItem): void => {
    const { queue } = this;
    void (item === queue.current ? queue.playCurrent() : queue.play(queue.items.indexOf(item)));
  };

  /** `from` and `to` are indexes of rows. */
  private move = (from: number, to: number): void => {
    const { queue, words, rows, foldedCount, firstMovable } = this;
    const target = Math.max(to, firstMovable - foldedCount);
    if (from + foldedCount < firstMovable || target === from) return;
    queue.move(from + foldedCount, target + foldedCount);
    this.statusText = words.moved(titleOf(rows[from]!, words), target + 1, rows.length);
  };

  private moveBy = (item: QueueItem, by: number, { currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    const from = this.rows.indexOf(item);
    if (from < 0 || !this.rows[from + by]) return;
    if (button.matches(':focus')) this.#nextFocus = button;
    this.move(from, from + by);
  };

  private remove = (item: QueueItem, { currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    const index = this.queue.items.indexOf(item);
    if (index < 0) return;
    if (button.matches(':focus')) this.#nextFocus = nextFocusOf(button);
    this.queue.remove(index);
    this.statusText = this.words.removed(titleOf(item, this.words));
  };

  private shuffle = (): void => {
    this.queue.shuffle();
    this.statusText = this.words.shuffled;
  };

  private togglePlayed = (): void => void (this.showsPlayed = !this.showsPlayed);

  private switchRepeat = (): void => {
    this.queue.repeat = REPEATS[this.queue.repeat].next;
    this.statusText = this.repeat.label;
  };

  <template>
    <div
      class="stereo stereo-queue"
      role="group"
      aria-label={{this.words.queue}}
      tabindex="-1"
      ...attributes
      {{afterRender this.restoreFocus this.queue.items}}
    >
      {{#if this.rows.length}}
        <div class="stereo-queue-tools">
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
        <ol
          class="stereo-rows {{if this.foldsPlayed 'stereo-up-next'}}"
          {{rowDrag this.move}}
          {{queueMarks this.rows this.queue.current isFixed=this.foldsPlayed}}
        >
          {{#each this.rows as |item|}}
            <QueueRow
              @item={{item}}
              @words={{this.words}}
              @onPlay={{this.play}}
              @onMove={{this.moveBy}}
              @onRemove={{this.remove}}
              @hasOwnContent={{has-block}}
            >{{yield item}}</QueueRow>
          {{/each}}
        </ol>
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
          <ol class="stereo-rows stereo-played">
            {{#each this.played as |item|}}
              <QueueRow
                @item={{item}}
                @words={{this.words}}
                @onPlay={{this.play}}
                @onRemove={{this.remove}}
                @hasOwnContent={{has-block}}
              >{{yield item}}</QueueRow>
            {{/each}}
          </ol>
        {{/if}}
      {{/if}}
      <div class="stereo-unseen" role="status">{{this.statusText}}</div>
    </div>
  </template>
}

/** Where the focus goes after a removal: a neighbour's "Remove" button, or else the list. */
function nextFocusOf(button: HTMLElement): HTMLElement | null {
  const row = button.closest('li')!;
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  return neighbour?.querySelector('.stereo-remove') ?? row.closest('.stereo-queue');
}
