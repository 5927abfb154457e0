import type { Track } from '../track/track';
import type { Api } from './api';
import type { Attempts } from './attempts';
import type { ConnectionLoader } from './connection-loader';
import type { Announce } from './events';
import type { Request } from './request';
import type { Settings } from './settings';
import type { TrackCache } from './track-cache';
import type { Connection } from './types';
import type { UrlCache } from './views/url-cache';

/** Sends sounds somewhere other than this device, as a cast does. `undefined` leaves a choice as it was. */
export interface Route {
  /** The connections to try, given those that would be tried here. */
  connections(local: Connection[], request: Request): Connection[] | undefined;
  /** Whether the track may start on the connection that it has. */
  accepts(track: Track): boolean | undefined;
}

/** Where files were left. */
export interface Places {
  find(urls: readonly string[]): number | undefined;
  /** The track is about to start, and another tab may have moved its place. */
  refresh(track: Track): void;
}

/** What the steps of a load work with. */
export interface Parts {
  readonly settings: Settings;
  readonly cache: TrackCache;
  readonly connections: ConnectionLoader;
  readonly attempts: Attempts;
  readonly urlCache: UrlCache;
  readonly api: Api;
  readonly announce: Announce;
  readonly current: Track | undefined;
  readonly route: Route | undefined;
  readonly places: Places | undefined;
  /** Whether the page may be holding loads back, so that their time says nothing about their hosts. */
  isDeferred(isForPlaying: boolean): boolean;
}
