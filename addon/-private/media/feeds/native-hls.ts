import type { Deck } from '../deck';
import type { Feed } from '../feed';
import { learn } from './news';
import { needsScript, openPlain } from './plain';
import { followTags } from './timed-tags';

/** Closer than this many seconds to the newest audio, a faster speed would only run dry. */
const EDGE = 3;

/** Safari downloads HLS by itself, and gives a live playlist an endless duration. */
export function open(deck: Deck): Feed {
  deck.signal.throwIfAborted();
  if (needsScript(deck)) throw new Error('Native HLS cannot send headers');
  const element: HTMLAudioElement & { getStartDate?(): Date } = deck.element;
  const window = (): [number, number] | undefined => {
    const { duration, seekable } = element;
    if (duration !== Infinity) return undefined;
    return seekable.length ? [seekable.start(0), seekable.end(seekable.length - 1)] : [0, 0];
  };
  deck.listen('progress', () => {
    const epoch = element.getStartDate?.().getTime();
    if (!epoch) return;
    const [first, last] = window() ?? [0, element.duration];
    learn(deck, {
      epoch,
      startTime: new Date(epoch + first * 1000),
      endTime: new Date(epoch + last * 1000),
    });
  });
  followTags(deck);
  openPlain(deck);
  return {
    isSegmented: true,
    window,
    isAtLiveEdge: () => element.currentTime > (window()?.[1] ?? Infinity) - EDGE,
  };
}
