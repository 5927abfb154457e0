import Component from '@glimmer/component';
import castingAvailable from '../../../helpers/casting-available';
import isCasting from '../../../helpers/is-casting';
import stereoVolume from '../../../helpers/stereo-volume';
import stereoVolumeIsAdjustable from '../../../helpers/stereo-volume-is-adjustable';
import toggleStereoMute from '../../../helpers/toggle-stereo-mute';
import castButton from '../../../modifiers/cast-button';
import volumeSlider from '../../../modifiers/stereo-volume';
import Button from '../button';
import Icon from '../icon';
import type { PlayerModel } from '../player-model';
import './controls.css';

export default class Output extends Component<{ Args: { player: PlayerModel } }> {
  get offersCasting(): boolean {
    return this.args.player.args.casting !== false;
  }

  <template>
    {{#let @player.words as |words|}}
      <div class="stereo-output">
        {{#if this.offersCasting}}
          {{#if (if (isCasting) true (castingAvailable))}}
            <button
              type="button"
              class="stereo-button stereo-cast"
              aria-label={{if (isCasting) words.casting words.cast}}
              {{castButton}}
            ><Icon @name="cast" /></button>
          {{/if}}
        {{/if}}
        <Button
          @icon={{if (stereoVolume) "loud" "muted"}}
          @label={{if (stereoVolume) words.mute words.unmute}}
          @onPress={{(toggleStereoMute)}}
        />
        {{#if (stereoVolumeIsAdjustable)}}
          <input type="range" class="stereo-range" aria-label={{words.volume}} {{volumeSlider}} />
        {{/if}}
      </div>
    {{/let}}
  </template>
}
