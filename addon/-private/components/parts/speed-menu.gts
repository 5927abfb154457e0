import Component from '@glimmer/component';
import Menu, { type Choice } from '../menu';
import type { PlayerModel } from '../player-model';
import region from '../region';

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3];

export default class SpeedMenu extends Component<{
  Element: HTMLElement;
  Args: { player: PlayerModel };
}> {
  get speed(): number {
    const { sound, proxy, options } = this.args.player;
    return sound?.playbackSpeed ?? proxy.speedFor(options);
  }

  get label(): string {
    return this.args.player.words.times(this.speed);
  }

  get choices(): Choice[] {
    return [...new Set([...SPEEDS, this.speed])]
      .sort((a, b) => a - b)
      .map((speed) => ({
        value: String(speed),
        label: this.args.player.words.times(speed),
        isChosen: speed === this.speed,
      }));
  }

  choose = (speed: string): void => void (this.args.player.stereo.playbackSpeed = Number(speed));

  <template>
    {{#unless @player.isLive}}
      <Menu
        class="stereo-speed"
        ...attributes
        @label={{@player.words.speed}}
        @choices={{this.choices}}
        @isDisabled={{if @player.ownsSettings false true}}
        @onChoose={{this.choose}}
        {{region @player}}
      ><bdi>{{this.label}}</bdi></Menu>{{/unless}}
  </template>
}
