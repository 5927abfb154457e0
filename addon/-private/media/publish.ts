import type { SoundCore } from '../sound/core';
import type { SoundState } from '../sound/state';
import type { Deck } from './deck';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function measure(deck: Deck, isStation: boolean | undefined): SoundState {
  const { element, gauge } = deck;
  const hasWindow = !!deck.feed.window?.();
  const hasFoundEnd = !isStation && !!deck.cutBy && element.duration < Infinity;
  const isEndless = deck.isEndless && !hasFoundEnd;
  const share = gauge.reachesEnd ? 100 : (100 * gauge.bufferedUntil) / element.duration;
  return {
    hasWindow,
    isStream: hasWindow || (isEndless && isStation !== false),
    duration: isEndless ? Infinity : element.duration * 1000 || 0,
    percentLoaded: isEndless ? 0 : share || 0,
  };
}

/** Shows on a sound what its ready deck knows, with an event for each change. */
export function publish(core: SoundCore, deck: Deck, isStation: boolean | undefined): void {
  const before = { ...core.state };
  const { nowPlaying, id3TagMetadata } = Object.assign({ ...before }, deck.news);
  core.set({ ...deck.news, ...measure(deck, isStation) });
  const { duration, percentLoaded } = core.state;

  if (duration !== before.duration) core.trigger('audio-duration-changed', { duration });
  if (percentLoaded !== (before.percentLoaded ?? 0))
    core.trigger('audio-loading', { percentLoaded });
  if (!same(nowPlaying, before.nowPlaying)) {
    core.trigger('audio-metadata-changed', { old: before.nowPlaying, new: nowPlaying });
  } else if (
    id3TagMetadata?.title !== before.id3TagMetadata?.title &&
    id3TagMetadata?.title !== nowPlaying?.title
  ) {
    core.trigger('audio-metadata-changed', { old: before.id3TagMetadata, new: id3TagMetadata });
  }
}
