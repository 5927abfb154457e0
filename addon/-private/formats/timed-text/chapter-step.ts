import { lastStarted } from './timed-entries';
import type { TimedEntry } from './types';

/** Later than this in a chapter, going back starts it over. */
const RESTART_AFTER = 3000;

/** The chapter that "next" or "previous" leads to from this position, if there is one. */
export function chapterAfterStep<Entry extends Pick<TimedEntry, 'start'>>(
  chapters: readonly Entry[],
  position: number,
  direction: 'next' | 'previous',
): Entry | undefined {
  const index = lastStarted(chapters, position);
  if (direction === 'next') return chapters[index + 1];
  const here = chapters[index];
  if (!here || position - here.start > RESTART_AFTER) return here;
  return chapters[lastStarted(chapters, here.start - 1)] ?? here;
}
