import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';
import { percentage } from '../-private/formats/numbers';
import type { DownloadItem, DownloadOptions, Identifier, Stereo } from '../index';
import type { WordArgs } from '../-private/components/args';
import Icon, { type IconName } from '../-private/components/icon';
import { soundOptions } from '../-private/components/sound-options';
import { withEnglish, type Words } from '../-private/components/words';
import '../-private/components/theme.css';
import './stereo-download.css';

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

  private get state(): DownloadItem['status'] | 'none' {
    return this.item?.status ?? 'none';
  }

  private get isActive(): boolean {
    return this.state === 'waiting' || this.state === 'running';
  }

  private get percent(): number {
    return Math.floor(percentage(this.item?.bytes, this.item?.size));
  }

  private get look(): { icon: IconName; label: string } {
    const { words } = this;
    if (this.isActive) return { icon: 'cancelDownload', label: words.cancelDownload };
    if (this.state === 'done') return { icon: 'downloaded', label: words.removeDownload };
    if (this.state === 'failed') return { icon: 'downloadFailed', label: words.downloadAgain };
    return { icon: 'download', label: words.download };
  }

  /** For the live region. Omits progress, which changes twice a second. */
  private get statusText(): string {
    if (this.state === 'failed') return this.words.downloadFailed(this.item?.error ?? '');
    return this.state === 'done' ? this.words.downloaded : '';
  }

  private press = (): void => {
    const { identifier, metadata, chapters, transcript, xhr, live } = this.args;
    const downloads = this.stereo._downloads;
    const options = soundOptions({ metadata, chapters, transcript, xhr, live });
    // A failure is reported in `item.error`.
    if (this.isActive || this.state === 'done') void downloads.remove(identifier);
    else void downloads.add(identifier, options);
  };

  <template>
    {{#if this.isShown}}
      <span class="stereo stereo-download" data-state={{this.state}} ...attributes>
        <button
          type="button"
          class="stereo-button"
          aria-label={{this.look.label}}
          title={{if this.item.error this.statusText this.look.label}}
          {{on "click" this.press}}
        ><Icon @name={{this.look.icon}} /></button>
        {{#if this.isActive}}
          <svg
            class="stereo-download-ring"
            viewBox="0 0 44 44"
            role="progressbar"
            aria-label={{this.words.downloading}}
            aria-valuenow={{if this.item.size this.percent}}
          >
            <circle cx="22" cy="22" r="13" />
            <circle
              cx="22"
              cy="22"
              r="13"
              pathLength="100"
              stroke-dasharray="{{this.percent}} 100"
            />
          </svg>
        {{/if}}
        <span class="stereo-unseen" role="status">{{this.statusText}}</span>
      </span>
    {{/if}}
  </template>
}
