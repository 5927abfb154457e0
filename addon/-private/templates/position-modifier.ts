import { service } from '@ember/service';
import Modifier from 'ember-modifier';
import type { Identifier, Sound, Stereo } from '../../index';
import { percentage, toNumber } from '../formats/numbers';
import type { SoundArgs, SoundOptions } from './options';
import { PositionFollower } from './position-follower';
import { Preloader } from './preloader';
import { timelineOf, type Timeline } from './timeline';

export interface PositionOptions {
  /** These two override the sound's own, in milliseconds. */
  position?: number | string;
  duration?: number | string;
}

export interface Progress {
  sound: Sound | undefined;
  position: number;
  timeline: Timeline;
  percent: number;
  /** Whether it has only played on a little, and was not sought or paused. */
  isTick: boolean;
}

/** A step forward that is longer than this, in milliseconds, is taken for a seek. */
const LONGEST_TICK = 1000;

/** The base of the modifiers that show a sound's position. */
export abstract class PositionModifier<Named extends PositionOptions> extends Modifier<{
  Element: HTMLElement;
  Args: SoundArgs<Named>;
}> {
  @service declare protected stereo: Stereo;

  readonly #follower = new PositionFollower(this, () => this.#show());
  #preloader: Preloader | undefined;
  #show!: () => void;
  #shown = 0;

  /** Runs when the arguments or the sound change, and at each move, outside any render. */
  protected abstract show(element: HTMLElement, progress: Progress, named: Named): void;

  override modify(
    element: HTMLElement,
    [identifier]: [Identifier?],
    args: SoundArgs<Named>['Named'],
  ): void {
    const named = args as Named & SoundOptions;
    if (identifier && named.load) {
      this.#preloader ??= new Preloader(this, this.stereo);
      this.#preloader.load(identifier, named, ['duration']);
    }
    const sound = this.stereo.soundProxy(identifier).value;
    this.#follower.follow(sound);
    this.#show = () => {
      const position = toNumber(named.position) ?? this.#follower.position ?? 0;
      const step = position - this.#shown;
      const isTick = !!sound?.isPlaying && step >= 0 && step < LONGEST_TICK;
      const timeline = timelineOf(sound, named.duration);
      const percent = percentage(position - timeline.start, timeline.length);
      this.#shown = position;
      this.show(element, { sound, position, timeline, percent, isTick }, named);
    };
    this.#show();
  }
}
