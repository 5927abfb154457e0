import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import type { Identifier } from '../../../index';
import Icon from '../icon';
import { Select, type Choice } from '../menu';
import type { PlayerModel } from '../player-model';
import region from '../region';
import { speechSwitches, type SpeechSwitch } from '../speech-switches';
import SpeedPanel from './speed-panel';
import './speed-menu.css';

const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3];

/**
 * A button that opens the speeds and the speech switches. Before it comes a `<select>` of the speeds
 * alone, so that one arrow key changes the speed, and none can reach a switch.
 */
export default class SpeedMenu extends Component<{
  Element: HTMLElement;
  Args: { player: PlayerModel };
}> {
  readonly id = guidFor(this);
  @tracked isOpen = false;
  @tracked openedFor: Identifier;

  /**
   * A station has no speed, so it gets the menu only to say that a switch has no effect. A menu that
   * has been opened stays, or the focus would be lost.
   */
  get isShown(): boolean {
    const { identifier, isLive, ownsSettings } = this.args.player;
    if (!isLive || this.isOpen) return true;
    return (
      ownsSettings && (this.openedFor === identifier || this.switches.some(({ isOn }) => isOn))
    );
  }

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

  get switches(): SpeechSwitch[] {
    return speechSwitches(this.args.player);
  }

  get isSwitchAtWork(): boolean {
    return this.switches.some(({ isOn, note }) => isOn && !note);
  }

  choose = (speed: string): void => void (this.args.player.stereo.playbackSpeed = Number(speed));

  open = ({ currentTarget }: Event): void => {
    // The dialog gives the focus back to where it was, and Safari does not focus a pressed button.
    (currentTarget as HTMLElement).focus();
    this.isOpen = true;
    this.openedFor = this.args.player.identifier;
  };

  closed = (): void => void (this.isOpen = false);

  <template>
    {{#if this.isShown}}
      <span class="stereo-part stereo-menu stereo-speed" ...attributes {{region @player}}>
        {{#unless @player.isLive}}
          <Select
            @label={{@player.words.speed}}
            @choices={{this.choices}}
            @isDisabled={{if @player.ownsSettings false true}}
            @onChoose={{this.choose}}
          />
        {{/unless}}
        <button
          type="button"
          id="{{this.id}}-button"
          class="stereo-button {{if this.isSwitchAtWork 'stereo-dotted'}}"
          aria-labelledby="{{this.id}}-name {{this.id}}-button"
          aria-haspopup="dialog"
          disabled={{unless @player.ownsSettings true}}
          {{on "click" this.open}}
        >
          {{#if @player.isLive}}<Icon @name="wave" />{{else}}<bdi>{{this.label}}</bdi>{{/if}}
        </button>
        <span id="{{this.id}}-name" hidden>{{@player.words.speedMenu}}</span>
        {{#if this.isOpen}}
          <SpeedPanel
            @player={{@player}}
            @speeds={{this.choices}}
            @switches={{this.switches}}
            @onChoose={{this.choose}}
            {{on "close" this.closed}}
          />
        {{/if}}
      </span>
    {{~/if}}
  </template>
}
