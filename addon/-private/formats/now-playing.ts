export interface NowPlaying {
  artist?: string;
  title?: string;
}

/** Stations write `Artist - Title`; text with no such dash is a title alone. */
export function splitTitle(text: string): NowPlaying | undefined {
  const dash = text.indexOf(' - ');
  const artist = text.slice(0, Math.max(0, dash)).trim() || undefined;
  const title = (dash < 0 ? text : text.slice(dash + 3)).trim() || undefined;
  return artist || title ? { artist, title } : undefined;
}

export function nowPlayingOf(title = '', artist = ''): NowPlaying | undefined {
  return artist ? { artist, title: title || undefined } : splitTitle(title);
}
