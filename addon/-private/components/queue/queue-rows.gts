import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import type { QueueItem } from '../../../index';
import type { Words } from '../words';
import QueueRow, { type RowActions } from './queue-row';
import rowDrag, { type DragListener } from './row-drag';
import type { Rendered } from './row-spacing';
import { RowWindow, type RowSource } from './row-window';

interface Signature {
  Element: HTMLOListElement;
  Args: RowSource<QueueItem> & {
    /** The index of the first row that can be moved. Without it, none can. */
    firstMovable?: number;
    hasOwnContent: boolean;
    words: Words;
    actions: RowActions;
    onDrop?: (item: QueueItem, target: QueueItem) => void;
  };
  Blocks: { default: [item: QueueItem] };
}

const attach = modifier((list: HTMLElement, [rows]: [RowWindow<QueueItem>]) => rows.attach(list));

const didRender = modifier(
  (_: Element, [rows, rendered]: [RowWindow<QueueItem>, Rendered<QueueItem>]) =>
    rows.didRender(rendered),
);

/** A scrolling list of items. A long one has only a window of its rows in the DOM. */
export default class QueueRows extends Component<Signature> {
  readonly window = new RowWindow<QueueItem>(this.args);

  readonly dragListener: DragListener = {
    hold: (row) => this.window.hold(row),
    drop: (row, target) =>
      this.args.onDrop?.(this.window.itemAt(row)!, this.window.itemAt(target)!),
  };

  <template>
    <ol
      class="stereo-rows stereo-queue-rows"
      ...attributes
      {{attach this.window}}
      {{didRender this.window this.window.toRender}}
      {{rowDrag this.dragListener}}
    >
      {{#each this.window.items as |item|}}
        <QueueRow
          @item={{item}}
          @window={{this.window}}
          @current={{@current}}
          @firstMovable={{@firstMovable}}
          @hasOwnContent={{@hasOwnContent}}
          @words={{@words}}
          @actions={{@actions}}
        >{{yield item}}</QueueRow>
      {{/each}}
    </ol>
  </template>
}
