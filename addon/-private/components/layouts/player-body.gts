import type { TOC } from '@ember/component/template-only';
import DownloadButton from '../parts/download-button';
import Heading from './heading';
import Output from './output';
import type { PlayerModel } from '../player-model';
import ShareButton from '../parts/share-button';
import SleepMenu from '../parts/sleep-menu';
import SpeedMenu from '../parts/speed-menu';
import type { NavActions } from '../nav-actions';
import Timeline from '../parts/timeline';
import Transport from './transport';
import './controls.css';

interface Signature {
  Args: { player: PlayerModel; nav: NavActions; hasFallbacks?: boolean };
}

const PlayerBody: TOC<Signature> = <template>
  <div class="stereo-deck">
    <Heading @player={{@player}} @status={{@player.status}} @hasFallbacks={{@hasFallbacks}} />
    <Timeline @player={{@player}} />
    <div class="stereo-controls">
      <Transport @player={{@player}} @nav={{@nav}} />
      <div class="stereo-settings">
        {{#unless @player.isLive}}<SpeedMenu @player={{@player}} />{{/unless}}
        <SleepMenu @player={{@player}} />
        <DownloadButton @player={{@player}} />
        {{#if @player.args.shareUrl}}
          <ShareButton @player={{@player}} @urlOf={{@player.args.shareUrl}} />
        {{/if}}
        <Output @player={{@player}} />
      </div>
    </div>
  </div>
</template>;

export default PlayerBody;
