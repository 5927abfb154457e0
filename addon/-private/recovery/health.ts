import type { Deck } from '../media/deck';
import { isGecko } from '../platform';
import type { ReconnectConfig } from '../types';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';

/** Seconds of audio left at which a quiet source is worth a second connection. */
function lowWater(deck: Deck): number {
  if (deck.feed.isScripted || deck.feed.isSegmented) return 3;
  // Chromium claims up to two seconds more of a file than it can play.
  return deck.isEndless ? 1.5 : 5;
}

/** Firefox decodes a download in blocks of about two seconds, and never plays an unfinished one. */
export function playableAhead({ gauge, feed }: Deck): number {
  return gauge.ahead - (isGecko() && !feed.isScripted ? 2 : 0);
}

export function isCasting(deck: Deck): boolean {
  const element: HTMLAudioElement & { webkitCurrentPlaybackTargetIsWireless?: boolean } =
    deck.element;
  return element.webkitCurrentPlaybackTargetIsWireless ?? /^conn/.test(element.remote?.state);
}

export function isArriving({ gauge, flow }: Deck): boolean {
  return gauge.isDownloading || flow.quietFor(performance.now()) < 700;
}

export function isSilent(deck: Deck): boolean {
  const { ended, seeking } = deck.element;
  return !deck.isSounding || deck.isStarved || !!deck.error || ended || seeking;
}

/** No data comes, and the audio is running out. A slow link still delivers, and so is not stalled. */
export function isStalled(deck: Deck, now: number, times: ReconnectConfig): boolean {
  const { flow, gauge } = deck;
  if (!deck.isReady && !flow.arrivals) return flow.quietFor(now) > times.hedgeAfter;
  if (isCasting(deck) || !flow.isQuiet(now, times.stallAfter)) return false;
  if (isSilent(deck)) return true;
  if (deck.isEndless || deck.feed.window?.()) return playableAhead(deck) < lowWater(deck);
  const wantsMore = !gauge.reachesEnd && (!!deck.feed.isScripted || gauge.isDownloading);
  return wantsMore && playableAhead(deck) < lowWater(deck);
}

/** Whether a source of unknown length has so far arrived as a station does. */
export function looksLikeStation(deck: Deck): boolean {
  return !!deck.feed.isLive || deck.flow.isStation(deck.gauge.bufferedUntil * 1000);
}
