import type { TOC } from '@ember/component/template-only';
import stereoVolume from '../../../helpers/stereo-volume';
import stereoVolumeIsAdjustable from '../../../helpers/stereo-volume-is-adjustable';
import toggleStereoMute from '../../../helpers/toggle-stereo-mute';
import volumeSlider from '../../../modifiers/stereo-volume';
import type { PlayerModel } from '../player-model';
import region from '../region';
import PartButton from './part-button';
import './range.css';
import './volume.css';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel };
  Blocks: { default: [] };
}

/** The mute button, and a slider where a page can set the volume. */
const Volume: TOC<Signature> = <template>
  <span class="stereo-part stereo-volume" ...attributes {{region @player}}>
    <PartButton
      @player={{@player}}
      @icon={{if (stereoVolume) "loud" "muted"}}
      @label={{if (stereoVolume) @player.words.mute @player.words.unmute}}
      @onPress={{(toggleStereoMute)}}
      @hasBlock={{has-block}}
    >{{yield}}</PartButton>
    {{#if (stereoVolumeIsAdjustable)}}
      <input
        type="range"
        class="stereo-range"
        aria-label={{@player.words.volume}}
        {{volumeSlider}}
      />
    {{/if}}
  </span>
</template>;

export default Volume;
