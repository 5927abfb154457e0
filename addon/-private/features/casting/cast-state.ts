import { environment } from '../../engine/environment';
import type { CastType } from '../../types';
import { tracked } from '../../utils/tracking';

/** The casting state that the service shows, even before the casting code is loaded. */
export class CastState {
  @tracked isAvailable = false;
  @tracked isCasting = false;
  /** Only the Cast SDK reports a name. */
  @tracked deviceName: string | undefined;
  #element: HTMLAudioElement | undefined;

  /** The element that the browser's own picker routes. */
  get element(): HTMLAudioElement | undefined {
    return environment.isBrowser ? (this.#element ??= environment.createAudio()) : undefined;
  }

  get type(): CastType | null {
    const element = this.element ?? {};
    if ('webkitShowPlaybackTargetPicker' in element) return 'airplay';
    return 'remote' in element ? 'chromecast' : null;
  }
}
