import type { ChapterInput } from '../formats/timed-text/types';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Connection } from '../versions/types';
import type { Request } from './request';

/** Sends sounds to another device, as a cast does. `undefined` keeps the default choice. */
export interface Route {
  /** Sounds play on the other device now, so the page should not fetch audio. */
  readonly isRemote: boolean;
  /** The connections to try, given those that would be tried here. */
  connections(local: Connection[], request: Request): Connection[] | undefined;
  isReceiver(connection: Connection): boolean;
  /** Whether the track may start on the connection that it has. */
  accepts(track: Track): boolean | undefined;
}

export interface SavedPlace {
  readonly position: number;
  /** The time of a link that the listener had opened before reaching this place. */
  readonly link?: number;
  /** When the place was saved, in epoch milliseconds. Missing or 0 if that is unknown. */
  readonly updatedAt?: number;
}

export interface Places {
  /** Tracked. A file that is at its start has no place. */
  find(urls: readonly string[]): SavedPlace | undefined;
  /** Tracked. Whether the file is marked as played. */
  isFinished?(urls: readonly string[]): boolean;
  /** Tracked. */
  durationOf?(urls: readonly string[]): number | undefined;
  /** Saves the place of a file that has not loaded. */
  save?(urls: readonly string[], place: SavedPlace, duration?: number): void;
  /** Whether the track is playing and being saved as it goes, so that it is ahead of `find`. */
  isSaving?(track: Track): boolean;
  /** Reads storage again, since another tab's event may not have come yet. */
  reload?(): void;
  /** The track is about to start, and another tab may have moved its place. */
  refresh?(track: Track): void;
}

export interface StoredCopy {
  /** A `blob:` URL, which stays the same for as long as the copy does. */
  url: string;
  mimeType?: string;
  /** Fills in the stored metadata, chapters and transcript, with local URLs where possible. */
  optionsFor(given: LoadOptions): LoadOptions;
}

export interface StoredCopies {
  /** Only a copy that has been opened is found. */
  find(url: string): StoredCopy | undefined;
  /** Whether the URL's audio is stored whole, opened or not. */
  has(url: string): boolean;
  /** Gives a promise, which never rejects, if a request for these URLs has to wait for storage. */
  open(urls: readonly string[]): Promise<void> | undefined;
}

/** The measured lengths of books' parts, on which a saved place depends. Times are milliseconds. */
export interface PartLengths {
  /** By index, given each part's `partUrl`. They replace the app's hints. */
  find(name: string, urls: readonly string[]): (number | undefined)[];
  /** A file has been read, and differs from its hint. The position's event follows this. */
  save(name: string, index: number, url: string, length: number): void;
  /** Calls back when another tab has saved a length, and so moved the timeline of its places. */
  watch(signal: AbortSignal, onChange: () => void): void;
}

/** Each method fetches the script that plays books, if need be. */
export interface BookScript {
  preload(): Promise<unknown>;
  /** The titled parts of a book that has not loaded. */
  chaptersOf(name: string, parts: unknown): Promise<readonly ChapterInput[]>;
}

/** The hooks by which features change how audio is loaded. */
export interface Extensions {
  route?: Route;
  places?: Places;
  copies?: StoredCopies;
  partLengths?: PartLengths;
  books?: BookScript;
}
