import { childController } from '../../utils/async';
import { batch } from '../../utils/emitter';
import type { Sound } from '../../versions/types';
import type { Cast, Collaborators } from './cast';
import type { CastState } from './cast-state';
import { ElementWatch } from './element-watch';

const ELEMENT_EVENTS = [
  'current-changed',
  'connection-changed',
  'audio-played',
  'audio-paused',
  'audio-reconnected',
] as const;

/**
 * Watches the current sound's element, which system controls can route too, and which may be the
 * only one to see a receiver. Such a route needs no swap, and ends with the element.
 */
export class SoundRoute {
  watch: ElementWatch | undefined;
  readonly #core: Collaborators;
  readonly #cast: Cast;
  readonly #state: CastState;
  readonly #availabilityChanged: () => void;
  #controller: AbortController | undefined;
  #routed: Sound | undefined;

  constructor(core: Collaborators, cast: Cast, state: CastState, availabilityChanged: () => void) {
    this.#core = core;
    this.#cast = cast;
    this.#state = state;
    this.#availabilityChanged = availabilityChanged;
    for (const name of ELEMENT_EVENTS) core.events.on(name, () => this.update());
  }

  get isRouted(): boolean {
    return !!this.#routed;
  }

  update(): void {
    const core = this.#core;
    const sound = core.api.view(core.playback.current);
    const media = core.playback.current?.capabilities.media;
    const element = media ? media.element : sound?.audioElement;
    if (element === this.watch?.element || core.settings.lifetime.aborted) return;
    this.#controller?.abort();
    this.#controller = childController(core.settings.lifetime);
    this.#disconnect();
    this.watch =
      sound &&
      element &&
      new ElementWatch(element, this.#controller.signal, {
        availabilityChanged: this.#availabilityChanged,
        connecting: () => core.events.trigger('audio-cast-connecting', { sound }),
        routeChanged: () => (this.watch?.isRouted ? this.#connect(sound) : this.#disconnect()),
      });
    // A new element reports its own availability.
    if (!element) this.#availabilityChanged();
  }

  #connect(sound: Sound): void {
    if (this.#state.isCasting) return;
    this.#routed = sound;
    batch(() => {
      this.#state.isCasting = true;
      this.#core.events.trigger('audio-cast-connected', { sound });
    });
  }

  #disconnect(): void {
    const sound = this.#routed;
    this.#routed = undefined;
    // A cast may have taken this route's place.
    if (!sound || this.#cast.receiver) return;
    batch(() => {
      this.#state.isCasting = false;
      this.#core.events.trigger('audio-cast-disconnected', { sound });
    });
  }
}
