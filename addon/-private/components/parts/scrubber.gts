import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { clockTime } from '../../formats/clock-time';
import { clamp } from '../../formats/numbers';
import { timelineOf } from '../../templates/timeline';
import soundPositionSlider from '../../../modifiers/sound-position-slider';
import type { PlayerModel } from '../player-model';

interface Signature {
  Args: {
    player: PlayerModel;
    valueText: (position: number, duration: number | undefined) => string;
  };
}

interface Preview {
  fraction: number;
  time: string;
  chapter?: string;
}

/** With more chapters than this, their marks would hide the track. */
const MAX_MARKS = 60;
/** In pixels, as in timeline.css. The thumb's centre stops half of this from each end. */
const THUMB = 14;

const positionAt = modifier((element: HTMLElement, [fraction]: [number]) => {
  element.style.setProperty('--_at', `${100 * fraction}%`);
});

/** The position slider, with chapter marks and a preview of the time under the pointer. */
export default class Scrubber extends Component<Signature> {
  /** `hovered` and `dragged` are fractions of the track. */
  @tracked hovered: number | undefined;
  @tracked dragged: number | undefined;

  /** Where each chapter after the first begins. */
  @cached
  get marks(): string[] {
    const { sound, isLive } = this.args.player;
    const { chapters = [], duration } = sound ?? {};
    if (isLive || !duration || chapters.length > MAX_MARKS) return [];
    return chapters.filter(({ start }) => start).map(({ start }) => `${(100 * start) / duration}%`);
  }

  @cached
  get preview(): Preview | undefined {
    const { sound, isLive, canSeekEarly, expectedDuration } = this.args.player;
    const fraction = this.dragged ?? this.hovered;
    if (fraction === undefined || !(sound?.isSeekable || canSeekEarly)) return undefined;
    const { length } = timelineOf(sound, expectedDuration);
    const position = fraction * length;
    if (isLive) return { fraction, time: `−${clockTime(length - position)}` };
    const chapter = sound?.chapters.findLast(
      ({ start, end }) => start <= position && position <= end,
    );
    return { fraction, time: clockTime(position), chapter: chapter?.title };
  }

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
    <div class="stereo-track" {{on "pointermove" this.hover}} {{on "pointerleave" this.leave}}>
      <input
        type="range"
        class="stereo-range stereo-position"
        aria-label={{@player.words.position}}
        {{soundPositionSlider
          @player.identifier
          position=@player.startsAt
          duration=@player.expectedDuration
          valueText=@valueText
          onChangePosition=(if @player.canSeekEarly @player.seekEarly)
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
        <div class="stereo-preview" aria-hidden="true" {{positionAt this.preview.fraction}}>
          <b>{{this.preview.time}}</b>
          {{#if this.preview.chapter}}<span dir="auto">{{this.preview.chapter}}</span>{{/if}}
        </div>
      {{/if}}
    </div>
  </template>
}
