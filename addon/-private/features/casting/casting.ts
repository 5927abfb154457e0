import type { Playback } from '../../playback/playback';
import { childOf, ignore, onAbort } from '../../utils/async';
import type { CastState } from './cast-state';

type Host = Pick<Playback, 'announce' | 'api' | 'current' | 'lifetime' | 'on'>;

interface AirPlay {
  webkitShowPlaybackTargetPicker?(): void;
  webkitCurrentPlaybackTargetIsWireless?: boolean;
}

/** Follows the current sound's element through the Remote Playback and AirPlay interfaces. */
export class Casting {
  readonly #state: CastState;
  readonly #host: Host;
  readonly #lifetime: AbortSignal;
  #element: (HTMLAudioElement & AirPlay) | undefined;
  #watch: AbortController | undefined;
  #disconnect = ignore;

  constructor(host: Host, state: CastState) {
    this.#state = state;
    this.#host = host;
    this.#lifetime = host.lifetime;
    for (const name of [
      'current-changed',
      'audio-played',
      'audio-paused',
      'audio-reconnected',
    ] as const) {
      host.on(name, () => this.#follow());
    }
    this.#follow();
  }

  /** Resolves when the listener has chosen, or has closed the menu. */
  async showMenu(): Promise<void> {
    this.#follow();
    const element = this.#element;
    if (element?.webkitShowPlaybackTargetPicker) return element.webkitShowPlaybackTargetPicker();
    await element?.remote?.prompt().catch(ignore);
  }

  #follow(): void {
    const sound = this.#host.api.view(this.#host.current);
    const element: (HTMLAudioElement & AirPlay) | undefined = sound?.audioElement;
    if (element === this.#element || this.#lifetime.aborted) return;
    this.#element = element;
    this.#watch?.abort();
    this.#disconnect();
    if (!sound || !element) return this.#offer(false);

    const { signal } = (this.#watch = childOf(this.#lifetime));
    const listen = (target: EventTarget, name: string, handler: (event: Event) => void): void =>
      target.addEventListener(name, handler, { signal });
    const change = (isCasting: boolean): void => {
      if (isCasting === this.#state.isCasting) return;
      this.#state.isCasting = isCasting;
      this.#host.announce(isCasting ? 'audio-cast-connected' : 'audio-cast-disconnected', {
        sound,
      });
    };
    this.#disconnect = () => change(false);

    if (element.webkitShowPlaybackTargetPicker) {
      listen(element, 'webkitplaybacktargetavailabilitychanged', (event) => {
        this.#offer((event as Event & { availability: string }).availability === 'available');
      });
      listen(element, 'webkitcurrentplaybacktargetiswirelesschanged', () =>
        change(!!element.webkitCurrentPlaybackTargetIsWireless),
      );
    } else if (element.remote) {
      const { remote } = element;
      listen(remote, 'connecting', () => this.#host.announce('audio-cast-connecting', { sound }));
      listen(remote, 'connect', () => change(true));
      listen(remote, 'disconnect', () => change(false));
      remote
        .watchAvailability((available) => signal.aborted || this.#offer(available))
        .then(
          (id) => onAbort(signal, () => void remote.cancelWatchAvailability(id).catch(ignore)),
          // A browser that cannot watch for receivers looks for them when the menu opens.
          (error: Error) => signal.aborted || this.#offer(error.name === 'NotSupportedError'),
        );
    }
  }

  #offer(available: boolean): void {
    if (available === this.#state.isAvailable) return;
    this.#state.isAvailable = available;
    this.#host.announce('audio-cast-availability-changed', { available });
  }
}
