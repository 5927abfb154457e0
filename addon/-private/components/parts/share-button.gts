import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { waitForPromise } from '@ember/test-waiters';
import type { Identifier } from '../../../index';
import Button from '../button';
import type { PlayerModel } from '../player-model';
import { textOf } from '../titles';

interface Signature {
  Args: { player: PlayerModel; urlOf: (position: number, identifier: Identifier) => string };
}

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

/** Shares a link to the current position, or else copies it. */
export default class ShareButton extends Component<Signature> {
  @tracked notice: string | undefined;
  #timer: number | undefined;

  override willDestroy(): void {
    super.willDestroy();
    clearTimeout(this.#timer);
  }

  share = (): void => {
    const { identifier, metadata, position } = this.args.player;
    const url = new URL(this.args.urlOf(Math.round(position), identifier), location.href).href;
    void waitForPromise(this.#send({ url, title: textOf(metadata.title) }));
  };

  async #send(data: { url: string; title: string }): Promise<void> {
    const { words } = this.args.player;
    if ('share' in navigator && (await offerToShare(data))) return;
    try {
      await navigator.clipboard.writeText(data.url);
      this.#notify(words.copied);
    } catch {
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
    <Button @icon="share" @label={{@player.words.share}} @onPress={{this.share}} />
    <span class="stereo-notice" role="status">{{this.notice}}</span>
  </template>
}
