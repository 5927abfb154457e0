import { Casting } from '../features/casting/casting';
import type { CastType } from '../types';
import { evented } from '../utils/emitter';
import { makeGettersObservable, makeGettersOverridable, untracked } from '../utils/tracking';
import { TransportService } from './transport';

/** The layer of the service that sends sounds to a Chromecast or an AirPlay receiver. */
export abstract class CastingService extends TransportService {
  /** @internal */
  readonly _casting = new Casting(this._core);

  /**
   * Reading this or `castAudioElement` starts the search for receivers: under the original's API,
   * nothing else shows that an app wants to cast. Searching in every app would drain a phone.
   */
  get isCastingAvailable(): boolean {
    this._casting.watch();
    return this._casting.isAvailable;
  }

  /** The element that the browser's own picker routes. */
  get castAudioElement(): HTMLAudioElement | undefined {
    this._casting.watch();
    return this._casting.state.element;
  }

  get isCasting(): boolean {
    return this._casting.state.isCasting;
  }

  set isCasting(isCasting: boolean) {
    this._casting.state.isCasting = isCasting;
  }

  get supportedCastType(): CastType | null {
    return this._casting.state.type;
  }

  get castKind(): CastType | null {
    return this.isCasting ? this.supportedCastType : null;
  }

  get castDeviceName(): string | null {
    const general = this.castKind === 'airplay' ? 'AirPlay' : 'Chromecast';
    return this.isCasting ? (this._casting.state.deviceName ?? general) : null;
  }

  get castIconName(): 'airplay' | 'cast' | null {
    const name = this.supportedCastType === 'airplay' ? 'airplay' : 'cast';
    return this.isCastingAvailable ? name : null;
  }

  /** Opens the menu of receivers. Call it in a gesture. */
  showCastMenu(): Promise<void> {
    return this._casting.use((routes) => routes.showMenu());
  }

  /** Ends the cast. Safari leaves that to the listener, so there it opens the menu. */
  stopCasting(): void {
    void this._casting.use((routes) => routes.stop());
  }

  /** Fetches Google's Cast SDK, once, and follows its receivers and sessions. */
  ensureCastSdkSetup(): void {
    this._casting.setUpSdk();
  }

  /** Starts looking for cast receivers, as rendering a cast button does. */
  watchReceivers(): void {
    this._casting.watchReceivers();
  }

  /** Downloads a connection's code, and no audio. An unknown key does nothing. */
  async prewarmConnection(key: string): Promise<void> {
    if (key === 'Chromecast') await this._casting.use((routes) => routes.setUpSdk());
    else await untracked(() => this.connectionLoader.lookUp(key))?.preload();
  }
}

makeGettersObservable(CastingService.prototype);
makeGettersOverridable(CastingService.prototype);

// Listening for a cast event also starts the search for receivers.
for (const method of ['on', 'one'] as const) {
  CastingService.prototype[method] = function (
    this: CastingService,
    name: string,
    ...args: unknown[]
  ) {
    if (String(name).startsWith('audio-cast-')) this._casting.watch();
    return evented[method].call(this, name, ...args);
  } as CastingService['on'];
}
