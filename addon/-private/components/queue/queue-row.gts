import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { Metadata, QueueItem } from '../../../index';
import Artwork from '../parts/artwork';
import Button from '../button';
import Icon from '../icon';
import { bylineOf, nameOf } from '../titles';
import type { Words } from '../words';
import type { RowWindow } from './row-window';

export interface RowActions {
  play: (item: QueueItem) => void;
  moveBy: (item: QueueItem, by: number, event: Event) => void;
  remove: (item: QueueItem, event: Event) => void;
}

interface Signature {
  Args: {
    item: QueueItem;
    window: RowWindow<QueueItem>;
    current: QueueItem | undefined;
    /** The index of the first row that can be moved. Without it, none can. */
    firstMovable: number | undefined;
    /** Shows the block in place of the artwork and titles. */
    hasOwnContent: boolean;
    words: Words;
    actions: RowActions;
  };
  Blocks: { default: [] };
}

const metadataOf = ({ options }: QueueItem): Metadata => ({ ...options.metadata });

export const titleOf = (item: QueueItem, words: Words): string =>
  nameOf(item.identifier, metadataOf(item)) || words.untitled;

export default class QueueRow extends Component<Signature> {
  @cached
  get text(): Record<'title' | 'byline' | 'up' | 'down' | 'remove', string> {
    const { item, words } = this.args;
    const title = titleOf(item, words);
    const { artist, album } = metadataOf(item);
    return {
      title,
      byline: bylineOf(artist, album),
      up: words.moveUp(title),
      down: words.moveDown(title),
      remove: words.remove(title),
    };
  }

  get artwork(): unknown {
    return metadataOf(this.args.item).artwork;
  }

  get place(): number {
    return this.args.window.indexOf(this.args.item) + 1;
  }

  get isCurrent(): boolean {
    return this.args.item === this.args.current;
  }

  get hasMoves(): boolean {
    return this.args.firstMovable !== undefined;
  }

  get isAtTop(): boolean {
    return this.place - 1 <= (this.args.firstMovable ?? 0);
  }

  get isAtBottom(): boolean {
    return this.place === this.args.window.count;
  }

  <template>
    <li
      class="stereo-queue-row"
      aria-current={{if this.isCurrent "true"}}
      aria-posinset={{this.place}}
      aria-setsize={{@window.count}}
    >
      {{#if this.hasMoves}}<span class="stereo-grip"><Icon @name="grip" /></span>{{/if}}
      {{#if @hasOwnContent}}
        <div class="stereo-own-item">
          <button type="button" class="stereo-item" {{on "click" (fn @actions.play @item)}}>
            <span class="stereo-unseen">{{@words.play}} {{this.text.title}}</span>
          </button>
          <div class="stereo-own-content">{{yield}}</div>
        </div>
      {{else}}<button type="button" class="stereo-item" {{on "click" (fn @actions.play @item)}}>
          <span class="stereo-unseen">{{@words.play}}</span>
          <Artwork @artwork={{this.artwork}} @hasFallback={{true}} />
          <span class="stereo-item-titles">
            <span class="stereo-title" dir="auto">{{this.text.title}}</span>
            <span class="stereo-byline" dir="auto">{{this.text.byline}}</span>
          </span>
        </button>{{/if}}
      <span class="stereo-edits">
        {{#if this.hasMoves}}
          <Button
            class="stereo-move-up"
            @icon="up"
            @label={{this.text.up}}
            @isDisabled={{this.isAtTop}}
            @onPress={{fn @actions.moveBy @item -1}}
          />
          <Button
            class="stereo-move-down"
            @icon="down"
            @label={{this.text.down}}
            @isDisabled={{this.isAtBottom}}
            @onPress={{fn @actions.moveBy @item 1}}
          />
        {{/if}}
        <Button
          class="stereo-remove"
          @icon="remove"
          @label={{this.text.remove}}
          @onPress={{fn @actions.remove @item}}
        />
      </span>
    </li>
  </template>
}
