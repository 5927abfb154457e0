import type { TOC } from '@ember/component/template-only';
import Download from './download';
import Heading from './heading';
import Output from './output';
import type { PlayerModel } from './player-model';
import ShareButton from './share-button';
import SleepMenu from './sleep-menu';
import SpeedMenu from './speed-menu';
import type { Steps } from './steps';
import Timeline from './timeline';
import Transport from './transport';
import './controls.css';

interface Signature {
  Args: { player: PlayerModel; steps: Steps; fillsBlanks?: boolean };
}

/** The titles and every control of a player. */
const Deck: TOC<Signature> = <template>
  <div class="stereo-deck">
    <Heading @player={{@player}} @status={{@player.status}} @fillsBlanks={{@fillsBlanks}} />
    <Timeline @player={{@player}} />
    <div class="stereo-controls">
      <Transport @player={{@player}} @steps={{@steps}} />
      <div class="stereo-settings">
        {{#unless @player.isLive}}<SpeedMenu @player={{@player}} />{{/unless}}
        <SleepMenu @player={{@player}} />
        <Download @player={{@player}} />
        {{#if @player.args.shareUrl}}
          <ShareButton @player={{@player}} @urlOf={{@player.args.shareUrl}} />
        {{/if}}
        <Output @player={{@player}} />
      </div>
    </div>
  </div>
</template>;

export default Deck;
