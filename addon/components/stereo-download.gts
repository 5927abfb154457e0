import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { WordArgs } from '../-private/components/args';
import DownloadControls from '../-private/components/download-controls';
import { withEnglish, type Words } from '../-private/components/words';
import type { DownloadItem, DownloadOptions, Identifier, Stereo } from '../index';

export interface StereoDownloadSignature {
  Element: HTMLSpanElement;
  Args: WordArgs &
    DownloadOptions & {
      /** The audio to download. */
      identifier: Identifier;
    };
}

/** A button to start, cancel or remove a download. Renders nothing without `downloads: true`. */
export default class StereoDownload extends Component<StereoDownloadSignature> {
  @service declare private stereo: Stereo;

  @cached
  private get words(): Words {
    return withEnglish(this.args.words);
  }

  private get isShown(): boolean {
    return this.stereo._downloads.isEnabled && !!this.args.identifier;
  }

  @cached
  private get item(): DownloadItem | undefined {
    return this.stereo._downloads.find(this.args.identifier);
  }

  private get options(): DownloadOptions {
    return this.args;
  }

  <template>
    {{#if this.isShown}}
      <span
        class="stereo stereo-download"
        data-state={{if this.item this.item.status "none"}}
        ...attributes
      >
        <DownloadControls
          @identifier={{@identifier}}
          @item={{this.item}}
          @options={{this.options}}
          @words={{this.words}}
        />
      </span>
    {{/if}}
  </template>
}
