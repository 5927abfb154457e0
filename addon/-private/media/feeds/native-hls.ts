import { ignore } from '../../async';
import type { Deck } from '../deck';
import type { Feed } from '../feed';
import { openPlain } from './plain';

/** Closer than this to the newest audio, a faster speed would only run dry. */
const EDGE = 3;

/** Safari downloads HLS by itself, and gives a live playlist an endless duration. */
export function openNativeHls(deck: Deck): Feed {
  const element: HTMLAudioElement & { getStartDate?(): Date } = deck.element;
  const window = (): [number, number] | undefined => {
    const { duration, seekable, currentTime } = element;
    if (duration !== Infinity) return undefined;
    return seekable.length
      ? [seekable.start(0), seekable.end(seekable.length - 1)]
      : [currentTime, currentTime];
  };
  deck.listen('progress', () => {
    const epoch = element.getStartDate?.().getTime();
    if (!epoch) return;
    const [first, last] = window() ?? [0, element.duration];
    deck.learn({
      epoch,
      startTime: new Date(epoch + first * 1000),
      endTime: new Date(epoch + last * 1000),
    });
  });
  openPlain(deck);
  import('./timed-tags').then(({ followTags }) => followTags(deck), ignore);
  return {
    isSegmented: true,
    window,
    isAtLiveEdge: () => element.currentTime > (window()?.[1] ?? Infinity) - EDGE,
  };
}
