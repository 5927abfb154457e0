import Chromecast from '../../../stereo-connections/chromecast';
import NativeAudioCasting from '../../../stereo-connections/native-audio-casting';
import { loadSdk } from '../../connections/cast/sdk';
import { batch, guarded } from '../../utils/emitter';
import { BrowserRoute } from './browser-route';
import { Cast, type Collaborators } from './cast';
import type { CastState } from './cast-state';
import { SdkSessions } from './sdk-sessions';
import { SoundRoute } from './sound-route';

/** Watches the Cast SDK, AirPlay and Remote Playback, and chooses among them. */
export class Routes {
  readonly #core: Collaborators;
  readonly #state: CastState;
  readonly #cast: Cast;
  readonly #browser: BrowserRoute;
  readonly #sound: SoundRoute;
  #sdk: SdkSessions | undefined;
  #sdkSetup: Promise<void> | undefined;

  constructor(core: Collaborators, state: CastState) {
    const review = (): void => this.#reviewAvailability();
    this.#core = core;
    this.#state = state;
    core.connections.builtIn.push(Chromecast, NativeAudioCasting);
    this.#cast = new Cast(core, state);
    this.#browser = new BrowserRoute(this.#cast, state.element!, core.settings.lifetime, review);
    this.#sound = new SoundRoute(core, this.#cast, state, review);
    this.#sound.update();
  }

  /** Resolves when the SDK is being followed, or is no longer expected. */
  async setUpSdk(): Promise<void> {
    if (this.#state.type === 'airplay' || this.#core.settings.lifetime.aborted) return;
    if (!this.#sdkSetup) {
      const { ready, settled } = loadSdk();
      void ready.then(() => guarded(() => this.#followSdk()));
      this.#sdkSetup = settled;
    }
    await this.#sdkSetup;
  }

  /** The picker opens before anything is awaited, since it needs the caller's gesture. */
  showMenu(): Promise<void> {
    const { api, playback } = this.#core;
    const browser = this.#browser.watch;
    this.#sound.update();
    const own = this.#sound.watch;
    if (browser.isRouted) return browser.showPicker();
    if (own && this.#sound.isRouted) return own.showPicker();
    if (this.#sdk?.isAvailable) return this.#sdk.showPicker();
    if (own?.isAvailable && !browser.isAvailable) return own.showPicker();
    return this.#browser.showPicker(api.view(playback.current)?.castUrl);
  }

  stop(): void {
    if (this.#sdk?.hasSession) this.#sdk.disconnect();
    else if (this.#sound.isRouted) this.#sound.watch?.disconnect();
    else if (this.#state.isCasting) this.#browser.watch.disconnect();
  }

  #followSdk(): void {
    const { lifetime } = this.#core.settings;
    if (lifetime.aborted) return;
    this.#sdk = new SdkSessions(this.#cast, lifetime, () => this.#reviewAvailability());
    this.#reviewAvailability();
  }

  #reviewAvailability(): void {
    const isAlwaysAvailable = this.#core.api.searchesForReceivers && this.#state.type === 'airplay';
    if (isAlwaysAvailable) return;
    // A browser may call back before the constructor has made every watch.
    const watchers = [this.#sdk, this.#browser?.watch, this.#sound?.watch];
    const available = watchers.some((watcher) => watcher?.isAvailable);
    batch(() => {
      if (available === this.#state.isAvailable) return;
      this.#state.isAvailable = available;
      this.#core.events.trigger('audio-cast-availability-changed', { available });
    });
  }
}
