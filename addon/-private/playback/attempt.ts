import type BaseSound from '../../stereo-connections/base';
import { playerLinkOf } from '../connections/element-sound';
import { errorText } from '../formats/error-text';
import { originOf, urlKey } from '../formats/url-key';
import { adapterOf } from '../track/adapter';
import { trackOf, type Track, type TrackHost } from '../track/track';
import type { ConnectionContext, Fields } from '../track/types';
import { pending } from '../utils/async';
import { untracked } from '../utils/tracking';
import { connectionKeyOf, xhrFor, type Target } from './plan';
import type { Request } from './request';
import type { Settings } from './settings';
import type { TrackCache } from './track-cache';
import type { Connection } from './types';

export interface AttemptHost extends TrackHost {
  readonly settings: Settings;
  readonly cache: TrackCache;
  readonly current: Track | undefined;
  isDeferred(isForPlaying: boolean): boolean;
  /** The volume and the speed at which a track should sound. */
  levelsOf(track: Track | undefined): [volume: number, speed: number];
}

/** What a service lends to a connection: one that it builds for an attempt, or one that an app has built. */
export function contextFor(host: AttemptHost, attempt?: Attempt): ConnectionContext {
  const { pool, owner, keyOf, debug, reconnects, times } = host.settings;
  return {
    pool,
    owner,
    keyOf,
    debug,
    track: attempt?.askedBy.track,
    times: reconnects && times,
    isPrimed: () => !!attempt?.play,
    isDeferred: () => host.isDeferred((attempt?.play ?? attempt?.askedBy)?.intent !== 'load'),
    isCurrent: (connection) => untracked(() => connection === host.current?.adapter?.sound),
  };
}

/** One URL loading on one connection, for as many requests as want it. */
export class Attempt implements TrackHost {
  readonly target: Target;
  readonly connection: Connection;
  /** Its URL less the hash, and that URL's origin. */
  readonly address: string;
  readonly origin: string;
  /** The request whose options it is built with. */
  readonly askedBy: Request;
  readonly requests = new Set<Request>();
  /** Missing until its turn has come. */
  sound: BaseSound | undefined;
  stage: 'waiting' | 'loading' | 'ready' | 'taken' | 'over' = 'waiting';
  readonly #host: AttemptHost;
  readonly #outcome = pending<string | undefined>();
  /** The last of each of its events, which are news to the app only if it wins. */
  readonly #news = new Map<string, Fields>();

  constructor(request: Request, target: Target, connection: Connection, host: AttemptHost) {
    this.askedBy = request;
    this.target = target;
    this.address = urlKey(target.url);
    this.origin = originOf(target.url);
    this.connection = connection;
    this.#host = host;
  }

  /** Resolves when it is ready, or with its error. */
  get outcome(): Promise<string | undefined> {
    return this.#outcome.promise;
  }

  /** The play that is waiting for it, if any. */
  get play(): Request | undefined {
    return [...this.requests].find(({ intent }) => intent === 'play');
  }

  /** Whether another request may still join it. */
  get isOpen(): boolean {
    return this.stage !== 'over' && this.stage !== 'taken';
  }

  get hasAnswered(): boolean {
    return this.#news.has('audio-loading') || !!playerLinkOf(this.sound)?.hasAnswered;
  }

  start(): void {
    const { target, connection } = this;
    const request = this.play ?? this.askedBy;
    const { position = request.start, xhr } = request.options;
    this.stage = 'loading';
    try {
      this.sound = new connection({
        url: target.url,
        mimeType: target.mimeType,
        connectionKey: connectionKeyOf(connection),
        connectionName: connection.toString(),
        options: { ...request.options, position, xhr: xhrFor(target, xhr) },
        metadata: this.#host.cache.metadataFor(request, target),
        context: contextFor(this.#host, this),
      });
    } catch (error) {
      return this.#settle(errorText(error));
    }
    adapterOf(this.sound).interceptControls();
    trackOf(this.sound)!.host = this;
    this.prime();
  }

  /** While a play waits for it, a built-in connection starts at once, and so sounds the moment it can. */
  prime(): void {
    const { play, sound } = this;
    const link = playerLinkOf(sound);
    const track = trackOf(sound);
    if (track?.host === this && track.status.name === 'blocked') track.pause();
    if (play && link) adapterOf(sound!).tune(...this.#host.levelsOf(play.track));
    if (!play || this.stage !== 'taken') link?.prime(!!play);
  }

  report(track: Track, name: string, fields: Fields): void {
    if (name === 'audio-load-error') return this.#settle(fields.error as string);
    if (name === 'audio-ready') this.#settle();
    if (name !== 'audio-blocked') return void this.#news.set(name, fields);
    const { play } = this;
    if (!play) return;
    play.isBlocked = true;
    this.#host.report(play.track ?? track, name, fields);
  }

  /** Gives its connection to `track`, or with none leaves it with the track that it was built with. */
  take(track: Track | undefined, position?: number): Track {
    const own = trackOf(this.sound)!;
    if (this.stage === 'taken') return own;
    this.stage = 'taken';
    if (own.status.name === 'blocked') own.pause();
    if (!track) return own;

    // What the connection found out in `setup` is kept, unless the track knows better.
    const isNews = (name: string): boolean => !(name in track.metadata);
    if (Object.keys(own.metadata).some(isNews))
      track.metadata = { ...own.metadata, ...track.metadata };
    own.host = undefined;
    track.connect(adapterOf(this.sound!), position);
    own.disconnect();
    return track;
  }

  /** Passes on the events that were held back while it raced. */
  release(track: Track): void {
    for (const [name, fields] of this.#news) track.host?.report(track, name, fields);
    this.#news.clear();
  }

  abandon(): void {
    if (this.stage === 'taken') return;
    this.#settle('Called off');
    trackOf(this.sound)?.adapter?.destroy();
  }

  #settle(error?: string): void {
    if (this.stage === 'loading' || error) this.stage = error ? 'over' : 'ready';
    this.#outcome.resolve(error);
  }
}
