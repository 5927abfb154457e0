import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import soundDuration from '../../../helpers/sound-duration';
import soundPosition from '../../../helpers/sound-position';
import { clockTime } from '../../formats/clock-time';
import type { PlayerModel } from '../player-model';
import region from '../region';
import timeRemaining from './time-remaining';
import '../theme.css';
import './time.css';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel; showsChapter?: boolean };
}

/** The position and the length, or for a station the live badge. */
export default class Time extends Component<Signature> {
  @tracked showsRemaining = false;

  /** The time behind live, as a clock time. */
  get delay(): string | undefined {
    const { behindLive } = this.args.player;
    return behindLive === undefined ? undefined : clockTime(behindLive);
  }

  switchLength = (): void => void (this.showsRemaining = !this.showsRemaining);

  <template>
    {{#let @player.words as |words|}}
      <span class="stereo-part stereo-times" ...attributes {{region @player}}>
        {{#if @player.isLive}}
          {{#if @player.sound.isSeekable}}
            <span class="stereo-elapsed">{{#if this.delay}}−{{this.delay}}{{/if}}</span>
            <button
              type="button"
              class="stereo-live {{if this.delay 'stereo-behind'}}"
              {{on "click" @player.goLive}}
            >{{if this.delay words.goLive words.live}}</button>
          {{else}}
            <span class="stereo-rule"></span>
            <span class="stereo-live">{{words.live}}</span>
            <span class="stereo-rule"></span>
          {{/if}}
        {{else}}
          <span class="stereo-elapsed">
            {{soundPosition @player.identifier format="time" position=@player.startsAt}}
          </span>
          {{#if @showsChapter}}
            <span class="stereo-chapter" dir="auto">{{@player.chapters.current.title}}</span>
          {{else}}
            <span aria-hidden="true">/</span>
          {{/if}}
          <span class="stereo-length">
            {{#if this.showsRemaining}}
              {{timeRemaining @player}}
            {{else}}
              {{soundDuration @player.identifier format="time" duration=@player.expectedDuration}}
            {{/if}}
            {{! The button overlays the time. As its label, the time would be read each second. }}
            <button
              type="button"
              aria-label={{if this.showsRemaining words.showLength words.showRemaining}}
              {{on "click" this.switchLength}}
            ></button>
          </span>
        {{/if}}
      </span>
    {{/let}}
  </template>
}
