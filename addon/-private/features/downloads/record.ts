import type { FileVersion } from '../../engine/remote/file-version';
import type { Part } from '../../formats/book-parts';
import type { Address } from '../../formats/identifier';
import type { LoadOptions, Metadata } from '../../track/types';

/** The options that a later play of the file inherits. Headers are never stored. */
export type StoredOptions = Pick<LoadOptions, 'chapters' | 'transcript' | 'live'> & {
  metadata: Metadata;
};

/** The stored form of the app's call of `add`. */
export interface DownloadRequest {
  /** Absolute, and in the order in which they are tried. */
  addresses: Address[];
  options: StoredOptions;
  withCredentials: boolean;
  /** Only a tab that was given its headers can fetch it. */
  needsHeaders: boolean;
  /** The time of the newest `add`. */
  orderedAt: number;
}

/** How far the audio has got. */
export interface TransferProgress {
  url: string;
  bytes: number;
  size?: number;
  mimeType?: string;
  /** The version of the file that the stored bytes are from. */
  copy?: FileVersion;
}

/** One file of a book, with absolute URLs. */
export interface StoredPart extends Part {
  /** What its audio is stored under, within the book. */
  readonly key: string;
}

export interface PartProgress extends TransferProgress {
  isWhole: boolean;
}

/** A download as it is stored. Any change but a new optional field needs a new version of the database. */
export interface DownloadRecord extends DownloadRequest, TransferProgress {
  key: string;
  /** The key of its pieces. A file that is removed and added again gets a new id. */
  id: string;
  addedAt: number;
  /** What is fetched next. */
  stage: 'audio' | 'attachments' | 'done';
  /** The stage is `done`, but some artwork or text is still to be fetched. */
  lacksAttachments?: boolean;
  /** The job that may write to the record. A suspended tab can wake with a stale write. */
  claim?: string;
  /** Its audio is that of its parts. `bytes` is their sum, and `size` an estimate until the end. */
  isBook?: boolean;
  /** A book's parts. The store keeps them apart, and adds them to each record that it gives. */
  parts?: readonly StoredPart[];
  /** Never stored. The record stands for the part with this key, as if that were a file. */
  part?: string;
}

/** Artwork or a transcript as its bytes, or a file of chapters as the list that it held. */
export type Attachment = { url: string } & (
  { bytes: ArrayBuffer; type: string } | { chapters: NonNullable<LoadOptions['chapters']> }
);
