import type { Sound } from '../types';

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

let shown: { key: string; metadata: MediaMetadata } | undefined;

/** A station's song takes the title's place, and the station's name moves to the album's. */
export function showWords({ metadata, nowPlaying: song }: Sound): void {
  const { title, artist, album, artwork } = metadata;
  const words = {
    title: textOf(song?.title ?? title),
    artist: textOf(song?.artist ?? artist),
    album: textOf(album ?? (song && title)),
  };
  const images = [artwork ?? []]
    .flat()
    .map((image) => (typeof image === 'string' ? { src: image } : (image as MediaImage)));
  const key = JSON.stringify([words, images.map((image) => image?.src)]);
  if (key === shown?.key && navigator.mediaSession.metadata === shown.metadata) return;
  shown = { key, metadata: new MediaMetadata(words) };
  navigator.mediaSession.metadata = shown.metadata;
  // Last, because a browser throws at artwork that it dislikes.
  shown.metadata.artwork = images;
}
