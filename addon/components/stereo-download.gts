import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import type { WordArgs } from '../-private/components/args';
import DownloadControls from '../-private/components/download-controls';
import { withEnglish, type Words } from '../-private/components/words';
import type { DownloadItem, DownloadOptions, Identifier, Stereo } from '../index';

/** The arguments of `<StereoDownload>`. */
export interface StereoDownloadSignature {
  /** The wrapper of the button and its words, which has the `data-state`. */
  Element: HTMLSpanElement;
  /** The audio. Every option of `stereo.downloads.add` is an argument too. */
  Args: WordArgs &
    DownloadOptions & {
      /** The audio to download. */
      identifier: Identifier;
    };
}

/**
 * A button that starts, cancels or removes a download. It renders nothing without `downloads: true`
 * in the config. A double tap counts as one press. Malformed `@parts` are logged to the console. It
 * takes the CSS properties of `<StereoPlayer>`, and its `data-state` is one of these:
 *
 * - `none`: the button is "Download".
 * - `waiting` or `running`: it is "Cancel download", inside a progress ring. It says when it is
 *   waiting for the network.
 * - `done`: it is "Remove download".
 * - `failed`: it is "Download again", beside the cause in words and "Remove download".
 */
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
