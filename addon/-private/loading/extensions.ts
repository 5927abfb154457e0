import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Connection } from '../versions/types';
import type { Request } from './request';

/** Sends sounds somewhere other than this device, as a cast does. `undefined` leaves a choice as it was. */
export interface Route {
  /** Sounds go elsewhere at this moment, so the page should request none. */
  readonly isRemote: boolean;
  /** The connections to try, given those that would be tried here. */
  connections(local: Connection[], request: Request): Connection[] | undefined;
  /** Whether the track may start on the connection that it has. */
  accepts(track: Track): boolean | undefined;
}

export interface SavedPlace {
  readonly position: number;
  /** The time of a link that the listener had opened before reaching this place. */
  readonly link?: number;
}

/** Where files were left. */
export interface Places {
  /** It is tracked. A file that is at its start has none. */
  find(urls: readonly string[]): SavedPlace | undefined;
  /** Reads storage again, since another tab's event may not have come yet. */
  reload?(): void;
  /** The track is about to start, and another tab may have moved its place. */
  refresh?(track: Track): void;
}

/** A file that is stored on this device. */
export interface StoredCopy {
  /** A `blob:` URL, which stays the same for as long as the copy does. */
  url: string;
  mimeType?: string;
  /** The metadata, chapters and transcript to use: those given or else those stored, from this device if it has them. */
  optionsFor(given: LoadOptions): LoadOptions;
}

export interface StoredCopies {
  /** Only a copy that has been opened is found. */
  find(url: string): StoredCopy | undefined;
  /** Gives a promise, which never rejects, if a request for these URLs has to wait for storage. */
  open(urls: readonly string[]): Promise<void> | undefined;
}

/** The places at which a feature can change how audio is loaded. One feature fills each. */
export interface Extensions {
  route?: Route;
  places?: Places;
  copies?: StoredCopies;
}
