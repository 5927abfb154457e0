import Component from '@glimmer/component';
import Button from '../button';
import type { Direction, PlayerModel } from '../player-model';

interface Signature {
  Args: { player: PlayerModel; direction: Direction };
}

/** Renders nothing for a sound that is not seekable. */
export default class SkipButton extends Component<Signature> {
  get applies(): boolean {
    const { sound, isLive } = this.args.player;
    return sound ? sound.isSeekable : !isLive;
  }

  get isDisabled(): boolean {
    const { sound, canSeekEarly } = this.args.player;
    return !sound && !canSeekEarly;
  }

  get seconds(): number {
    return Math.round(this.args.player.skipLength(this.args.direction) / 1000);
  }

  get label(): string {
    return this.args.player.words[this.args.direction](this.seconds);
  }

  skip = (): void => this.args.player.skip(this.args.direction);

  <template>
    {{#if this.applies}}
      <Button
        class="stereo-skip"
        data-seconds={{this.seconds}}
        @icon={{@direction}}
        @label={{this.label}}
        @isDisabled={{this.isDisabled}}
        @onPress={{this.skip}}
      />
    {{/if}}
  </template>
}
