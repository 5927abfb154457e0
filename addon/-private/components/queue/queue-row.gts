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

interface Signature {
  Args: {
    item: QueueItem;
    words: Words;
    /** Shows the block in place of the artwork and titles. */
    hasOwnContent: boolean;
    onPlay: (item: QueueItem) => void;
    /** Without this, the row cannot be moved. */
    onMove?: (item: QueueItem, by: number, event: Event) => void;
    onRemove: (item: QueueItem, event: Event) => void;
  };
  Blocks: { default: [] };
}

const metadataOf = ({ options }: QueueItem): Metadata => ({ ...options.metadata });

export const titleOf = (item: QueueItem, words: Words): string =>
  nameOf(item.identifier, metadataOf(item)) || words.untitled;

/** A row does not read its index, so editing the queue never renders it again. */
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

  <template>
    <li>
      {{#if @onMove}}<span class="stereo-grip"><Icon @name="grip" /></span>{{/if}}
      {{#if @hasOwnContent}}
        <div class="stereo-own-item">
          <button type="button" class="stereo-item" {{on "click" (fn @onPlay @item)}}>
            <span class="stereo-unseen">{{@words.play}} {{this.text.title}}</span>
          </button>
          <div class="stereo-own-content">{{yield}}</div>
        </div>
      {{else}}<button type="button" class="stereo-item" {{on "click" (fn @onPlay @item)}}>
          <span class="stereo-unseen">{{@words.play}}</span>
          <Artwork @artwork={{this.artwork}} @hasFallback={{true}} />
          <span class="stereo-item-titles">
            <span class="stereo-title" dir="auto">{{this.text.title}}</span>
            <span class="stereo-byline" dir="auto">{{this.text.byline}}</span>
          </span>
        </button>{{/if}}
      <span class="stereo-edits">
        {{#if @onMove}}
          <Button
            class="stereo-move-up"
            @icon="up"
            @label={{this.text.up}}
            @onPress={{fn @onMove @item -1}}
          />
          <Button
            class="stereo-move-down"
            @icon="down"
            @label={{this.text.down}}
            @onPress={{fn @onMove @item 1}}
          />
        {{/if}}
        <Button
          class="stereo-remove"
          @icon="remove"
          @label={{this.text.remove}}
          @onPress={{fn @onRemove @item}}
        />
      </span>
    </li>
  </template>
}
