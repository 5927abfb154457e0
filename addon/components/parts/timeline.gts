import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { numericDuration } from '../../helpers/numeric-duration';
import soundDuration from '../../helpers/sound-duration';
import soundPosition from '../../helpers/sound-position';
import type { Identifier, Sound } from '../../index';
import soundPositionSlider from '../../modifiers/sound-position-slider';
import type { Words } from './words';

interface Signature {
  Args: {
    identifier: Identifier;
    sound: Sound | undefined;
    /** Stands in until the sound has loaded. */
    duration: number | string | undefined;
    isLive: boolean;
    onGoLive: () => void;
    words: Words;
  };
}

/** A listener who is live is still a little behind, and on HLS by up to a segment. */
const NEARLY_LIVE = 3000;
const NEARLY_LIVE_HLS = 12_000;
/** With more chapters than this, their marks would hide the track. */
const MOST_MARKS = 60;

/** The position slider and the times, or for a station the live badge. */
export default class Timeline extends Component<Signature> {
  get hasSlider(): boolean {
    return !this.args.isLive || !!this.args.sound?.isSeekable;
  }

  /** Where each chapter after the first begins. */
  get marks(): string[] {
    const { chapters = [], duration = 0 } = this.args.sound ?? {};
    if (this.args.isLive || !duration || chapters.length > MOST_MARKS) return [];
    return chapters.filter(({ start }) => start).map(({ start }) => `${(100 * start) / duration}%`);
  }

  /** How far behind live it is, as a clock time. */
  get delay(): string | undefined {
    const { behindLive: behind = 0, connectionKey } = this.args.sound ?? {};
    const slack = connectionKey === 'Icecast' ? NEARLY_LIVE : NEARLY_LIVE_HLS;
    return behind > slack ? numericDuration([behind]) : undefined;
  }

  describe = (position: number, duration: number | undefined): string => {
    const { words, isLive } = this.args;
    if (isLive) return this.delay ? words.behindLive(this.delay) : words.live;
    return words.positionOf(numericDuration([position]), numericDuration([duration || undefined]));
  };

  <template>
    <div class="stereo-timeline">
      {{#if this.hasSlider}}
        <div class="stereo-track">
          <input
            type="range"
            class="stereo-range"
            aria-label={{@words.position}}
            {{soundPositionSlider @identifier valueText=this.describe}}
          />
          {{#if this.marks.length}}
            <svg class="stereo-marks" aria-hidden="true">
              {{#each this.marks as |x|}}<line x1={{x}} x2={{x}} y2="100%" />{{/each}}
            </svg>
          {{/if}}
        </div>
      {{/if}}
      <div class="stereo-times">
        {{#if @isLive}}
          {{#if this.hasSlider}}
            <span>{{#if this.delay}}−{{this.delay}}{{/if}}</span>
            <button
              type="button"
              class="stereo-live {{if this.delay 'stereo-behind'}}"
              {{on "click" @onGoLive}}
            >{{if this.delay @words.goLive @words.live}}</button>
          {{else}}
            <span class="stereo-rule"></span>
            <span class="stereo-live">{{@words.live}}</span>
            <span class="stereo-rule"></span>
          {{/if}}
        {{else}}
          <span>{{soundPosition @identifier format="time"}}</span>
          <span class="stereo-chapter" dir="auto">{{@sound.chapter.title}}</span>
          <span>{{soundDuration @identifier format="time" duration=@duration}}</span>
        {{/if}}
      </div>
    </div>
  </template>
}
