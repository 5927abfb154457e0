/** The names by which a Cast receiver knows the formats of audio segments. */
export type SegmentFormat = 'aac' | 'ac3' | 'e_ac3' | 'fmp4' | 'mp3' | 'ts_aac';

const PACKED_AUDIO: Partial<Record<string, SegmentFormat>> = {
  aac: 'aac',
  ac3: 'ac3',
  ec3: 'e_ac3',
  mp3: 'mp3',
};

/** The first playlist or segment that a playlist names. */
export function firstUriOf(playlist: string): string | undefined {
  return /^[ \t]*([^#\s].*)/m.exec(playlist)?.[1]?.trim();
}

export const isMultivariant = (playlist: string): boolean => playlist.includes('#EXT-X-STREAM-INF');

/** That of a media playlist's first segment. MPEG-TS is the default of HLS. */
export function segmentFormatOf(playlist: string): SegmentFormat {
  const extension = /\.(aac|ac3|ec3|mp3)$/i.exec(
    firstUriOf(playlist)?.split(/[?#]/, 1)[0] ?? '',
  )?.[1];
  if (playlist.includes('#EXT-X-MAP')) return 'fmp4';
  return PACKED_AUDIO[extension?.toLowerCase() ?? ''] ?? 'ts_aac';
}
