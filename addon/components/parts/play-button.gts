import Component from '@glimmer/component';
import Button from './button';
import type { IconName } from './icon';
import type { PlayerModel, State } from './player-model';
import type { Words } from './words';

const FACES = {
  idle: { icon: 'play', word: 'play' },
  loading: { icon: 'waiting', word: 'cancel' },
  blocked: { icon: 'play', word: 'play' },
  playing: { icon: 'pause', word: 'pause' },
  reconnecting: { icon: 'pause', word: 'pause' },
  paused: { icon: 'play', word: 'play' },
  failed: { icon: 'retry', word: 'retry' },
} as const satisfies Record<State, { icon: IconName; word: keyof Words }>;

/** One button in every state, so that it keeps the focus. */
export default class PlayButton extends Component<{ Args: { player: PlayerModel } }> {
  get face(): { icon: IconName; label: string } {
    const { state, words } = this.args.player;
    const { icon, word } = FACES[state];
    return { icon, label: words[word] };
  }

  <template>
    <Button
      class="stereo-play"
      @icon={{this.face.icon}}
      @label={{this.face.label}}
      @isDisabled={{unless @player.identifier true}}
      @onPress={{@player.toggle}}
    />
  </template>
}
