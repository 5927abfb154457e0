import type { PlayerModel } from './player-model';

export interface NavAction {
  label: string;
  isDisabled: boolean;
  go: (event: Event) => unknown;
}

export interface NavActions {
  previous?: NavAction;
  next?: NavAction;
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

export function queueNav(player: PlayerModel): Required<NavActions> {
  const { words } = player;
  const queue = player.stereo._queue;
  return {
    previous: {
      label: words.previousTrack,
      isDisabled: !queue.canGoBack,
      go: () => queue.back(),
    },
    next: { label: words.nextTrack, isDisabled: !hasNextTrack(player), go: () => queue.next() },
  };
}

export function chapterNav({ stereo, sound, isCurrent, words }: PlayerModel): NavActions {
  const last = sound?.chapters.at(-1);
  if (!last || !sound?.isSeekable) return {};
  return {
    previous: {
      label: words.previousChapter,
      isDisabled: !isCurrent,
      go: () => stereo.previousChapter(),
    },
    next: {
      label: words.nextChapter,
      isDisabled: !isCurrent || sound.chapter === last,
      go: () => stereo.nextChapter(),
    },
  };
}
