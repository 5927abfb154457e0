import type Owner from '@ember/owner';
import { ElementPool } from '../engine/element-pool';
import { environment } from '../engine/environment';
import { RetryPolicy } from '../engine/retry';
import { absoluteUrl, urlKey } from '../formats/url-key';
import { Controller, onAbort } from '../utils/async';
import { Revision, tracked } from '../utils/tracking';
import type { StereoConfig } from './config';

/** What all the parts of one service share: its config, its elements and its lifetime. */
export class Settings {
  @tracked isMobile = environment.isTouch;
  readonly owner: Owner | undefined;
  readonly pool = new ElementPool();
  readonly #controller = new Controller();
  readonly lifetime = this.#controller.signal;
  config: StereoConfig = {};
  /** The config as it is now. An app's test may stub it on a service that exists. */
  latestConfig = (): StereoConfig => this.config;
  retry = new RetryPolicy();
  /** The last URL parsed. A row's helpers ask for the same one, and parsing is slow. */
  #parsed: [given?: string, base?: string, url?: string] = [];
  readonly #network = new Revision();
  #followed: AbortSignal | undefined;

  constructor(owner: Owner | undefined) {
    this.owner = owner;
    if (!environment.isBrowser) return;
    for (const name of ['online', 'offline'])
      addEventListener(name, () => this.#network.change(), { signal: this.lifetime });
  }

  /** Unlike the environment's answer, this is tracked. */
  get isOnline(): boolean {
    this.#network.read();
    return environment.isOnline();
  }

  configure(readConfig: () => StereoConfig): void {
    this.latestConfig = readConfig;
    this.config = readConfig();
    this.retry = new RetryPolicy(this.config.reconnect);
    this.refresh();
  }

  /** Rereads what a test may have replaced since the last load. */
  refresh(): void {
    this.followEnvironment();
    this.pool.isSingle = !!this.latestConfig().alwaysUseSingleAudioElement;
  }

  absolute(url: string): string {
    const base = environment.baseUrl();
    if (url !== this.#parsed[0] || base !== this.#parsed[1])
      this.#parsed = [url, base, absoluteUrl(url, base)];
    return this.#parsed[2]!;
  }

  /** Two URLs name the same sound when their keys are equal. */
  readonly keyOf = (url: string): string =>
    urlKey(this.absolute(url), this.config.ignoreQueryParams);

  readonly debug = (...message: unknown[]): void => {
    if (this.config.debug) console.log('ember-stereo', ...message);
  };

  /** Ends the service with a test's fake environment, so that nothing loads for real. */
  followEnvironment(): void {
    const { signal } = environment;
    if (signal && signal !== this.#followed) onAbort(signal, () => this.destroy());
    this.#followed = signal;
  }

  destroy(): void {
    this.#controller.abort();
  }
}
