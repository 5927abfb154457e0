import { registerDestructor } from '@ember/destroyable';
import Service from '@ember/service';
import { Core } from '../core';
import { environment } from '../engine/environment';
import type { EventTrigger } from '../events';
import { DEFAULT_CONNECTIONS, type ConnectionLoader } from '../loading/connection-loader';
import type { ServiceCalls } from '../playback/service-calls';
import { appConfigOf, type ConnectionEntry, type StereoConfig } from '../settings/config';
import type { ServiceEvents } from '../types';
import { batch, emit, evented, removeListeners, type Listen } from '../utils/emitter';
import { makeGettersObservable, tracked } from '../utils/tracking';
import { Speed } from '../versions/speed';
import type { Connection } from '../versions/types';

/** The service's first layer: its core, its events, its config and its connections. */
export abstract class BaseService extends Service {
  declare on: Listen<ServiceEvents, this>;
  declare one: Listen<ServiceEvents, this>;
  declare off: Listen<ServiceEvents, this>;
  declare has: (name: keyof ServiceEvents) => boolean;

  /** @internal */
  readonly _core: Core = new Core(
    this as unknown as ServiceCalls & EventTrigger,
    this.systemStereoOptions?.api ?? appConfigOf(this).emberHifi?.api,
  );
  readonly connectionLoader: ConnectionLoader = this._core.connections;
  readonly isReady = true;
  /** The volume and the speed that the app starts with. */
  defaultVolume = 100;
  defaultPlaybackSpeed = 1;

  @tracked private _sharesElements: boolean | undefined;

  constructor(...args: ConstructorParameters<typeof Service>) {
    super(...args);
    registerDestructor(this, () => {
      removeListeners(this);
      this._core.settings.destroy();
    });
    // An app's tests count on `autoPlayAllowed` starting false, whatever their browser allows.
    if (environment.isBrowser && appConfigOf(this).environment !== 'test')
      this._core.autoplay.detect();
  }

  /** `ENV.emberStereo` itself. */
  get systemStereoOptions(): StereoConfig | undefined {
    return appConfigOf(this).emberStereo;
  }

  get connections(): Connection[] {
    return this.connectionLoader.connections;
  }

  get connectionNames(): string[] {
    return this.connectionLoader.names;
  }

  get autoPlayAllowed(): boolean {
    return this._core.autoplay.isAllowed;
  }

  set autoPlayAllowed(isAllowed: boolean) {
    this._core.autoplay.isAllowed = isAllowed;
  }

  get isMobileDevice(): boolean {
    return this._core.settings.isMobile;
  }

  set isMobileDevice(isMobile: boolean) {
    this._core.settings.isMobile = isMobile;
  }

  /** Whether a tap unlocks elements for the sounds that follow. */
  get useSharedAudioAccess(): boolean {
    const { alwaysUseSingleAudioElement } = this._core.settings.latestConfig();
    const isNeeded = this.isMobileDevice || environment.isWebKit || !!alwaysUseSingleAudioElement;
    return this._sharesElements ?? isNeeded;
  }

  set useSharedAudioAccess(shares: boolean) {
    this._sharesElements = shares;
  }

  /** @internal */
  get _isOnline(): boolean {
    return this._core.settings.isOnline;
  }

  loadConnections(list: readonly ConnectionEntry[]): this {
    this.connectionLoader.load(list);
    return this;
  }

  trigger<Name extends keyof ServiceEvents>(name: Name, payload: ServiceEvents[Name]): void;
  trigger(name: string, ...args: unknown[]): void {
    emit(this, name, ...args);
  }

  /** @internal */
  _configure(readConfig: () => StereoConfig): void {
    const { api, events, mixer, settings } = this._core;
    batch(() => {
      settings.configure(readConfig);
      const { config } = settings;
      this.connectionLoader.load(config.connections ?? DEFAULT_CONNECTIONS);
      mixer.setVolume(config.initialVolume);
      this.defaultVolume = mixer.volume;
      this.defaultPlaybackSpeed = new Speed(config.defaultPlaybackSpeed).value;
      api.speedOf(undefined).set(this.defaultPlaybackSpeed);
      events.emit('configured', {});
    });
  }
}

makeGettersObservable(BaseService.prototype);
Object.assign(BaseService.prototype, evented);
