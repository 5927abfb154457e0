import type { TOC } from '@ember/component/template-only';
import soundPositionProgress from '../../../modifiers/sound-position-progress';
import type { PlayerModel } from '../player-model';
import '../theme.css';
import './timeline.css';

const Progress: TOC<{ Element: HTMLElement; Args: { player: PlayerModel } }> = <template>
  {{#unless @player.isLive}}
    <span
      class="stereo-part stereo-progress"
      ...attributes
      {{soundPositionProgress
        @player.identifier
        position=@player.startsAt
        duration=@player.expectedDuration
      }}
    ></span>
  {{/unless}}
</template>;

export default Progress;
