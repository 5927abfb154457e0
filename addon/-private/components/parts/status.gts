import Component from '@glimmer/component';
import type { PlayerModel } from '../player-model';
import '../theme.css';
import './titles.css';

interface Signature {
  Element: HTMLElement;
  Args: { player: PlayerModel; isBrief?: boolean };
}

/** Says why nothing is heard. It stays in the page while empty, as a live region must. */
export default class Status extends Component<Signature> {
  get hasFailed(): boolean {
    return this.args.player.state === 'failed';
  }

  get text(): string | undefined {
    const { state, failure, words } = this.args.player;
    if (failure && this.hasFailed) {
      const { error, code, status } = failure;
      return words[this.args.isBrief ? 'failedBriefly' : 'failed'](error, { code, status });
    }
    if (state === 'loading') return this.needsNetwork ? words.waitingForNetwork : words.loading;
    return state === 'blocked' || state === 'reconnecting' ? words[state] : undefined;
  }

  get needsNetwork(): boolean {
    const { stereo, identifier } = this.args.player;
    return !stereo._isOnline && stereo._downloads.find(identifier)?.status !== 'done';
  }

  <template>
    <span
      class="stereo-part stereo-status {{if this.hasFailed 'stereo-failed'}}"
      role="status"
      dir="auto"
      ...attributes
    >{{this.text}}</span>
  </template>
}
