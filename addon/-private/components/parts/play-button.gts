import Component from '@glimmer/component';
import type { IconName } from '../icon';
import type { PlayerState } from '../types';
import type { Words } from '../words';
import PartButton, { type ButtonSignature } from './part-button';
import './buttons.css';

const LOOKS = {
  idle: { icon: 'play', word: 'play' },
  loading: { icon: 'waiting', word: 'cancel' },
  blocked: { icon: 'play', word: 'play' },
  playing: { icon: 'pause', word: 'pause' },
  reconnecting: { icon: 'pause', word: 'pause' },
  paused: { icon: 'play', word: 'play' },
  failed: { icon: 'play', word: 'retry' },
} as const satisfies Record<PlayerState, { icon: IconName; word: keyof Words }>;

/** The same element in every state, so that it keeps the focus. After a failure it shows its name. */
export default class PlayButton extends Component<ButtonSignature> {
  get look(): { icon: IconName; label: string; showsLabel: boolean } {
    const { state, words } = this.args.player;
    const { icon, word } = LOOKS[state];
    return { icon, label: words[word], showsLabel: state === 'failed' };
  }

  <template>
    <PartButton
      class="stereo-play"
      ...attributes
      @player={{@player}}
      @icon={{this.look.icon}}
      @label={{this.look.label}}
      @isDisabled={{unless @player.identifier true}}
      @onPress={{@player.toggle}}
      @hasBlock={{if (has-block) true this.look.showsLabel}}
    >{{#if (has-block)}}{{yield}}{{else}}{{this.look.label}}{{/if}}</PartButton>
  </template>
}
