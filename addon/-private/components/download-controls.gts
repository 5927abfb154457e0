import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import type { DownloadItem, DownloadOptions, Identifier, Stereo } from '../../index';
import { percentage } from '../formats/numbers';
import Button from './button';
import { DoubleTap } from './double-tap';
import Icon, { type IconName } from './icon';
import { soundOptions } from './sound-options';
import type { Words } from './words';
import './theme.css';
import './download.css';

interface Signature {
  Element: HTMLButtonElement;
  Args: {
    identifier: Identifier;
    item: DownloadItem | undefined;
    options: DownloadOptions;
    words: Words;
    /** Shows the block in place of the icon. */
    hasBlock?: boolean;
  };
  Blocks: { default: [] };
}

/** Malformed options make no item. Any other failure is reported in `item.error`. */
function logIfMalformed(error: unknown): void {
  if (error instanceof TypeError || error instanceof RangeError) console.error(error);
}

/** The button that starts, cancels or removes a download, and what it says of a fault. */
export default class DownloadControls extends Component<Signature> {
  @service declare stereo: Stereo;

  readonly #doubleTap = new DoubleTap();

  get isActive(): boolean {
    const status = this.args.item?.status;
    return status === 'waiting' || status === 'running';
  }

  get hasFailed(): boolean {
    return this.args.item?.status === 'failed';
  }

  get percent(): number {
    return Math.floor(percentage(this.args.item?.bytes, this.args.item?.size));
  }

  get look(): { icon: IconName; label: string } {
    const { item, words } = this.args;
    if (this.isActive) return { icon: 'cancelDownload', label: words.cancelDownload };
    if (this.hasFailed) return { icon: 'retry', label: words.downloadAgain };
    if (item) return { icon: 'downloaded', label: words.removeDownload };
    return { icon: 'download', label: words.download };
  }

  get fault(): string | undefined {
    const { item, words } = this.args;
    if (item?.failure) return words.downloadFailed(item.error ?? '', item.failure);
    return item?.isStalled ? words.waitingForNetwork : undefined;
  }

  /** For the live region. Omits progress, which changes twice a second. */
  get statusText(): string | undefined {
    const { item, words } = this.args;
    return item?.status === 'done' ? words.downloaded : this.fault;
  }

  press = (click: MouseEvent): void => {
    if (this.#doubleTap.isSecond(click)) return;
    const { identifier, item, options } = this.args;
    const { metadata, chapters, transcript, xhr, live, parts } = options;
    const stored = soundOptions({ metadata, chapters, transcript, xhr, live, parts });
    const downloads = this.stereo._downloads;
    if (item && !this.hasFailed) void downloads.remove(identifier);
    else downloads.add(identifier, stored).catch(logIfMalformed);
  };

  discard = (click: MouseEvent): void => {
    if (this.#doubleTap.isSecond(click)) return;
    // Move the focus, since the pressed button is about to be removed.
    (click.currentTarget as Element).parentElement?.querySelector('button')?.focus();
    void this.stereo._downloads.remove(this.args.identifier);
  };

  <template>
    <button
      type="button"
      class="stereo-button {{if @hasBlock 'stereo-has-text'}}"
      aria-label={{this.look.label}}
      title={{this.look.label}}
      ...attributes
      {{on "click" this.press}}
    >
      {{#if @hasBlock}}
        {{yield}}
      {{else}}
        <Icon @name={{this.look.icon}} />
        {{#if this.isActive}}
          <svg class="stereo-download-ring" viewBox="0 0 44 44" aria-hidden="true">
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
      {{/if}}
    </button>
    {{#if this.isActive}}
      <span
        class="stereo-unseen"
        role="progressbar"
        aria-label={{@words.downloading}}
        aria-valuenow={{if @item.size this.percent}}
      ></span>
    {{/if}}
    <span class={{if this.fault "stereo-download-fault" "stereo-unseen"}} role="status" dir="auto">
      {{~this.statusText~}}
    </span>
    {{#if this.hasFailed}}
      <Button @icon="remove" @label={{@words.removeDownload}} @onPress={{this.discard}} />
    {{/if}}
  </template>
}
