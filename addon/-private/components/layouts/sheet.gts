import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import StereoQueue from '../../../components/stereo-queue';
import Button from '../button';
import PlayerBody from './player-body';
import Panel from './panel';
import type { PlayerModel } from '../player-model';
import { chapterNav, queueNav, type NavActions } from '../nav-actions';
import TextPanels from './text-panels';
import './sheet.css';

interface Signature {
  Args: { player: PlayerModel };
  Blocks: { default: [] };
}

/** Goes on a child of the dialog, so that it opens before its lists measure themselves. */
const showsModal = modifier((element: Element) => element.closest('dialog')!.showModal());

/** A button that opens the whole player in a modal dialog, rendered only while open. */
export default class Sheet extends Component<Signature> {
  @tracked isOpen = false;

  get nav(): NavActions {
    const { player } = this.args;
    const { hasNext, hasPrevious } = player.stereo._queue;
    return hasNext || hasPrevious ? queueNav(player) : chapterNav(player);
  }

  open = (): void => void (this.isOpen = true);

  /** `close()` restores the focus and fires `close`, as Escape does. */
  close = ({ target }: Event): void => (target as Element).closest('dialog')!.close();

  closed = (): void => void (this.isOpen = false);

  <template>
    <Button
      class="stereo-open"
      aria-haspopup="dialog"
      @icon="open"
      @label={{@player.words.open}}
      @onPress={{this.open}}
    />
    {{#if this.isOpen}}
      <dialog
        class="stereo-sheet"
        aria-label={{@player.words.player}}
        closedby="any"
        {{on "close" this.closed}}
      >
        <Button
          class="stereo-close"
          @icon="close"
          @label={{@player.words.close}}
          @onPress={{this.close}}
          {{showsModal}}
        />
        <div class="stereo-sheet-body">
          <div class="stereo-sheet-main">
            <PlayerBody @player={{@player}} @nav={{this.nav}} @hasFallbacks={{true}} />
            {{yield}}
          </div>
          <div class="stereo-panels">
            <TextPanels @player={{@player}} />
            <Panel class="stereo-panel-queue" @title={{@player.words.queue}}>
              <StereoQueue @words={{@player.words}} />
            </Panel>
          </div>
        </div>
      </dialog>
    {{/if}}
  </template>
}
