import type { Core } from '../../core';
import type { ResolveReason } from '../../engine/types';
import type { Part } from '../../formats/book-parts';
import type { Connection } from '../../versions/types';

export type Collaborators = Pick<
  Core,
  | 'api'
  | 'cache'
  | 'connections'
  | 'events'
  | 'extensions'
  | 'finder'
  | 'registrar'
  | 'scheduler'
  | 'settings'
>;

/** What a book's connection is built from. */
export interface Book {
  readonly core: Collaborators;
  readonly name: string;
  readonly parts: readonly Part[];
  /** What relative URLs start from. The page may move to another route while the book plays. */
  readonly base: string | undefined;
  /** The connections that the request for the book has chosen. Its parts play on these. */
  readonly connections: readonly Connection[];
  /** What `resolveAudio` is told for the first part. */
  readonly reason: ResolveReason;
}
