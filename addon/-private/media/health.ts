import type { ReconnectConfig } from '../types';
import type { Deck } from './deck';

/** Seconds of audio left at which a quiet source is worth a second connection. */
function lowWater(deck: Deck): number {
  if (deck.feed.isScripted || deck.feed.isSegmented) return 3;
  // Chromium claims up to two seconds more of a file than it can play.
  return deck.isEndless ? 1.5 : 5;
}

export const isLive = (deck: Deck): boolean => deck.isEndless || !!deck.feed.window?.();

export function isCasting({ element }: Deck): boolean {
  const { remote, webkitCurrentPlaybackTargetIsWireless: isWireless } =
    element as HTMLAudioElement & {
      webkitCurrentPlaybackTargetIsWireless?: boolean;
    };
  return !!isWireless || (remote?.state ?? 'disconnected') !== 'disconnected';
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
  if (isLive(deck)) return gauge.ahead < lowWater(deck);
  const wantsMore = !gauge.reachesEnd && (!!deck.feed.isScripted || gauge.isDownloading);
  return wantsMore && gauge.ahead < lowWater(deck);
}

/** Whether a source of unknown length has so far arrived as a station does. */
export function looksLikeStation(deck: Deck): boolean {
  return !!deck.feed.isLive || deck.flow.isStation(deck.gauge.bufferedUntil * 1000);
}
