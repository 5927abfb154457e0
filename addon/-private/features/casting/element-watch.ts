import { ignore, onAbort } from '../../utils/async';

type RoutableElement = HTMLAudioElement & {
  webkitShowPlaybackTargetPicker?(): void;
  webkitCurrentPlaybackTargetIsWireless?: boolean;
};

export interface WatchListener {
  availabilityChanged(): void;
  connecting?(): void;
  routeChanged(): void;
}

/** Follows one element through AirPlay's interface, or else through Remote Playback. */
export class ElementWatch {
  readonly element: RoutableElement;
  isAvailable = false;
  readonly #listener: WatchListener;
  readonly #signal: AbortSignal;
  #isConnected = false;

  constructor(element: HTMLAudioElement, signal: AbortSignal, listener: WatchListener) {
    this.element = element;
    this.#signal = signal;
    this.#listener = listener;
    if (this.isAirPlay) this.#watchAirPlay();
    else if (element.remote) this.#watchRemote();
  }

  get isAirPlay(): boolean {
    return !!this.element.webkitShowPlaybackTargetPicker;
  }

  get isRouted(): boolean {
    const { webkitCurrentPlaybackTargetIsWireless: isWireless, remote } = this.element;
    return this.isAirPlay ? !!isWireless : this.#isConnected && remote.state !== 'disconnected';
  }

  /** Remote Playback resolves when the menu closes. AirPlay resolves at once. */
  async showPicker(): Promise<void> {
    if (this.isAirPlay) this.element.webkitShowPlaybackTargetPicker!();
    else await this.element.remote?.prompt().catch(ignore);
  }

  /** Only the listener can end an AirPlay route, in the picker. */
  disconnect(): void {
    if (this.isAirPlay) return void this.showPicker();
    // Remote Playback has no `disconnect`. This ends the route, and the availability watch too.
    this.element.disableRemotePlayback = true;
    this.element.disableRemotePlayback = false;
    this.#watchAvailability();
    this.#connect(false);
  }

  #listen(target: EventTarget, name: string, handler: (event: Event) => void): void {
    target.addEventListener(name, handler, { signal: this.#signal });
  }

  #watchAirPlay(): void {
    this.#listen(this.element, 'webkitplaybacktargetavailabilitychanged', (event) =>
      this.#offer((event as Event & { availability: string }).availability === 'available'),
    );
    this.#listen(this.element, 'webkitcurrentplaybacktargetiswirelesschanged', () =>
      this.#listener.routeChanged(),
    );
  }

  #watchRemote(): void {
    const { remote } = this.element;
    this.#listen(remote, 'connecting', () => this.#listener.connecting?.());
    this.#listen(remote, 'connect', () => this.#connect(true));
    this.#listen(remote, 'disconnect', () => this.#connect(false));
    this.#watchAvailability();
  }

  #watchAvailability(): void {
    const { remote } = this.element;
    const cancel = (id: number): void => void remote.cancelWatchAvailability(id).catch(ignore);
    remote
      .watchAvailability((isAvailable) => this.#offer(isAvailable))
      .then(
        (id) => onAbort(this.#signal, () => cancel(id)),
        // A browser that cannot watch for receivers looks for them when the menu opens.
        (error: Error) => this.#offer(error.name === 'NotSupportedError'),
      );
  }

  #connect(isConnected: boolean): void {
    this.#isConnected = isConnected;
    this.#listener.routeChanged();
  }

  #offer(isAvailable: boolean): void {
    this.isAvailable = isAvailable;
    if (!this.#signal.aborted) this.#listener.availabilityChanged();
  }
}
