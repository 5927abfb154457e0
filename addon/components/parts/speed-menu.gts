import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { Sound, Stereo } from '../../index';
import Menu, { type Choice } from './menu';
import type { Words } from './words';

interface Signature {
  Args: { sound: Sound | undefined; isCurrent: boolean; words: Words };
}

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3];

export default class SpeedMenu extends Component<Signature> {
  @service declare stereo: Stereo;

  get speed(): number {
    return this.args.sound?.playbackSpeed ?? this.stereo.playbackSpeed;
  }

  get label(): string {
    return this.args.words.times(this.speed);
  }

  get choices(): Choice[] {
    return [...new Set([...SPEEDS, this.speed])]
      .sort((a, b) => a - b)
      .map((speed) => ({
        value: String(speed),
        label: this.args.words.times(speed),
        isChosen: speed === this.speed,
      }));
  }

  choose = (speed: string): void => void (this.stereo.playbackSpeed = Number(speed));

  <template>
    {{! The service's speed is the current sound's, so another sound's player must leave it alone. }}
    <Menu
      class="stereo-speed"
      @label={{@words.speed}}
      @choices={{this.choices}}
      @isDisabled={{if @isCurrent false true}}
      @onChoose={{this.choose}}
    ><bdi>{{this.label}}</bdi></Menu>
  </template>
}
