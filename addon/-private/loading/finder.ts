import type { TrackCache } from '../cache/track-cache';
import { environment } from '../engine/environment';
import { mayBeRefusal } from '../engine/network';
import { offlineOr } from '../engine/reasons';
import type { ResolveReason } from '../engine/types';
import type { Events } from '../events';
import { reasonIn, reasonOf } from '../formats/failure-reason';
import type { Address } from '../formats/identifier';
import { toStereoUrls } from '../formats/stereo-url';
import type { Settings } from '../settings/settings';
import { GENERIC, mainFailure, RequestError } from '../track/failure';
import type { Connection } from '../versions/types';
import type { ConnectionLoader } from './connection-loader';
import type { Extensions } from './extensions';
import { isSameRequest, plan, type Target } from './plan';
import { Race, type MoreTargets, type RaceRules, type Winner } from './race';
import type { Request } from './request';
import type { Resolver } from './resolver';
import type { Scheduler } from './scheduler';

/** Milliseconds that a result waits for its failures' causes. Playback does not wait. */
const EXPLANATION_WAIT = 500;

export interface Search extends Winner {
  /** Every URL that the race came across. */
  targets: Target[];
}

export interface FinderRules extends RaceRules {
  /** What `resolveAudio` is told. By default, it follows from the request's intent. */
  reason: ResolveReason;
  /** By default, those of the request's options, or a cast's. */
  connections: readonly Connection[];
}

export type SearchRules = Partial<FinderRules>;

export type BookSearch = (
  request: Request,
  targets: Target[],
  rules: FinderRules,
) => Promise<Search>;

interface Collaborators {
  cache: TrackCache;
  connections: ConnectionLoader;
  events: Events;
  extensions: Extensions;
  resolver: Resolver;
  scheduler: Scheduler;
  settings: Settings;
}

const failureOfAll = ({ failures }: Request): RequestError =>
  new RequestError(reasonIn(mainFailure(failures) ?? { error: 'No URL is left to try' }));

/** Finds a URL and a connection that will play, for any kind of request. */
export class Finder {
  /** Searches in place of the race for a request that has `parts`. */
  searchBook: BookSearch | undefined;
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** Gives a promise only if storage has to be read before the addresses' stored copies are known. */
  openCopies(addresses: Address[]): Promise<void> | undefined {
    return this.#core.extensions.copies?.open(addresses.map(({ url }) => url));
  }

  /** The copies of these absolute addresses that are stored now. A cast receiver can read none. */
  storedTargetsOf(addresses: readonly Address[]): Target[] {
    const { copies, route } = this.#core.extensions;
    return addresses.flatMap(({ url, mimeType }): Target[] => {
      const copy = route?.isRemote ? undefined : copies?.find(url);
      return copy ? [{ url, mimeType: copy.mimeType ?? mimeType, given: url, via: [], copy }] : [];
    });
  }

  /** Fires `pre-load`, and gives the targets as its listeners left them. Stored copies go first. */
  targetsOf(request: Request, addresses: Address[]): Target[] {
    const { events } = this.#core;
    const base = environment.baseUrl();
    const urls = Object.assign(toStereoUrls(addresses, base), request.eventPayload);
    const given = new Map(urls.map((url) => [url, url.url]));
    const stored = this.storedTargetsOf(urls);
    events.trigger('pre-load', urls);
    request.throwIfClosed();

    const remote = Array.from(urls, (one): Target => {
      // A listener may have added a string, or an object of its own.
      const added = [{ url: one.url ?? String(one), mimeType: one.mimeType }];
      const { url, mimeType } = given.has(one) ? one : toStereoUrls(added, base)[0]!;
      return { url, mimeType, given: given.get(one) ?? url, via: [] };
    });
    return [...stored, ...remote];
  }

  /**
   * Races the stored copies, and then the addresses that the other targets resolve to. If a host
   * refuses, they are resolved once more. Rejects with the main cause if none would load.
   */
  async search(request: Request, targets: Target[], asked: SearchRules = {}): Promise<Search> {
    const { resolver, settings } = this.#core;
    const rules = { ...this.#rulesFor(request, asked.connections), ...asked };
    const { reason } = rules;
    if (this.searchBook && (request.options.parts ?? null) !== null)
      return request.until(this.searchBook(request, targets, rules));

    const stored = targets.filter(({ copy }) => copy);
    const remote = targets.filter(({ copy }) => !copy);
    const rejections: RequestError[] = [];
    const resolve = (why: ResolveReason): ReturnType<MoreTargets> =>
      resolver.resolveAll(remote, why, ({ given }, error) => {
        const rejection = reasonOf(error, offlineOr('unknown'));
        const failure = { url: given, ...rejection, connectionKey: GENERIC };
        if (request.signal.aborted) return;
        rejections.push(new RequestError(rejection, [], error));
        request.failures.push(failure);
        rules.failed(failure);
      });

    const first = new Race(request, settings, rules);
    const races = [first];
    let winner = await request.until(first.run(stored, () => resolve(reason)));
    if (!winner && reason !== 'retry' && request.failures.some(mayBeRefusal)) {
      const isNew = (one: Target): boolean => !first.targets.some((old) => isSameRequest(old, one));
      const renewed = async (): Promise<Target[]> => (await resolve('retry')).filter(isNew);
      const second = new Race(request, settings, rules);
      races.push(second);
      winner = await request.until(second.run([], renewed));
    }
    request.lastTried = races.findLast(({ lastFailed }) => lastFailed)?.lastFailed?.sound;
    if (!winner) throw rejections[0] ?? failureOfAll(request);

    this.#awaitCauses(
      request,
      races.flatMap(({ inspections }) => inspections),
    );
    return { ...winner, targets: races.flatMap((race) => race.targets) };
  }

  #rulesFor(request: Request, chosen: readonly Connection[] | undefined): FinderRules {
    const { cache, connections, extensions, scheduler, settings } = this.#core;
    const { useConnections } = request.options;
    const local = connections.choose(useConnections);
    const routed = chosen ?? extensions.route?.connections(local, request);
    const isNativeFirst = settings.isMobile && !useConnections && !routed;
    const isCast = (routed ?? local).some((connection) => extensions.route?.isReceiver(connection));
    return {
      reason: isCast ? 'cast' : request.intent === 'play' ? 'play' : 'preload',
      connections: routed ?? local,
      plan: (found) => plan(found, routed ?? local, isNativeFirst),
      join: (...args) => scheduler.join(request, ...args),
      isDeferred: () => scheduler.isDeferred(request),
      failed(failure) {
        if (request.isByApp) cache.addFailure(failure, request.failures, request.intent === 'play');
        settings.debug('failed', failure);
      },
    };
  }

  #awaitCauses(request: Request, inspections: Promise<void>[]): void {
    if (!inspections.length) return;
    request.explained = new Promise<void>((resolve) => {
      environment.setTimer(EXPLANATION_WAIT, this.#core.settings.lifetime, resolve);
      void Promise.all(inspections).then(() => resolve());
    });
  }
}
