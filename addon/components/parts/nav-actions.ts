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

export function queueNav({ stereo: { _queue: queue }, words }: PlayerModel): Required<NavActions> {
  return {
    previous: {
      label: words.previousTrack,
      isDisabled: !queue.canGoBack,
      go: () => queue.back(),
    },
    next: { label: words.nextTrack, isDisabled: !queue.hasNext, go: () => queue.next() },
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
