import { helper } from '@ember/component/helper';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { PlayerArgs } from '../-private/components/args';
import Deck from '../-private/components/layouts/deck';
import TextPanels from '../-private/components/layouts/text-panels';
import { optionsIn } from '../-private/components/sound-options';
import { textOf } from '../-private/components/titles';
import type { Words } from '../-private/components/words';
import type { Identifier, LoadOptions, Metadata, Stereo } from '../index';
import StereoControls from './stereo-controls';
import './stereo-player.css';

export type { Translation as Words } from '../-private/components/words';

export interface StereoPlayerSignature {
  Element: HTMLDivElement;
  /** Every option of `stereo.play` is an argument too. */
  Args: PlayerArgs & LoadOptions;
  /** Goes under the controls. */
  Blocks: { default: [] };
}

const labelOf = helper(
  ([metadata, words]: [Metadata, Words]) => textOf(metadata.title) || words.player,
);

/** A whole player. It shows only the controls that apply to its sound. */
export default class StereoPlayer extends Component<StereoPlayerSignature> {
  @service declare private stereo: Stereo;

  private get identifier(): Identifier {
    return 'identifier' in this.args ? this.args.identifier : this.stereo.currentSound;
  }

  @cached
  private get options(): LoadOptions {
    return optionsIn(this.args);
  }

  <template>
    <StereoControls
      @identifier={{this.identifier}}
      @options={{this.options}}
      @queue={{@queue}}
      @load={{@load}}
      @words={{@words}}
      @skip={{@skip}}
      @skipBack={{@skipBack}}
      @skipForward={{@skipForward}}
      @shareUrl={{@shareUrl}}
      @casting={{@casting}}
      as |c|
    >
      <div
        class="stereo stereo-player"
        role="group"
        aria-label={{labelOf c.metadata c.words}}
        data-state={{c.state}}
        ...attributes
        {{c.region}}
      >
        <Deck @controls={{c}} @hasFallbacks={{false}} />
        <div class="stereo-panels"><TextPanels @controls={{c}} /></div>
        {{yield}}
      </div>
    </StereoControls>
  </template>
}
