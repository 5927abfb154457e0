import type { NowPlaying } from '../../formats/now-playing';
import { clamp, toNumber } from '../../formats/numbers';
import type { Track } from '../../track/track';

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** A browser throws at invalid artwork, so test each entry and keep the good ones. */
function isUsable(image: MediaImage): boolean {
  try {
    return !!image?.src && !!new MediaMetadata({ artwork: [image] });
  } catch {
    return false;
  }
}

/** A `timeline` with no duration is the app's own data, and is ignored. */
function showTimeline(timeline: unknown): void {
  const given = Object(timeline) as Record<string, unknown>;
  const duration = (toNumber(given.duration) ?? 0) / 1000;
  if (!(duration > 0 && duration < Infinity)) return;
  const position = clamp((toNumber(given.position) ?? 0) / 1000, 0, duration);
  navigator.mediaSession.setPositionState?.({ duration, position, playbackRate: 1 });
}

const summary = (mediaMetadata: MediaMetadata | null): string =>
  JSON.stringify([
    mediaMetadata?.title,
    mediaMetadata?.artist,
    mediaMetadata?.album,
    mediaMetadata?.artwork,
  ]);

/**
 * A station's song becomes the title, and the station's name the album. A chapter does the same
 * with its episode. `keepsPrevious` keeps the last text or artwork if the sound has none.
 */
export function showMetadata(
  { metadata: given, text }: Track,
  song: NowPlaying | undefined,
  keepsPrevious: boolean,
): void {
  const session = navigator.mediaSession;
  const metadata = { ...given };
  const chapter = text?.chapters.current;
  if (chapter?.title)
    Object.assign(metadata, { title: chapter.title, album: given.title ?? given.album });
  if (chapter?.image) metadata.artwork = chapter.image;
  showTimeline(metadata.timeline);
  const shown = keepsPrevious ? session.metadata : null;
  const own = {
    title: textOf(song?.title ?? metadata.title),
    artist: textOf(song?.artist ?? metadata.artist),
    album: textOf(metadata.album ?? (song && metadata.title)),
  };
  const images = [metadata.artwork ?? []]
    .flat()
    .map((image) => (typeof image === 'string' ? { src: image } : (image as MediaImage)))
    .filter(isUsable);

  const { title, artist, album } = Object.values(own).some(Boolean) ? own : (shown ?? own);
  const artwork = images.length ? images : [...(shown?.artwork ?? [])];
  const mediaMetadata =
    title || artist || album || artwork.length
      ? new MediaMetadata({ title, artist, album, artwork })
      : null;
  // Each write makes the lock screen fetch its artwork again.
  if (summary(mediaMetadata) !== summary(session.metadata)) session.metadata = mediaMetadata;
}
