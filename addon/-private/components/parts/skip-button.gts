import { assert } from '@ember/debug';
import Component from '@glimmer/component';
import type { Direction } from '../types';
import PartButton, { type ButtonSignature } from './part-button';
import './buttons.css';

/** Renders nothing for a sound that is not seekable. */
export default class SkipButton extends Component<ButtonSignature<{ direction: Direction }>> {
  get direction(): Direction {
    const { direction } = this.args;
    assert(
      `SkipButton takes a @direction of "back" or "forward", and got ${direction}`,
      direction === 'back' || direction === 'forward',
    );
    return direction === 'back' ? 'back' : 'forward';
  }

  get applies(): boolean {
    const { sound, isLive } = this.args.player;
    return sound ? sound.isSeekable : !isLive;
  }

  get isDisabled(): boolean {
    const { sound, canSeekEarly } = this.args.player;
    return !sound && !canSeekEarly;
  }

  get seconds(): number {
    return Math.round(this.args.player.skipLength(this.direction) / 1000);
  }

  get label(): string {
    return this.args.player.words[this.direction](this.seconds);
  }

  skip = (): void => this.args.player.skip(this.direction);

  <template>
    {{#if this.applies}}
      <PartButton
        class="stereo-skip"
        data-seconds={{unless (has-block) this.seconds}}
        ...attributes
        @player={{@player}}
        @icon={{this.direction}}
        @label={{this.label}}
        @isDisabled={{this.isDisabled}}
        @onPress={{this.skip}}
        @hasBlock={{has-block}}
      >{{yield}}</PartButton>
    {{/if}}
  </template>
}
