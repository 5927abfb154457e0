// The artwork, chapters and transcript that are stored with the audio.
import { environment } from '../../engine/environment';
import { mayFollow } from '../../engine/network';
import { readSmallFile } from '../../engine/remote/small-file';
import { Retries, type RetryPolicy } from '../../engine/retry';
import type { XhrOptions } from '../../engine/types';
import { essence } from '../../formats/mime-types';
import { parseChapters } from '../../formats/timed-text/chapters';
import { decodeDocument, kindOf } from '../../formats/timed-text/document';
import { entityDecoderFor } from '../../formats/timed-text/entities';
import { absoluteUrl } from '../../formats/url-key';
import type { LoadOptions, Metadata } from '../../track/types';
import { createLocalUrl, createSvgUrl, originalUrl } from '../../utils/local-urls';
import type { Attachment, DownloadRecord, StoredOptions } from './types';

const MOST_PICTURES = 8;
const SVG = 'image/svg+xml';

type Kind = 'artwork' | 'chapters' | 'transcript';

interface Context {
  readonly retry: RetryPolicy;
  readonly signal: AbortSignal;
  xhr(): XhrOptions | undefined;
}

/** The address in an option or in an entry of `artwork`, if it has one. */
function addressIn(value: unknown): string | undefined {
  const given = (value as MediaImage | undefined)?.src ?? value;
  const isAddress = (typeof given === 'string' && given) || given instanceof URL;
  return isAddress ? absoluteUrl(originalUrl(String(given)), environment.baseUrl()) : undefined;
}

function wantedBy({ metadata, chapters, transcript }: StoredOptions): Map<string, Kind> {
  const pictures = [metadata.artwork].flat().slice(0, MOST_PICTURES);
  const named: (readonly [unknown, Kind])[] = [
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
  kind: Kind,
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

/** All that the record names. One that cannot be had is left out, and a play asks its host for it. */
export async function fetchAttachments(
  record: DownloadRecord,
  stored: Attachment[],
  context: Context,
): Promise<Attachment[]> {
  const { retry, signal } = context;
  const retries = new Retries(retry);
  const waitsForNetwork = retry.isEnabled && record.stage !== 'done';

  async function obtain(url: string, kind: Kind): Promise<Attachment[]> {
    const xhr = context.xhr();
    const isTrusted = mayFollow(xhr, record.url, url);
    try {
      return [await fetchOne(url, kind, isTrusted ? xhr : undefined, context)];
    } catch {
      signal.throwIfAborted();
      if (!waitsForNetwork || !retries.isOffline) return [];
      await retries.whenOnline(signal);
      return obtain(url, kind);
    }
  }

  const lists = [...wantedBy(record.options)].map(
    async ([url, kind]) => stored.find((attachment) => attachment.url === url) ?? obtain(url, kind),
  );
  return (await Promise.all(lists)).flat();
}

/** What takes the place of each stored address: a `blob:` URL, or a list of chapters. */
export type LocalFiles = Map<string | undefined, NonNullable<LoadOptions['chapters']>>;

export function addLocalFiles(files: LocalFiles, attachments: Attachment[]): void {
  for (const attachment of attachments) {
    const { url } = attachment;
    if (files.has(url)) continue;
    if ('chapters' in attachment) files.set(url, attachment.chapters);
    else if (attachment.type === SVG)
      files.set(url, createSvgUrl(new TextDecoder().decode(attachment.bytes), url));
    else
      files.set(url, createLocalUrl(new Blob([attachment.bytes], { type: attachment.type }), url));
  }
}

function localArtwork(artwork: unknown, files: LocalFiles): unknown {
  if (Array.isArray(artwork)) return artwork.map((picture) => localArtwork(picture, files));
  const src = files.get(addressIn(artwork));
  if (!src) return artwork;
  return (artwork as Partial<MediaImage>).src ? { ...(artwork as MediaImage), src } : src;
}

/** A call's options, with the stored ones where it gives none, and local files for their addresses. */
export function localOptions(
  given: LoadOptions,
  stored: StoredOptions,
  files: LocalFiles,
): LoadOptions {
  const { chapters = stored.chapters, transcript = stored.transcript } = given;
  const metadata: Metadata = { ...stored.metadata, ...given.metadata };
  if (metadata.artwork) metadata.artwork = localArtwork(metadata.artwork, files);
  const localTranscript = files.get(addressIn(transcript));
  return {
    metadata,
    chapters: files.get(addressIn(chapters)) ?? chapters,
    transcript: typeof localTranscript === 'string' ? localTranscript : transcript,
  };
}
