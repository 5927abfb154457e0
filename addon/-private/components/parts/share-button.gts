import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { waitForPromise } from '@ember/test-waiters';
import { modifier } from 'ember-modifier';
import type { Identifier } from '../../../index';
import { textOf } from '../titles';
import PartButton, { type ButtonSignature } from './part-button';
import './share-button.css';

const NOTICE_DURATION = 3000;

/** Whether the system's share sheet shared the link or was dismissed. */
async function offerToShare(data: ShareData): Promise<boolean> {
  try {
    await navigator.share(data);
    return true;
  } catch (error) {
    return (error as Error).name === 'AbortError';
  }
}

const selectsText = modifier((field: HTMLInputElement, [_link]: [string]) => {
  field.focus();
  field.select();
});

/** Shares a link to the current position, or else copies it, or else shows it. */
export default class ShareButton extends Component<ButtonSignature> {
  @tracked notice: string | undefined;
  @tracked uncopied: { url: string; identifier: Identifier } | undefined;
  #timer: number | undefined;

  override willDestroy(): void {
    super.willDestroy();
    clearTimeout(this.#timer);
  }

  /** A link for the listener to copy, while its sound is the one that is shown. */
  get link(): string | undefined {
    const { uncopied } = this;
    return uncopied?.identifier === this.args.player.identifier ? uncopied?.url : undefined;
  }

  share = (): void => {
    const { args, identifier, metadata, position } = this.args.player;
    if (!identifier || !args.shareUrl) return;
    const url = new URL(args.shareUrl(Math.round(position), identifier), location.href).href;
    void waitForPromise(this.#send({ url, title: textOf(metadata.title) }));
  };

  async #send(data: { url: string; title: string }): Promise<void> {
    const { identifier, words } = this.args.player;
    this.uncopied = undefined;
    if ('share' in navigator && (await offerToShare(data))) return;
    try {
      await navigator.clipboard.writeText(data.url);
      this.#notify(words.copied);
    } catch {
      this.uncopied = { url: data.url, identifier };
      this.#notify(words.notCopied);
    }
  }

  #notify(notice: string): void {
    if (this.isDestroying) return;
    this.notice = notice;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => (this.notice = undefined), NOTICE_DURATION);
  }

  <template>
    {{#if @player.args.shareUrl}}
      <PartButton
        ...attributes
        @player={{@player}}
        @icon="share"
        @label={{@player.words.share}}
        @isDisabled={{unless @player.identifier true}}
        @onPress={{this.share}}
        @hasBlock={{has-block}}
      >{{yield}}</PartButton>
      <span class="stereo-part stereo-notice" role="status">{{this.notice}}</span>
      {{#if this.link}}
        <input
          class="stereo-part stereo-link"
          readonly
          aria-label={{@player.words.link}}
          value={{this.link}}
          {{selectsText this.link}}
        />
      {{/if}}
    {{/if}}
  </template>
}
