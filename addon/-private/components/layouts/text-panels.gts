import type { TOC } from '@ember/component/template-only';
import StereoChapters from '../../../components/stereo-chapters';
import StereoTranscript from '../../../components/stereo-transcript';
import Panel from './panel';
import type { PlayerModel } from '../player-model';

/** Renders no white space, so that `:empty` matches for a sound with no text. */
const TextPanels: TOC<{ Args: { player: PlayerModel } }> = <template>
  {{~#if @player.sound.chapters.length~}}
    <Panel @title={{@player.words.chapters}}>
      <StereoChapters @identifier={{@player.sound}} @words={{@player.words}} />
    </Panel>
  {{~/if~}}
  {{~#if @player.sound.cues.length~}}
    <Panel class="stereo-panel-wide" @title={{@player.words.transcript}}>
      <StereoTranscript @identifier={{@player.sound}} @words={{@player.words}} />
    </Panel>
  {{~/if~}}
</template>;

export default TextPanels;
