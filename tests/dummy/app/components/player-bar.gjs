import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import currentSound from 'ember-stereo/helpers/current-sound';
import fastforwardSound from 'ember-stereo/helpers/fastforward-sound';
import rewindSound from 'ember-stereo/helpers/rewind-sound';
import soundDuration from 'ember-stereo/helpers/sound-duration';
import soundIsSeekable from 'ember-stereo/helpers/sound-is-seekable';
import soundMetadata from 'ember-stereo/helpers/sound-metadata';
import soundNowPlaying from 'ember-stereo/helpers/sound-now-playing';
import soundPosition from 'ember-stereo/helpers/sound-position';
import stereoVolume from 'ember-stereo/helpers/stereo-volume';
import stereoVolumeIsAdjustable from 'ember-stereo/helpers/stereo-volume-is-adjustable';
import toggleStereoMute from 'ember-stereo/helpers/toggle-stereo-mute';
import soundPositionSlider from 'ember-stereo/modifiers/sound-position-slider';
import volumeSlider from 'ember-stereo/modifiers/stereo-volume';
import Icon from './icon';
import PlayButton from './play-button';
import Status from './status';

const SPEEDS = [0.75, 1, 1.25, 1.5, 2];
const equals = (a, b) => a === b;

export default class PlayerBar extends Component {
  @service stereo;

  setSpeed = ({ target }) => (this.stereo.playbackSpeed = target.value);

  <template>
    <footer class="bar">
      {{#let (currentSound) as |sound|}}
        {{#if sound}}
          <div class="words">
            <strong>{{soundMetadata sound key="title"}}</strong>
            <Status @url={{sound}}>
              {{if
                (soundNowPlaying sound)
                (soundNowPlaying sound key="title")
                (soundMetadata sound key="artist")
              }}
            </Status>
          </div>
          <div class="transport">
            <button
              type="button"
              class="round"
              aria-label="Back 15 seconds"
              disabled={{unless (soundIsSeekable sound) true}}
              {{on "click" (rewindSound sound)}}
            ><Icon @name="back" /></button>
            <PlayButton @url={{sound}} @metadata={{sound.metadata}} />
            <button
              type="button"
              class="round"
              aria-label="Ahead 15 seconds"
              disabled={{unless (soundIsSeekable sound) true}}
              {{on "click" (fastforwardSound sound)}}
            ><Icon @name="ahead" /></button>
          </div>
          <div class="scrubber">
            <span class="time">{{soundPosition sound format="time"}}</span>
            <input type="range" aria-label="Position" {{soundPositionSlider sound}} />
            <span class="time">{{soundDuration sound format="time"}}</span>
          </div>
          <div class="levels">
            <select aria-label="Speed" {{on "change" this.setSpeed}}>
              {{#each SPEEDS as |speed|}}
                <option
                  value={{speed}}
                  selected={{equals speed this.stereo.playbackSpeed}}
                >{{speed}}×</option>
              {{/each}}
            </select>
            <button
              type="button"
              class="round"
              aria-label={{if (stereoVolume) "Mute" "Unmute"}}
              {{on "click" (toggleStereoMute)}}
            >
              <Icon @name={{if (stereoVolume) "loud" "muted"}} />
            </button>
            {{#if (stereoVolumeIsAdjustable)}}<input
                type="range"
                aria-label="Volume"
                {{volumeSlider}}
              />{{/if}}
          </div>
        {{else}}
          <p class="status">Pick the station or an episode.</p>
        {{/if}}
      {{/let}}
    </footer>
  </template>
}
