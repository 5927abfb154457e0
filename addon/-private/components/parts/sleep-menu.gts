import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { clockTime } from '../../formats/clock-time';
import Icon from '../icon';
import Menu, { type Choice } from '../menu';
import type { PlayerModel } from '../player-model';
import region from '../region';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel };
  Blocks: { default: [] };
}

const MINUTES = [5, 15, 30, 45, 60];

export default class SleepMenu extends Component<Signature> {
  /** The last choice here and its length. A timer with more time left was set elsewhere. */
  @tracked last: { value: string; ms: number } | undefined;

  get sleepsIn(): number | undefined {
    const { ownsSettings, stereo } = this.args.player;
    return ownsSettings ? stereo.sleepsIn : undefined;
  }

  /** An end may not be known until the sound has loaded. */
  get timeLeft(): string | undefined {
    const { sleepsIn } = this;
    if (sleepsIn === undefined) return undefined;
    return sleepsIn < Infinity ? clockTime(sleepsIn) : this.args.player.words.sleepOn;
  }

  get chosen(): string {
    const { sleepsIn, last } = this;
    if (sleepsIn === undefined) return 'off';
    return last && sleepsIn <= last.ms ? last.value : 'on';
  }

  get choices(): Choice[] {
    const { chapters, isLive, words } = this.args.player;
    const labels = new Map([['off', words.sleepOff]]);
    for (const count of MINUTES) labels.set(String(count * 60_000), words.minutes(count));
    if (chapters.entries.length) labels.set('chapter', words.endOfChapter);
    if (!isLive) labels.set('sound', words.endOfSound);

    const { chosen } = this;
    // The timer was set elsewhere, or for a sound that had other choices.
    if (!labels.has(chosen)) labels.set(chosen, words.sleepOn);
    return [...labels].map(([value, label]) => ({ value, label, isChosen: value === chosen }));
  }

  choose = (value: string): void => {
    const { stereo } = this.args.player;
    this.last = value === 'off' ? undefined : { value, ms: Number(value) || Infinity };
    if (value === 'off') stereo.cancelSleep();
    else if (value !== 'on') stereo.sleepAfter(value);
  };

  <template>
    <Menu
      class="stereo-sleep {{if this.timeLeft 'stereo-on'}}"
      ...attributes
      @label={{@player.words.sleepTimer}}
      @choices={{this.choices}}
      @isDisabled={{if @player.ownsSettings false true}}
      @onChoose={{this.choose}}
      {{region @player}}
    >{{#if (has-block)}}{{yield}}{{else}}<Icon @name="sleep" />{{/if}}{{this.timeLeft}}</Menu>
  </template>
}
