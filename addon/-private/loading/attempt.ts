import type BaseSound from '../../stereo-connections/base';
import { reasonIn, reasonOf, type FailureReason } from '../formats/failure-reason';
import { originOf, urlKey } from '../formats/url-key';
import { adapterOf } from '../track/adapter';
import type { Capabilities } from '../track/capabilities';
import type { ConnectionContext, Levels } from '../track/connection';
import { trackOf, type Track } from '../track/track';
import type { Fields, Metadata } from '../track/types';
import { withResolvers } from '../utils/async';
import type { Connection } from '../versions/types';
import { connectionKeyOf, nameOf, resolvedOf, xhrFor, type Target } from './plan';
import type { Request } from './request';

export interface AttemptContext {
  readonly connectionContext: ConnectionContext;
  blocked(track: Track, fields: Fields): void;
  isDeferred(request: Request): boolean;
  levelsOf(track: Track | undefined): Levels;
  metadataFor(request: Request, target: Target): Metadata | undefined;
}

/** One URL loading on one connection, shared by the requests that want it. */
export class Attempt {
  readonly target: Target;
  readonly connection: Connection;
  /** The target's URL without its hash. */
  readonly address: string;
  readonly origin: string;
  /** The request whose options the connection is built with. */
  readonly askedBy: Request;
  readonly requests = new Set<Request>();
  /** Missing until the scheduler starts the attempt. */
  sound: BaseSound | undefined;
  stage: 'waiting' | 'loading' | 'ready' | 'taken' | 'over' = 'waiting';
  readonly #context: AttemptContext;
  readonly #outcome = withResolvers<FailureReason | undefined>();
  /** The latest of each event. They reach the app only if the attempt wins. */
  readonly #heldEvents = new Map<string, Fields>();

  constructor(request: Request, target: Target, connection: Connection, context: AttemptContext) {
    this.askedBy = request;
    this.target = target;
    this.address = urlKey(target.url);
    this.origin = originOf(target.url);
    this.connection = connection;
    this.#context = context;
  }

  /** Resolves when the connection is ready, or with why it failed. */
  get outcome(): Promise<FailureReason | undefined> {
    return this.#outcome.promise;
  }

  get play(): Request | undefined {
    return [...this.requests].find(({ intent }) => intent === 'play');
  }

  /** Whether another request may still share this attempt. */
  get isOpen(): boolean {
    return this.stage !== 'over' && this.stage !== 'taken';
  }

  get hasResponded(): boolean {
    return this.#heldEvents.has('audio-loading') || !!this.capabilities.preloading?.hasResponded;
  }

  get capabilities(): Capabilities {
    return this.sound ? adapterOf(this.sound).capabilities : {};
  }

  get #lastingContext(): ConnectionContext {
    const { target } = this;
    return {
      ...this.#context.connectionContext,
      copyUrl: target.copy?.url,
      resolved: resolvedOf(target),
    };
  }

  start(): void {
    const { target, connection } = this;
    const request = this.play ?? this.askedBy;
    const { position = request.start, xhr } = request.options;
    this.stage = 'loading';
    try {
      this.sound = new connection({
        url: connection._fetchesByContext ? nameOf(target) : target.url,
        mimeType: target.mimeType,
        connectionKey: connectionKeyOf(connection),
        connectionName: connection.toString(),
        options: { ...request.options, position, xhr: xhrFor(target, xhr) },
        metadata: this.#context.metadataFor(request, target),
        context: {
          ...this.#lastingContext,
          track: this.askedBy.track,
          isPrimed: () => !!this.play,
          onEvent: (name, fields) => this.sound && this.#onEvent(name, fields),
          isDeferred: () => this.#context.isDeferred(this.play ?? this.askedBy),
        },
      });
    } catch (error) {
      return this.#settle(reasonOf(error));
    }
    adapterOf(this.sound).interceptControls();

    this.prime();
  }

  /** While a play waits, a connection that can be primed starts as soon as it has audio. */
  prime(): void {
    const { play, sound } = this;
    const { preloading } = this.capabilities;
    const track = trackOf(sound);
    const isTaken = this.stage === 'taken';
    if (!isTaken && track?.status.name === 'blocked') track.pause();
    if (play && preloading) adapterOf(sound!).applyLevels(this.#context.levelsOf(play.track));
    if (!play || !isTaken) preloading?.prime(!!play);
  }

  /** Gives the connection to `track`, or without one keeps the track that it was built with. */
  handTo(track: Track | undefined, position?: number): Track {
    const own = trackOf(this.sound)!;
    if (this.stage === 'taken') return own;
    this.stage = 'taken';
    if (own.status.name === 'blocked') own.pause();
    // A sound may be cached for good, and must not keep its attempt and its request alive.
    adapterOf(this.sound!).context = this.#lastingContext;

    if (!track) return own;

    // Keep the metadata that the connection set in `setup`, unless the track has its own.
    const isNew = (name: string): boolean => !(name in track.metadata);
    if (Object.keys(own.metadata).some(isNew))
      track.metadata = { ...own.metadata, ...track.metadata };

    track.connect(adapterOf(this.sound!), position);
    own.disconnect();
    return track;
  }

  flushEvents(track: Track): void {
    for (const [name, fields] of this.#heldEvents) track.delegate?.report(track, name, fields);
    this.#heldEvents.clear();
  }

  abandon(): void {
    if (this.stage === 'taken') return;
    this.#settle({ error: 'Called off', code: 'unknown' });
    trackOf(this.sound)?.adapter?.destroy();
  }

  #onEvent(name: string, fields: Fields): void {
    if (name === 'audio-load-error') return this.#settle(reasonIn(fields));
    if (name === 'audio-ready') this.#settle();
    if (name !== 'audio-blocked') this.#heldEvents.set(name, fields);
    else if (this.play) this.#context.blocked(this.play.track ?? trackOf(this.sound)!, fields);
  }

  #settle(reason?: FailureReason): void {
    if (this.stage === 'loading' || reason) this.stage = reason ? 'over' : 'ready';
    this.#outcome.resolve(reason);
  }
}
