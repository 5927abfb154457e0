import { CodedError } from '../../formats/failure-reason';
import { nowPlayingOf, type NowPlaying } from '../../formats/now-playing';
import { toNumber } from '../../formats/numbers';
import { unsupported } from '../reasons';
import type { Source, SourceContext } from '../source';
import { needsScript, sourceUrl } from './plain';

interface TagCue extends TextTrackCue {
  value?: { key?: string; data?: unknown };
}

/** The last artist and title that the playhead has passed. Safari gives ID3 tags as cues. */
function tagsAt({ textTracks, currentTime }: HTMLAudioElement): NowPlaying | undefined {
  let tags: Record<string, string> = {};
  let time = -1;
  for (const track of Array.from(textTracks).filter(({ kind }) => kind === 'metadata')) {
    if (track.mode === 'disabled') track.mode = 'hidden';
    for (const { startTime, value } of Array.from<TagCue>(track.cues ?? [])) {
      const { key, data } = value ?? {};
      if (startTime > currentTime || startTime < time) continue;
      if ((key !== 'TIT2' && key !== 'TPE1') || typeof data !== 'string') continue;
      if (startTime > time) tags = {};
      tags[key] = data.replaceAll('\0', '').trim();
      time = startTime;
    }
  }
  return nowPlayingOf(tags.TIT2, tags.TPE1);
}

/** Safari downloads HLS by itself, and gives a live playlist an endless duration. */
export function open(context: SourceContext): Source {
  const { request, start } = context;
  const element: HTMLAudioElement & { getStartDate?(): Date } = context.element;
  context.signal.throwIfAborted();
  if (needsScript(request)) throw new CodedError(unsupported('Native HLS cannot send headers'));

  const window = (): [number, number] | undefined => {
    if (!element.readyState || element.duration !== Infinity) return undefined;
    const { seekable } = element;
    return seekable.length ? [seekable.start(0), seekable.end(seekable.length - 1)] : [0, 0];
  };
  context.listen('progress', () => {
    const epoch = element.readyState && element.getStartDate?.().getTime();
    if (!epoch) return;
    const [first, last] = window() ?? [0, element.duration];
    context.report({
      epoch,
      startTime: new Date(epoch + first * 1000),
      endTime: new Date(epoch + last * 1000),
    });
  });
  context.listen('timeupdate', () => {
    const nowPlaying = tagsAt(element);
    if (nowPlaying) context.report({ nowPlaying, id3TagMetadata: { title: nowPlaying.title } });
  });

  element.src = sourceUrl(context);
  // A live timeline restarts with each element, so ignore a position saved on one.
  const asked = context.isReload ? 0 : toNumber(request.options.startPosition);
  const seconds = start.mark ? 0 : start.seconds || asked;
  if (seconds && seconds > 0 && seconds < Infinity) element.currentTime = seconds;
  return {
    isSegmented: true,
    get isLive() {
      return !!window();
    },
    window,
    mark: () => window() && 'live',
  };
}
