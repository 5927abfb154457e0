import type { Address } from '../formats/identifier';
import { urlKey } from '../formats/url-key';
import type { Track } from '../track/track';
import type { Parts } from './parts';
import { connectionKeyOf } from './plan';
import type { Request } from './request';

/** The address by which a loaded track is now asked for, if it differs in what the config ignores. */
export function freshlySigned(
  { cache, settings }: Parts,
  track: Track,
  addresses: Address[],
): string | undefined {
  const given = cache.origins.get(track)?.target.given;
  return addresses
    .map(({ url }) => settings.absolute(url))
    .find(
      (url) =>
        given && settings.keyOf(url) === settings.keyOf(given) && urlKey(url) !== urlKey(given),
    );
}

/** Whether the track, on the connection that it has, will do for the request. */
export function canReuse(
  parts: Parts,
  request: Request,
  track: Track | undefined,
  addresses: Address[],
): boolean {
  if (!track?.isUsable) return false;
  // A URL that a listener rewrote, or that led to a station list, has to go that way again.
  const target = parts.cache.origins.get(track)?.target;
  if (target?.given !== target?.url && freshlySigned(parts, track, addresses)) return false;
  if (request.intent === 'load') return true;

  const named = [request.options.useConnections ?? []].flat();
  const keys = parts.connections.choose(named).map(connectionKeyOf);
  const isAsNamed = !named.length || keys.includes(track.adapter!.sound.connectionKey);
  return parts.route?.accepts(track) ?? isAsNamed;
}
