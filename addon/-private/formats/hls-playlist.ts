/** The names by which a Cast receiver knows the formats of audio segments. */
export type SegmentFormat = 'aac' | 'ac3' | 'e_ac3' | 'fmp4' | 'mp3' | 'ts_aac';

export function firstUriOf(playlist: string): string | undefined {
  return /^[ \t]*([^#\s].*)/m.exec(playlist)?.[1]?.trim();
}

export const isMultivariant = (playlist: string): boolean => playlist.includes('#EXT-X-STREAM-INF');

/** The format of a media playlist's first segment. MPEG-TS is the default of HLS. */
export function segmentFormatOf(playlist: string): SegmentFormat {
  if (playlist.includes('#EXT-X-MAP')) return 'fmp4';
  const path = firstUriOf(playlist)?.split(/[?#]/, 1)[0]!.toLowerCase() ?? '';
  if (path.endsWith('.ec3')) return 'e_ac3';
  return (['aac', 'ac3', 'mp3'] as const).find((name) => path.endsWith(`.${name}`)) ?? 'ts_aac';
}
