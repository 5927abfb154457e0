import { environment } from '../engine/environment';
import type { Address } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { Track, TrackHost } from '../track/track';
import type { Attempt } from './attempt';
import type { Parts } from './parts';
import { xhrFor } from './plan';
import type { Request } from './request';
import { canReuse, freshlySigned } from './reuse';
import type { Search } from './search';

/** What a request has found: a track that was loaded already, or the winner of its race. */
export interface Found extends Partial<Search> {
  addresses: Address[];
}

/** Gives a race's winning connection to a track, and makes its URLs lead there. */
export function adoptWinner(
  parts: Parts & TrackHost,
  { target, targets }: Search,
  attempt: Attempt,
  into: Track | undefined,
  position?: number,
): Track {
  const { api, cache } = parts;
  const track = attempt.take(into, position);
  const listed = targets.filter(({ via }) => via.length);
  track.host = parts;
  cache.add(track);
  cache.origins.set(track, {
    target,
    listed: listed.length ? listed : (cache.origins.get(track)?.listed ?? []),
    worksOffline: !environment.isOnline(),
  });
  for (const url of [target.url, target.given]) {
    if (!api.find(url)) cache.link(track, url);
  }
  cache.clearErrors(cache.keysOf(track));
  return track;
}

/** The newest call's signature and token go with every later request of a track that was loaded already. */
function refresh(parts: Parts, track: Track, addresses: Address[]): void {
  const { sound } = track.adapter!;
  const origin = parts.cache.origins.get(track);
  const url = freshlySigned(parts, track, addresses);
  if (origin && url) origin.target = { ...origin.target, url: (sound.url = url), given: url };
  const { xhr } = track.options;
  sound.options = {
    ...sound.options,
    ...track.options,
    xhr: origin ? xhrFor(origin.target, xhr) : (xhr ?? sound.options.xhr),
  };
}

function trackFor(parts: Parts & TrackHost, request: Request, found: Found): Track | undefined {
  const { attempt, target } = found;
  const known = request.track ?? parts.api.find(target?.url);
  // A load that another request has overtaken must not disturb what that one loaded.
  const isOvertaken = request.intent === 'load' && canReuse(parts, request, known, found.addresses);
  if (!attempt || isOvertaken) return known?.adapter && known;

  const track = adoptWinner(
    parts,
    found as Search,
    attempt,
    known,
    toNumber(request.options.position),
  );
  track.noteFailures(request.failures);
  track.noteOptions({ useConnections: request.options.useConnections ?? [] });
  return track;
}

/** Caches what the request has found, and gives it the request's options, metadata and position. */
export function adopt(parts: Parts & TrackHost, request: Request, found: Found): Track | undefined {
  const { cache, places } = parts;
  const { options } = request;
  const track = trackFor(parts, request, found);
  if (!track) return undefined;

  cache.noteIdentifier(track, request.identifier);
  cache.clearErrors(cache.entries.expand(request.identifier)[1]);
  track.noteOptions(options);
  track.isPreview = !!options.preview;
  refresh(parts, track, found.addresses);
  track.mergeMetadata(options.metadata);

  // A queue that holds an episode twice preloads the one that is being heard.
  if (request.isQueued && request.intent === 'load' && track === parts.current) return track;
  const restarts = request.isQueued && !track.adapter!.sound.isLive;
  const position =
    toNumber(options.position) ?? (restarts ? (places?.find(track.urls) ?? 0) : undefined);
  if (position !== undefined) track.cue(position);
  return track;
}
