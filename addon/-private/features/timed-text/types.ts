import type { Chapter, Cue } from '../../formats/timed-text/types';

export interface Entries {
  chapters: Chapter;
  transcript: Cue;
}

/** The name of the option that gives a list. */
export type TextKind = keyof Entries;

export interface TextState<Entry> {
  readonly entries: readonly Entry[];
  /** `failed` lasts through a retry, so that a message does not flicker. */
  readonly status: 'none' | 'loading' | 'ready' | 'failed';
}
