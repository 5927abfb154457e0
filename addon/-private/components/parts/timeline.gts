import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { clockTime } from '../../formats/clock-time';
import soundDuration from '../../../helpers/sound-duration';
import soundPosition from '../../../helpers/sound-position';
import type { PlayerModel } from '../player-model';
import Scrubber from './scrubber';
import timeRemaining from './time-remaining';
import './timeline.css';

/** Milliseconds of delay that still count as live. HLS lags by up to a segment. */
const NEARLY_LIVE = 3000;
const NEARLY_LIVE_HLS = 12_000;

/** The position slider and the times, or for a station the live badge. */
export default class Timeline extends Component<{ Args: { player: PlayerModel } }> {
  @tracked showsRemaining = false;

  get hasSlider(): boolean {
    const { sound, isLive } = this.args.player;
    return !isLive || !!sound?.isSeekable;
  }

  get chapter(): string | undefined {
    const { sound, startsAt } = this.args.player;
    if (startsAt === undefined) return sound?.chapter?.title;
    return sound?.chapters.findLast(({ start }) => start <= startsAt)?.title;
  }

  /** The time behind live, as a clock time. */
  get delay(): string | undefined {
    const { behindLive: behind = 0, connectionKey } = this.args.player.sound ?? {};
    const slack = connectionKey === 'Icecast' ? NEARLY_LIVE : NEARLY_LIVE_HLS;
    return behind > slack ? clockTime(behind) : undefined;
  }

  describe = (position: number, duration: number | undefined): string => {
    const { words, isLive } = this.args.player;
    if (isLive) return this.delay ? words.behindLive(this.delay) : words.live;
    return words.positionOf(clockTime(position), clockTime(duration));
  };

  switchLength = (): void => void (this.showsRemaining = !this.showsRemaining);

  <template>
    {{#let @player.words as |words|}}
      <div class="stereo-timeline">
        {{#if this.hasSlider}}
          <Scrubber @player={{@player}} @valueText={{this.describe}} />
        {{/if}}
        <div class="stereo-times">
          {{#if @player.isLive}}
            {{#if this.hasSlider}}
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
            <span class="stereo-chapter" dir="auto">{{this.chapter}}</span>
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
        </div>
      </div>
    {{/let}}
  </template>
}
