import type { Track } from '../../track/track';
import type { LoadOptions, Metadata } from '../../track/types';
import type { QueueItem } from '../../types';
import { originalUrl } from '../../utils/local-urls';

/** A download's artwork has a `blob:` URL, which means nothing on another device. */
function originalArtwork(artwork: unknown): unknown {
  if (typeof artwork === 'string') return originalUrl(artwork);
  if (Array.isArray(artwork)) return artwork.map(originalArtwork);
  const { src } = Object(artwork) as Partial<MediaImage>;
  return src ? { ...(artwork as MediaImage), src: originalUrl(src) } : artwork;
}

/** An item that would play the track again as it was played. */
export function itemOf(track: Track): QueueItem {
  const { transcript, useConnections, ...rest } = track.inheritedOptions;
  const metadata: Metadata = { ...track.metadata };
  if (metadata.artwork) metadata.artwork = originalArtwork(metadata.artwork);
  const options: LoadOptions = {
    ...rest,
    metadata,
    repeats: undefined,
    transcript: transcript && originalUrl(transcript),
    useConnections: [useConnections ?? []].flat().length ? useConnections : undefined,
  };
  return {
    identifier: track.identifier ?? track.adapter!.name,
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
}
