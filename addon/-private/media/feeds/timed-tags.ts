import type { NowPlaying } from '../../formats/now-playing';
import { splitTitle } from '../../formats/now-playing';
import type { Deck } from '../deck';
import { learn } from './news';

interface TagCue extends TextTrackCue {
  value?: { key?: string; data?: unknown };
}

/** The last artist and title that the playhead has passed. hls.js and Safari both give ID3 as cues. */
function tagsAt({ textTracks, currentTime }: HTMLAudioElement): NowPlaying | undefined {
  const tags: Record<string, string> = {};
  let time = -1;
  for (const track of Array.from(textTracks).filter(({ kind }) => kind === 'metadata')) {
    if (track.mode === 'disabled') track.mode = 'hidden';
    for (const { startTime, value } of Array.from<TagCue>(track.cues ?? [])) {
      const { key, data } = value ?? {};
      if (startTime > currentTime || startTime < time) continue;
      if ((key !== 'TIT2' && key !== 'TPE1') || typeof data !== 'string') continue;
      if (startTime > time) tags.TIT2 = tags.TPE1 = '';
      tags[key] = data.replaceAll('\0', '').trim();
      time = startTime;
    }
  }
  return tags.TPE1
    ? { artist: tags.TPE1, title: tags.TIT2 || undefined }
    : splitTitle(tags.TIT2 ?? '');
}

export function followTags(deck: Deck): void {
  deck.listen('timeupdate', () => {
    const nowPlaying = tagsAt(deck.element);
    const known = deck.news.nowPlaying;
    if (!nowPlaying || (nowPlaying.title === known?.title && nowPlaying.artist === known?.artist))
      return;
    const id3TagMetadata = { ...deck.news.id3TagMetadata, title: nowPlaying.title };
    learn(deck, { nowPlaying, id3TagMetadata });
  });
}
