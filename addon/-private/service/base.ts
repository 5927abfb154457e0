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
  /**
   * Adds a listener: a function, or a target and a method or its name. Listeners run once the
   * change that caused the event is complete, and get events in the order they happened. One that
   * throws is reported as an uncaught error, and stops neither playback nor the others.
   */
  declare on: Listen<ServiceEvents, this>;
  /** Adds a listener that runs once. It takes the same arguments as `on`. */
  declare one: Listen<ServiceEvents, this>;
  /** Removes the listener that was added with the same arguments. */
  declare off: Listen<ServiceEvents, this>;
  /** Whether the event has a listener. */
  declare has: (name: keyof ServiceEvents) => boolean;

  /** @internal */
  readonly _core: Core = new Core(
    this as unknown as ServiceCalls & EventTrigger,
    this.systemStereoOptions?.api ?? appConfigOf(this).emberHifi?.api,
  );
  /** Looks up the connections in use by name. */
  readonly connectionLoader: ConnectionLoader = this._core.connections;
  /** Always true, since the service needs no time to start. */
  readonly isReady = true;
  /** The volume that the app started with: the config's `initialVolume`, or 100. */
  defaultVolume = 100;
  /** The speed that the app started with: the config's `defaultPlaybackSpeed`, or 1. */
  defaultPlaybackSpeed = 1;

  @tracked private _sharesElements: boolean | undefined;

  /** Ember creates the service. Inject it as `stereo`. */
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

  /** `ENV.emberStereo` itself. A subclass may override this getter to supply its own config. */
  get systemStereoOptions(): StereoConfig | undefined {
    return appConfigOf(this).emberStereo;
  }

  /** The connection classes in use, in the order in which they are tried. */
  get connections(): Connection[] {
    return this.connectionLoader.connections;
  }

  /** The names of the connections in use, in the order in which they are tried. */
  get connectionNames(): string[] {
    return this.connectionLoader.names;
  }

  /**
   * Whether the browser lets audio start with no gesture. It is detected, and you may set it. Under
   * test it starts false.
   */
  get autoPlayAllowed(): boolean {
    return this._core.autoplay.isAllowed;
  }

  set autoPlayAllowed(isAllowed: boolean) {
    this._core.autoplay.isAllowed = isAllowed;
  }

  /**
   * Whether this is a phone. It is detected, and you may set it. A phone tries every URL on
   * NativeAudio first, unless `useConnections` gives an order. A desktop tries each URL on every
   * connection that accepts it before the next URL.
   */
  get isMobileDevice(): boolean {
    return this._core.settings.isMobile;
  }

  set isMobileDevice(isMobile: boolean) {
    this._core.settings.isMobile = isMobile;
  }

  /**
   * Whether each tap unlocks elements for the sounds that follow. Unless you set it, it is true on
   * phones, in WebKit and under `alwaysUseSingleAudioElement`.
   */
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

  /**
   * Replaces the connections in use with a list like the config's `connections`, and returns the
   * service. An unknown name throws, and changes nothing.
   */
  loadConnections(list: readonly ConnectionEntry[]): this {
    this.connectionLoader.load(list);
    return this;
  }

  /** Fires an event for the service's listeners. */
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
