import BaseSound from '../../stereo-connections/base';
import type { TrackCache } from '../cache/track-cache';
import { unsupported } from '../engine/reasons';
import { CodedError, reasonOf, type FailureReason } from '../formats/failure-reason';
import { resolveIdentifier } from '../formats/identifier';
import { adapterOf } from '../track/adapter';
import { RequestError } from '../track/failure';
import { trackOf, type Track } from '../track/track';
import type { ConnectionChoice } from '../track/types';
import { batch } from '../utils/emitter';
import { waitInTests } from '../utils/test-waiter';
import { untracked } from '../utils/tracking';
import type { Connection } from '../versions/types';
import type { ConnectionLoader } from './connection-loader';
import type { Extensions } from './extensions';
import type { Finder } from './finder';
import type { Loader } from './loader';
import { connectionKeyOf, type Target } from './plan';
import type { Registrar } from './registrar';
import { CANCELLED, type Request } from './request';

/** A key, a class, an instance, or a list of keys and classes to try in order. */
export type SwapChoice = string | object;

interface Collaborators {
  cache: TrackCache;
  connections: ConnectionLoader;
  extensions: Extensions;
  finder: Finder;
  loader: Loader;
  registrar: Registrar;
}

/** Moves a track to another connection. The last swap wins. */
export class Swapper {
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /**
   * Resolves with whether it has moved, and rejects if the choice cannot play it at all.
   * If the new connection fails, the usual order is tried, unless `onFailure` deals with it.
   */
  async swap(
    track: Track,
    choice: SwapChoice,
    onFailure?: (reason: FailureReason) => void,
  ): Promise<boolean> {
    if (track.adapter?.sound === choice) return true;
    const request = untracked(() => this.#open(track));
    try {
      const move =
        choice instanceof BaseSound
          ? () => this.#moveToInstance(request, choice)
          : await untracked(() => this.#prepareMove(request, choice));
      request.throwIfClosed();
      this.cancel(track, request);
      track.beginSwitch();
      return await untracked(move).then(
        () => true,
        async (thrown) => {
          if (request.signal.aborted) return false;
          if (onFailure) onFailure(reasonOf(thrown));
          else await this.#fallBack(request, reasonOf(thrown));
          return false;
        },
      );
    } catch (thrown) {
      if (thrown === CANCELLED) return false;
      throw thrown;
    } finally {
      void request.close();
    }
  }

  /** Cancels the track's swaps: all of them, or those made before `before`. */
  cancel(track: Track, before?: Request): void {
    for (const request of this.#core.loader.requests) {
      if (request === before) return;
      if (request.intent === 'move' && request.track === track) void request.close();
    }
  }

  #open(track: Track): Request {
    const { loader } = this.#core;
    const identifier = track.identifier ?? track.adapter?.sound.url;
    const request = loader.open(identifier, track.inheritedOptions, 'move', track);
    waitInTests(request.settled.promise);
    loader.markLoading(request);
    return request;
  }

  async #prepareMove(request: Request, choice: SwapChoice): Promise<() => Promise<void>> {
    const connections = this.#core.connections.choose([choice as ConnectionChoice].flat());
    const targets = this.#ownTargets(request.track!) ?? (await this.#allTargets(request));
    const canPlay = ({ url, mimeType }: Target): boolean =>
      connections.some((connection) => connection.canPlay(url, mimeType));
    if (targets.some(canPlay)) return () => this.#moveTo(request, targets, connections);
    const keys = connections.map(connectionKeyOf).join(' or ');
    throw new CodedError(unsupported(`The ${keys} connection cannot play ${targets[0]?.url}`));
  }

  #ownTargets(track: Track): Target[] | undefined {
    const { finder, registrar } = this.#core;
    // A name's address may not suit the new connection, so it is resolved again.
    if (!track.adapter || registrar.targetOf(track).resolved) return undefined;
    const own = { ...registrar.targetOf(track), copy: undefined };
    return [...finder.storedTargetsOf([own]), own];
  }

  async #allTargets(request: Request): Promise<Target[]> {
    const { cache, finder } = this.#core;
    const addresses = resolveIdentifier(request.identifier, cache.records.setValue);
    return finder.targetsOf(request, await request.until(Promise.resolve(addresses)));
  }

  /** With no `connections`, the usual order is tried. */
  async #moveTo(request: Request, targets: Target[], connections?: Connection[]): Promise<void> {
    const { extensions, finder, registrar } = this.#core;
    const track = request.track!;
    const isCast = connections?.some((connection) => extensions.route?.isReceiver(connection));
    request.start = track.place;
    const found = await finder.search(request, targets, {
      ...(connections && { connections }),
      reason: isCast ? 'cast' : 'play',
    });
    request.throwIfClosed();
    batch(() => {
      registrar.attach(found, track);
      found.attempt!.flushEvents(track);
      void request.close();
    });
  }

  async #moveToInstance(request: Request, connection: BaseSound): Promise<void> {
    const adapter = adapterOf(connection);
    const own = trackOf(connection)!;
    if (!connection.isReady && own.isUsable)
      await request.until(new Promise<void>((resolve) => adapter.whenSettled(resolve)));
    if (!own.isUsable)
      throw new RequestError(own.failure ?? reasonOf('The connection has been torn down'));
    request.throwIfClosed();
    batch(() => {
      request.track!.connect(adapter);
      own.disconnect();
      void request.close();
    });
  }

  async #fallBack(request: Request, reason: FailureReason): Promise<void> {
    const track = request.track!;
    const { failures } = request;
    track.setFailures(failures);
    track.trigger('audio-load-error', { ...reason, failures: [...failures] });
    try {
      request.options.useConnections = undefined;
      await this.#moveTo(request, await this.#allTargets(request));
    } catch (thrown) {
      if (request.signal.aborted) return;
      batch(() => {
        track.giveUp(reasonOf(thrown), failures);
        void request.close();
      });
    }
  }
}
