// The artwork, chapters and transcript that are stored with the audio.
import { environment } from '../../engine/environment';
import { mayFollow } from '../../engine/network';
import { isPassingFault } from '../../engine/remote/passing-fault';
import type { FileAddress } from '../../engine/remote/remote-file';
import { readSmallFile } from '../../engine/remote/small-file';
import { Retries, type RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import { essence } from '../../formats/mime-types';
import { parseChapters } from '../../formats/timed-text/chapters';
import { decodeDocument, kindOf } from '../../formats/timed-text/document';
import { entityDecoderFor } from '../../formats/timed-text/entities';
import { absoluteUrl } from '../../formats/url-key';
import { originalUrl } from '../../utils/local-urls';
import type { Attachment, DownloadRecord, StoredOptions } from './record';

const MAX_PICTURES = 8;
export const SVG = 'image/svg+xml';

type AttachmentKind = 'artwork' | 'chapters' | 'transcript';

interface Context {
  readonly retry: RetryPolicy;
  readonly signal: AbortSignal;
}

/** The address in an option or in an entry of `artwork`, if it has one. */
export function addressIn(value: unknown): string | undefined {
  const given = (value as MediaImage | undefined)?.src ?? value;
  const isAddress = (typeof given === 'string' && given) || given instanceof URL;
  return isAddress ? absoluteUrl(originalUrl(String(given)), environment.baseUrl()) : undefined;
}

/** The kind of each file that the options name, by its address. */
export function attachmentsIn({
  metadata,
  chapters,
  transcript,
}: StoredOptions): Map<string, AttachmentKind> {
  const pictures = [metadata.artwork].flat().slice(0, MAX_PICTURES);
  const named: (readonly [unknown, AttachmentKind])[] = [
    ...pictures.map((picture) => [picture, 'artwork'] as const),
    [chapters, 'chapters'],
    [transcript, 'transcript'],
  ];
  return new Map(
    named.flatMap(([value, kind]) => {
      const url = addressIn(value);
      return url && !url.startsWith('data:') ? [[url, kind]] : [];
    }),
  );
}

async function fetchOne(
  url: string,
  kind: AttachmentKind,
  xhr: XhrOptions | undefined,
  { retry, signal }: Context,
): Promise<Attachment> {
  const { bytes, type, base } = await readSmallFile(url, xhr, retry.times.tryTimeout, signal);
  if (kind === 'artwork') {
    if (type.startsWith('text/')) throw new Error('It is no picture');
    // A browser finds a bitmap's real type by itself. Any other type could be opened as a page.
    return { url, bytes: bytes.buffer, type: essence(type) === SVG ? SVG : 'image/jpeg' };
  }
  const text = decodeDocument(bytes);
  // This throws at a sign-in page or the like, which must not be kept as the file.
  kindOf(text);
  if (kind === 'transcript') return { url, bytes: bytes.buffer, type: 'text/plain' };
  // Read now, since its links are relative to the address that it came from.
  const decode = await entityDecoderFor(text);
  return { url, chapters: parseChapters(text, decode, base).entries };
}

export interface Fetched {
  attachments: Attachment[];
  /** A file failed in a way that may pass. Until then, a play fetches it from its host. */
  isIncomplete: boolean;
}

/** Fetches the record's files, less those that fail. Those on the audio's origin get its `xhr`. */
export async function fetchAttachments(
  record: DownloadRecord,
  stored: Attachment[],
  audio: FileAddress,
  context: Context,
): Promise<Fetched> {
  const { retry, signal } = context;
  const retries = new Retries(retry);
  const waitsForNetwork = retry.isEnabled && record.stage !== 'done';
  let isIncomplete = false;

  async function obtain(url: string, kind: AttachmentKind): Promise<Attachment[]> {
    const { xhr } = audio.options;
    const isTrusted = mayFollow(xhr, audio.url, url);
    try {
      return [await fetchOne(url, kind, isTrusted ? xhr : undefined, context)];
    } catch (error) {
      signal.throwIfAborted();
      if (waitsForNetwork && retries.isOffline) {
        await retries.whenOnline(signal);
        return obtain(url, kind);
      }
      isIncomplete ||= isPassingFault(error);
      return [];
    }
  }

  const lists = [...attachmentsIn(record.options)].map(
    async ([url, kind]) => stored.find((attachment) => attachment.url === url) ?? obtain(url, kind),
  );
  const attachments = (await Promise.all(lists)).flat();
  return { attachments, isIncomplete };
}
