import type { TrackCache } from '../cache/track-cache';
import { environment } from '../engine/environment';
import type { Events } from '../events';
import type { Address } from '../formats/identifier';
import { toStereoUrls } from '../formats/stereo-url';
import type { Settings } from '../settings/settings';
import { LoadError, mainFailure } from '../track/failure';
import type { ConnectionLoader } from './connection-loader';
import type { Extensions } from './extensions';
import { plan, type Target } from './plan';
import { Race, type RaceRules, type Winner } from './race';
import type { Request } from './request';
import type { Scheduler } from './scheduler';

/** Milliseconds that a result waits for its failures' causes. Playback does not wait. */
const EXPLANATION_WAIT = 500;

export interface Search extends Winner {
  /** Every URL that the race came across. */
  targets: Target[];
}

interface Collaborators {
  cache: TrackCache;
  connections: ConnectionLoader;
  events: Events;
  extensions: Extensions;
  scheduler: Scheduler;
  settings: Settings;
}

/** Finds a URL and a connection that will play, for any kind of request. */
export class Finder {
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

  /** Races the targets on the request's connections. Rejects with the main cause if none would load. */
  async search(request: Request, targets: Target[], rules?: Partial<RaceRules>): Promise<Search> {
    const { cache, connections, extensions, scheduler, settings } = this.#core;
    const { useConnections } = request.options;
    const local = connections.choose(useConnections);
    const routed = extensions.route?.connections(local, request);
    const isNativeFirst = settings.isMobile && !useConnections && !routed;

    const race = new Race(request, settings, {
      plan: (found) => plan(found, routed ?? local, isNativeFirst),
      join: (...args) => scheduler.join(request, ...args),
      isDeferred: () => scheduler.isDeferred(request),
      failed(failure) {
        if (request.isByApp) cache.addFailure(failure);
        settings.debug('failed', failure);
      },
      ...rules,
    });
    const winner = await request.until(race.run(targets));
    request.lastTried = race.lastFailed?.sound;
    if (!winner)
      throw new LoadError(mainFailure(request.failures)?.error ?? 'No URL is left to try');

    if (race.inspections.length) {
      request.explained = new Promise<void>((resolve) => {
        environment.setTimer(EXPLANATION_WAIT, settings.lifetime, resolve);
        void Promise.all(race.inspections).then(() => resolve());
      });
    }
    return { ...winner, targets: race.targets };
  }
}
