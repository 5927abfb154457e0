import { environment } from '../engine/environment';
import type { Address } from '../formats/identifier';
import { toStereoUrls } from '../formats/stereo-url';
import { LoadError, mainFailure } from './failure';
import type { Parts } from './parts';
import { plan, type Target } from './plan';
import { Race, type RaceRules, type Winner } from './race';
import type { Request } from './request';

/** How long a result waits for the causes of its failures. The sound does not wait at all. */
const EXPLANATION_WAIT = 500;

export interface Search extends Winner {
  /** Every URL that the race came across. */
  targets: Target[];
}

/** The URLs to try, once the app's `pre-load` listeners have had their say. */
export function targetsOf({ announce }: Parts, request: Request, addresses: Address[]): Target[] {
  const base = environment.baseUrl();
  const urls = Object.assign(toStereoUrls(addresses, base), request.news);
  const given = new Map(urls.map((url) => [url, url.url]));
  announce('pre-load', urls);
  request.throwIfClosed();
  return Array.from(urls, (one): Target => {
    // A listener may have added a string, or an object of its own.
    const added = [{ url: one.url ?? String(one), mimeType: one.mimeType }];
    const { url, mimeType } = given.has(one) ? one : toStereoUrls(added, base)[0]!;
    return { url, mimeType, given: given.get(one) ?? url, via: [] };
  });
}

/** Races the targets on the request's connections. Rejects with the main cause if none would load. */
export async function search(
  parts: Parts,
  request: Request,
  targets: Target[],
  rules?: Partial<RaceRules>,
): Promise<Search> {
  const { settings, attempts, cache, route } = parts;
  const { useConnections } = request.options;
  const local = parts.connections.choose(useConnections);
  const routed = route?.connections(local, request);
  const isNativeFirst = settings.isMobile && !useConnections && !routed;

  const race = new Race(request, settings, {
    plan: (found) => plan(found, routed ?? local, isNativeFirst),
    join: (...args) => attempts.join(request, ...args),
    isDeferred: () => parts.isDeferred(request.intent !== 'load'),
    failed(failure) {
      const isLoaded = cache.entries.get(settings.keyOf(failure.url)).track?.isUsable;
      if (request.intent !== 'move' && !isLoaded) cache.entries.noteError(failure);
      settings.debug('failed', failure);
    },
    ...rules,
  });
  const winner = await request.until(race.run(targets));
  request.lastTried = race.lastFailed?.sound;
  if (!winner) throw new LoadError(mainFailure(request.failures)?.error ?? 'No URL is left to try');

  if (race.inquiries.length) {
    request.explained = new Promise<void>((resolve) => {
      environment.after(EXPLANATION_WAIT, settings.lifetime, resolve);
      void Promise.all(race.inquiries).then(() => resolve());
    });
  }
  return { ...winner, targets: race.targets };
}
