import Component from '@glimmer/component';
import { guessMimeType, isHls } from '../../formats/mime-types';
import DownloadControls from '../download-controls';
import region from '../region';
import { firstUrlOf } from '../titles';
import type { DownloadItem, DownloadOptions } from '../../../index';
import type { ButtonSignature } from './part-button';

/** The download button, for a sound that is a file. */
export default class DownloadButton extends Component<ButtonSignature> {
  get applies(): boolean {
    const { stereo, sound, identifier, isLive } = this.args.player;
    if (!stereo._downloads.isEnabled || !identifier || isLive) return false;
    const url = sound?.url ?? firstUrlOf(identifier);
    return sound?.connectionKey !== 'HLS' && !isHls(sound?.mimeType ?? guessMimeType(url));
  }

  get item(): DownloadItem | undefined {
    const { stereo, identifier } = this.args.player;
    return stereo._downloads.find(identifier);
  }

  get options(): DownloadOptions {
    const { options, metadata } = this.args.player;
    return { ...options, metadata };
  }

  <template>
    {{#if this.applies}}
      <span
        class="stereo-part stereo-download"
        data-state={{if this.item this.item.status "none"}}
        {{region @player}}
      >
        <DownloadControls
          ...attributes
          @identifier={{@player.identifier}}
          @item={{this.item}}
          @options={{this.options}}
          @words={{@player.words}}
          @hasBlock={{has-block}}
        >{{yield}}</DownloadControls>
      </span>
    {{/if}}
  </template>
}
