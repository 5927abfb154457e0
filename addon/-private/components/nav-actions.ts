import { chapterAfterStep } from '../formats/timed-text/chapter-step';
import type { PlayerModel } from './player-model';

export type Way = 'previous' | 'next';

export interface NavAction {
  label: string;
  isDisabled: boolean;
  go: () => unknown;
}

/** Up Next may show an item that has yet to start, and "Next track" would only start that one. */
export function hasNextTrack({
  stereo: { _queue: queue },
  identifier,
  state,
}: PlayerModel): boolean {
  const showsNext = identifier === queue.items[queue.index + 1]?.identifier && state !== 'loading';
  return queue.hasNext && !(queue._isUpNext && showsNext);
}

export function trackAction(player: PlayerModel, way: Way): NavAction {
  const { words, args } = player;
  const queue = player.stereo._queue;
  if (way === 'previous')
    return { label: words.previousTrack, isDisabled: !queue.canGoBack, go: () => queue.back() };
  const label = words.nextTrack;
  // Before its first play, a player of the queue already shows the item that is next.
  if (args.queue && queue.index < 0)
    return { label, isDisabled: !queue.items[1], go: () => queue.play(1) };
  return { label, isDisabled: !hasNextTrack(player), go: () => queue.next() };
}

export function chapterAction(player: PlayerModel, way: Way): NavAction | undefined {
  const { stereo, sound, ownsSettings, words, chapters } = player;
  const last = chapters.entries.at(-1);
  if (!last || sound?.isSeekable === false) return undefined;
  const isPastLast = way === 'next' && chapters.current === last;
  return {
    label: words[`${way}Chapter`],
    isDisabled: !ownsSettings || isPastLast,
    go: () => (player.isCurrent ? stereo[`${way}Chapter`]() : stepBeforePlay(player, way)),
  };
}

/** The service steps only through the chapters of the current sound. */
function stepBeforePlay({ chapters: { entries }, position, seek }: PlayerModel, way: Way): void {
  const target = chapterAfterStep(entries, position, way);
  if (target) seek(target.start);
}
