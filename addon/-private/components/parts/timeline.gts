import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { clockTime } from '../../formats/clock-time';
import { clamp } from '../../formats/numbers';
import { timelineOf } from '../../templates/timeline';
import soundPositionSlider from '../../../modifiers/sound-position-slider';
import type { PlayerModel } from '../player-model';
import region from '../region';
import '../theme.css';
import './range.css';
import './timeline.css';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel };
}

interface Preview {
  fraction: number;
  time: string;
  chapter?: string;
}

/** With more chapters than this, their marks would hide the track. */
const MAX_MARKS = 60;
/** In pixels, as in range.css. The thumb's centre stops half of this from each end. */
const THUMB = 14;

const positionAt = modifier((element: HTMLElement, [fraction]: [number]) => {
  element.style.setProperty('--_at', `${100 * fraction}%`);
});

/** The position slider, with chapter marks and a preview of the time under the pointer. */
export default class Timeline extends Component<Signature> {
  /** `hovered` and `dragged` are fractions of the track. */
  @tracked hovered: number | undefined;
  @tracked dragged: number | undefined;

  get applies(): boolean {
    const { sound, isLive } = this.args.player;
    return !isLive || !!sound?.isSeekable;
  }

  /** Where each chapter after the first begins. */
  @cached
  get marks(): string[] {
    const { chapters, duration, isLive } = this.args.player;
    if (isLive || !duration || chapters.entries.length > MAX_MARKS) return [];
    return chapters.entries
      .filter(({ start }) => start && start < duration)
      .map(({ start }) => `${(100 * start) / duration}%`);
  }

  @cached
  get preview(): Preview | undefined {
    const { sound, chapters, isLive, canSeekEarly, expectedDuration } = this.args.player;
    const fraction = this.dragged ?? this.hovered;
    if (fraction === undefined || !(sound?.isSeekable || canSeekEarly)) return undefined;
    const { length } = timelineOf(sound, expectedDuration);
    const position = fraction * length;
    if (isLive) return { fraction, time: `−${clockTime(length - position)}` };
    const chapter = chapters.entries.findLast(
      ({ start, end }) => start <= position && position <= end,
    );
    return { fraction, time: clockTime(position), chapter: chapter?.title };
  }

  describe = (position: number, duration: number | undefined): string => {
    const { words, isLive, behindLive } = this.args.player;
    if (!isLive) return words.positionOf(clockTime(position), clockTime(duration));
    return behindLive ? words.behindLive(clockTime(behindLive)) : words.live;
  };

  hover = ({ currentTarget, clientX, pointerType }: PointerEvent): void => {
    if (pointerType === 'touch') return;
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    this.hovered = clamp((clientX - left - THUMB / 2) / (width - THUMB), 0, 1);
  };

  leave = (): void => void (this.hovered = undefined);

  drag = ({ target }: Event): void => {
    this.dragged = (target as HTMLInputElement).valueAsNumber / 100;
  };

  drop = (): void => void (this.dragged = undefined);

  <template>
    {{#if this.applies}}<span
        class="stereo-part stereo-track"
        ...attributes
        {{on "pointermove" this.hover}}
        {{on "pointerleave" this.leave}}
        {{region @player}}
      >
        <input
          type="range"
          class="stereo-range stereo-position"
          aria-label={{@player.words.position}}
          {{soundPositionSlider
            @player.identifier
            position=@player.startsAt
            duration=@player.expectedDuration
            valueText=this.describe
            onChangePosition=(if @player.canSeekEarly @player.seek)
          }}
          {{on "input" this.drag}}
          {{on "change" this.drop}}
          {{on "pointerup" this.drop}}
          {{on "touchend" this.drop}}
          {{on "touchcancel" this.drop}}
        />
        {{#if this.marks.length}}
          <svg class="stereo-marks" aria-hidden="true">
            {{#each this.marks as |x|}}<line x1={{x}} x2={{x}} y2="100%" />{{/each}}
          </svg>
        {{/if}}
        {{#if this.preview}}
          <span class="stereo-preview" aria-hidden="true" {{positionAt this.preview.fraction}}>
            <b>{{this.preview.time}}</b>
            {{#if this.preview.chapter}}<span dir="auto">{{this.preview.chapter}}</span>{{/if}}
          </span>
        {{/if}}
      </span>{{/if}}
  </template>
}
