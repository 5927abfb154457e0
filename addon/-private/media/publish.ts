import { percentage } from '../formats/numbers';
import type { SoundCore } from '../sound/core';
import type { Deck } from './deck';

/** Shows on a sound how long its ready deck is, and how much of it has arrived. */
export function publish(core: SoundCore, deck: Deck, isStation: boolean | undefined): void {
  const { element, gauge } = deck;
  const hasWindow = !!deck.feed.window?.();
  const hasFoundEnd = !isStation && deck.cutBy && element.duration < Infinity;
  const isEndless = deck.isEndless && !hasFoundEnd;
  const duration = isEndless ? Infinity : element.duration * 1000 || 0;
  const percentLoaded =
    gauge.reachesEnd && !isEndless ? 100 : percentage(gauge.bufferedUntil * 1000, duration);

  core.set({ hasWindow, isStream: hasWindow || (isEndless && isStation !== false) });
  if (duration !== core.state.duration) core.trigger('audio-duration-changed', { duration });
  if (percentLoaded !== (core.state.percentLoaded ?? 0))
    core.trigger('audio-loading', { percentLoaded });
}
