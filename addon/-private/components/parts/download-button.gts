import Component from '@glimmer/component';
import { guessMimeType, isHls } from '../../formats/mime-types';
import StereoDownload from '../../../components/stereo-download';
import type { PlayerModel } from '../player-model';
import { firstUrlOf } from '../titles';

/** The download button, for a sound that is a file. */
export default class DownloadButton extends Component<{ Args: { player: PlayerModel } }> {
  get applies(): boolean {
    const { sound, identifier, isLive } = this.args.player;
    const url = sound?.url ?? firstUrlOf(identifier);
    const isPlaylist =
      sound?.connectionKey === 'HLS' || isHls(sound?.mimeType ?? guessMimeType(url));
    return !isLive && !isPlaylist;
  }

  <template>
    {{#if this.applies}}
      <StereoDownload
        @identifier={{@player.identifier}}
        @metadata={{@player.metadata}}
        @chapters={{@player.options.chapters}}
        @transcript={{@player.options.transcript}}
        @xhr={{@player.options.xhr}}
        @live={{@player.options.live}}
        @words={{@player.words}}
      />
    {{/if}}
  </template>
}
