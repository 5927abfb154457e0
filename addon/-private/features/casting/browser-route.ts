import { ElementReceiver } from '../../connections/cast/element-receiver';
import { environment } from '../../engine/environment';
import { silentWav } from '../../formats/silence';
import { onAbort } from '../../utils/async';
import type { Cast } from './cast';
import { ElementWatch } from './element-watch';

/** Casts through the service's own element, once the browser's picker has routed it. */
export class BrowserRoute {
  readonly watch: ElementWatch;
  readonly #cast: Cast;
  readonly #lifetime: AbortSignal;
  /** Safari opens no picker for an element that has no audio. */
  readonly #placeholder: string | undefined;
  #receiver: ElementReceiver | undefined;

  constructor(
    cast: Cast,
    element: HTMLAudioElement,
    lifetime: AbortSignal,
    availabilityChanged: () => void,
  ) {
    this.#cast = cast;
    this.#lifetime = lifetime;
    const routeChanged = (): void => this.#follow();
    this.watch = new ElementWatch(element, lifetime, { availabilityChanged, routeChanged });
    if (this.watch.isAirPlay)
      this.#placeholder = URL.createObjectURL(new Blob([silentWav(1)], { type: 'audio/wav' }));
    this.#release();
    onAbort(lifetime, () => {
      this.#release();
      if (this.#placeholder) URL.revokeObjectURL(this.#placeholder);
    });
    this.#follow();
  }

  /** Remote Playback lists receivers for the element's source, so set that to `url` first. */
  async showPicker(url: string | undefined): Promise<void> {
    const { element, isAirPlay } = this.watch;
    if (this.#receiver) return this.watch.showPicker();
    // Loading inside the gesture also lets the element start by itself later.
    if (isAirPlay) element.load();
    else if (url && element.remote) Object.assign(element, { preload: 'metadata', src: url });
    await this.watch.showPicker();
    const isChosen = isAirPlay || !!this.#receiver || element.remote?.state === 'connecting';
    if (!isChosen) this.#release();
  }

  #follow(): void {
    const { element, isAirPlay, isRouted } = this.watch;
    const receiver = this.#receiver;
    if (isRouted && !receiver) {
      this.#receiver = new ElementReceiver(element, () => this.watch.isRouted);
      void this.#cast.begin(this.#receiver);
    }
    if (isRouted) return;
    // Safari drops a route for a moment when its source changes.
    if (isAirPlay && receiver?.unsureFor)
      return environment.setTimer(receiver.unsureFor, this.#lifetime, () => this.#follow());
    this.#receiver = undefined;
    if (!receiver) return;
    void this.#cast.end(receiver);
    this.#release();
  }

  #release(): void {
    const { element } = this.watch;
    if (this.#placeholder && !this.#lifetime.aborted) {
      element.src = this.#placeholder;
    } else if (element.hasAttribute('src')) {
      element.removeAttribute('src');
      element.load();
    }
  }
}
