import { service } from '@ember/service';
import Modifier from 'ember-modifier';
import type { Identifier, Sound, Stereo } from '../../index';
import { percentage, toNumber } from '../formats/numbers';
import type { PositionOptions, SoundOptions, TemplateArgs } from './options';
import { PositionFollower } from './position-follower';
import { AutoLoader } from './auto-loader';
import { timelineOf, type TimelineRange } from './timeline';

/** @internal */
export interface PositionState {
  sound: Sound | undefined;
  position: number;
  timeline: TimelineRange;
  percent: number;
  /** Whether playback alone moved the position, with no seek or pause. */
  isTick: boolean;
}

/** In milliseconds. A longer step forward counts as a seek. */
const MAX_TICK = 1000;

/** The base of the modifiers that follow a sound's position, which they do without a render. */
export abstract class PositionModifier<Named extends PositionOptions> extends Modifier<{
  Element: HTMLElement;
  Args: TemplateArgs<Named>;
}> {
  @service declare protected stereo: Stereo;

  readonly #follower = new PositionFollower(this, () => this.#refresh());
  #loader: AutoLoader | undefined;
  #refresh!: () => void;
  #lastPosition = 0;

  /** @internal Runs when the arguments, the sound or the position change, outside any render. */
  protected abstract apply(element: HTMLElement, state: PositionState, named: Named): void;

  override modify(
    element: HTMLElement,
    [identifier]: [Identifier?],
    args: TemplateArgs<Named>['Named'],
  ): void {
    const named = args as Named & SoundOptions;
    if (identifier && named.load) {
      this.#loader ??= new AutoLoader(this, this.stereo);
      this.#loader.load(identifier, named, ['duration']);
    }
    const sound = this.stereo.soundProxy(identifier).value;
    this.#follower.follow(sound);
    this.#refresh = () => {
      const position = toNumber(named.position) ?? this.#follower.position ?? 0;
      const step = position - this.#lastPosition;
      const isTick = !!sound?.isPlaying && step >= 0 && step < MAX_TICK;
      const timeline = timelineOf(sound, named.duration);
      const percent = percentage(position - timeline.start, timeline.length);
      this.#lastPosition = position;
      this.apply(element, { sound, position, timeline, percent, isTick }, named);
    };
    this.#refresh();
  }
}
