import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import StereoQueue from '../../../components/stereo-queue';
import Button from '../button';
import type { Controls } from '../types';
import closesOnBack from './closes-on-back';
import Deck from './deck';
import Panel from './panel';
import TextPanels from './text-panels';
import './sheet.css';
import './sheet-tabs.css';

interface Signature {
  Args: { controls: Controls; shuffle: boolean | undefined; repeat: boolean | undefined };
  Blocks: { default: [] };
}

type List = 'chapters' | 'transcript' | 'queue';

interface Tab {
  list: List;
  label: string;
  isShown: boolean;
}

/** A button that opens the whole player in a modal dialog, rendered only while open. */
export default class Sheet extends Component<Signature> {
  @tracked isOpen = false;
  @tracked chosenList: List | undefined;
  #dialog: HTMLDialogElement | null = null;

  get lists(): List[] {
    const { hasChapters, hasTranscript } = this.args.controls;
    const has = { chapters: hasChapters, transcript: hasTranscript, queue: true };
    return (Object.keys(has) as List[]).filter((list) => has[list]);
  }

  /** A small screen shows one list at most. The next sound may lack the one that was chosen. */
  get shownList(): List | undefined {
    return this.lists.find((list) => list === this.chosenList);
  }

  get tabs(): Tab[] {
    const { words } = this.args.controls;
    return this.lists.map((list) => ({
      list,
      label: words[list],
      isShown: list === this.shownList,
    }));
  }

  /** Goes on a child of the dialog, so that it opens before its lists measure themselves. */
  showsModal = modifier((element: Element) => {
    this.#dialog = element.closest('dialog');
    this.#dialog?.showModal();
    return () => (this.#dialog = null);
  });

  open = (): void => void (this.isOpen = true);

  /** `close()` restores the focus and fires `close`, as Escape does. */
  close = (): void => this.#dialog?.close();

  closed = (): void => {
    this.isOpen = false;
    this.chosenList = undefined;
  };

  toggleList = (list: List): void => {
    this.chosenList = list === this.shownList ? undefined : list;
    // The panel may have been folded while the screen was wide.
    this.#dialog?.querySelector(`details[data-list="${list}"]`)?.setAttribute('open', '');
  };

  <template>
    {{#let @controls.words as |words|}}
      <Button
        class="stereo-open"
        aria-haspopup="dialog"
        @icon="open"
        @label={{words.open}}
        @onPress={{this.open}}
        {{closesOnBack this.isOpen this.close}}
      />
      {{#if this.isOpen}}
        <dialog
          class="stereo-sheet"
          aria-label={{words.player}}
          closedby="any"
          data-shows={{this.shownList}}
          {{on "close" this.closed}}
        >
          <Button
            class="stereo-close"
            @icon="close"
            @label={{words.close}}
            @onPress={{this.close}}
            {{this.showsModal}}
          />
          <div class="stereo-tabs">
            {{#each this.tabs key="list" as |tab|}}
              <button
                type="button"
                aria-expanded={{if tab.isShown "true" "false"}}
                {{on "click" (fn this.toggleList tab.list)}}
              >{{tab.label}}</button>
            {{/each}}
          </div>
          <div class="stereo-sheet-body">
            <div class="stereo-sheet-main">
              <Deck @controls={{@controls}} @hasFallbacks={{true}} />
              {{yield}}
            </div>
            <div class="stereo-panels">
              <TextPanels @controls={{@controls}} />
              <Panel class="stereo-panel-queue" data-list="queue" @title={{words.queue}}>
                <StereoQueue @words={{words}} @shuffle={{@shuffle}} @repeat={{@repeat}} />
              </Panel>
            </div>
          </div>
        </dialog>
      {{/if}}
    {{/let}}
  </template>
}
