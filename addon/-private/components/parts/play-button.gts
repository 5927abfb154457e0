import Component from '@glimmer/component';
import Button from '../button';
import type { IconName } from '../icon';
import type { PlayerModel, PlayerState } from '../player-model';
import type { Words } from '../words';

const LOOKS = {
  idle: { icon: 'play', word: 'play' },
  loading: { icon: 'waiting', word: 'cancel' },
  blocked: { icon: 'play', word: 'play' },
  playing: { icon: 'pause', word: 'pause' },
  reconnecting: { icon: 'pause', word: 'pause' },
  paused: { icon: 'play', word: 'play' },
  failed: { icon: 'retry', word: 'retry' },
} as const satisfies Record<PlayerState, { icon: IconName; word: keyof Words }>;

/** The same element in every state, so that it keeps the focus. */
export default class PlayButton extends Component<{ Args: { player: PlayerModel } }> {
  get look(): { icon: IconName; label: string } {
    const { state, words } = this.args.player;
    const { icon, word } = LOOKS[state];
    return { icon, label: words[word] };
  }

  <template>
    <Button
      class="stereo-play"
      @icon={{this.look.icon}}
      @label={{this.look.label}}
      @isDisabled={{unless @player.identifier true}}
      @onPress={{@player.toggle}}
    />
  </template>
}
