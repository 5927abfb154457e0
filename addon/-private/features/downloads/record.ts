import type { FileVersion } from '../../engine/remote/file-version';
import type { Address } from '../../formats/identifier';
import type { LoadOptions, Metadata } from '../../track/types';

/** What a later play gets without asking. It never holds a header. */
export type StoredOptions = Pick<LoadOptions, 'chapters' | 'transcript' | 'live'> & {
  metadata: Metadata;
};

/** What the app asked for. */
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
  /** Which of its host's copies those bytes are from. */
  copy?: FileVersion;
}

/** A download as it is stored. Any change but a new optional field needs a new version of the database. */
export interface DownloadRecord extends DownloadRequest, TransferProgress {
  key: string;
  /** Names its pieces. A file that is removed and added again has a new one. */
  id: string;
  addedAt: number;
  /** What is fetched next. */
  stage: 'audio' | 'attachments' | 'done';
  /** It is `done`, but some of its artwork or text is still to be fetched. */
  lacksAttachments?: boolean;
  /** Names the job that may write to it. A suspended tab can wake with a write that is out of date. */
  claim?: string;
}

/** Artwork or a transcript as its bytes, or a file of chapters as the list that it held. */
export type Attachment = { url: string } & (
  { bytes: ArrayBuffer; type: string } | { chapters: NonNullable<LoadOptions['chapters']> }
);
