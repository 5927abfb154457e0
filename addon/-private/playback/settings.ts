import type Owner from '@ember/owner';
import { reconnectTimes } from '../engine/backoff';
import { ElementPool } from '../engine/element-pool';
import { environment } from '../engine/environment';
import type { ReconnectConfig } from '../engine/types';
import { absoluteUrl, urlKey } from '../formats/url-key';
import { Controller } from '../utils/async';
import { tracked } from '../utils/tracking';
import type { StereoConfig } from './types';

/** What all the parts of one service share: its config, its elements and its lifetime. */
export class Settings {
  @tracked isMobile = environment.isTouch;
  readonly owner: Owner | undefined;
  readonly pool = new ElementPool();
  readonly #life = new Controller();
  readonly lifetime = this.#life.signal;
  config: StereoConfig = {};
  times: ReconnectConfig = reconnectTimes(undefined);
  /** The helpers of one row ask for the same URL in turn, and parsing it is most of their cost. */
  #parsed: [given?: string, base?: string, url?: string] = [];

  constructor(owner: Owner | undefined) {
    this.owner = owner;
  }

  get reconnects(): boolean {
    return this.config.reconnect !== false;
  }

  configure(config: StereoConfig): void {
    this.config = config;
    this.times = reconnectTimes(config.reconnect);
    this.pool.isSingle = !!config.alwaysUseSingleAudioElement;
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

  destroy(): void {
    this.#life.abort();
  }
}
