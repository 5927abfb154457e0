import { environment } from '../../engine/environment';
import type { CastType } from '../../types';
import { tracked } from '../../utils/tracking';

/** What the service shows of casting, whether or not its code has been downloaded. */
export class CastState {
  @tracked isAvailable = false;
  @tracked isCasting = false;
  /** Only the Cast SDK tells it. */
  @tracked deviceName: string | undefined;
  #element: HTMLAudioElement | undefined;

  /** The one that the browser's own picker routes. */
  get element(): HTMLAudioElement | undefined {
    return environment.isBrowser ? (this.#element ??= environment.createAudio()) : undefined;
  }

  get type(): CastType | null {
    const element = this.element ?? {};
    if ('webkitShowPlaybackTargetPicker' in element) return 'airplay';
    return 'remote' in element ? 'chromecast' : null;
  }
}
