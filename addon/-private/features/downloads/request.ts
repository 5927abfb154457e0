import type { Address } from '../../formats/identifier';
import type { Metadata } from '../../track/types';
import type { DownloadOptions } from '../../types';
import { originalUrl } from '../../utils/local-urls';
import type { DownloadRequest } from './record';

/** Gives `undefined` for what cannot be cloned, so that the other values are still stored. */
function storable<Value>(value: Value): Value | undefined {
  if (typeof value === 'string' || value instanceof URL) return originalUrl(String(value)) as Value;
  try {
    return structuredClone(value);
  } catch {
    return undefined;
  }
}

function storableFields(metadata: object = {}): Metadata {
  const fields = Object.entries(metadata).map(([name, value]) => [name, storable<unknown>(value)]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as Metadata;
}

/** Options that this call of `add` leaves out keep their earlier values. */
export function toDownloadRequest(
  addresses: Address[],
  { metadata, chapters, transcript, live, xhr }: DownloadOptions,
  earlier: DownloadRequest | undefined,
  orderedAt: number,
): DownloadRequest {
  const hasHeaders = Object.keys(xhr?.headers ?? {}).length > 0 || !!xhr?.method;
  return {
    addresses,
    options: {
      metadata: { ...earlier?.options.metadata, ...storableFields(metadata ?? undefined) },
      chapters: storable(chapters) ?? earlier?.options.chapters,
      transcript: storable(transcript) ?? earlier?.options.transcript,
      live: live ?? earlier?.options.live,
    },
    withCredentials: !!(xhr ?? earlier)?.withCredentials,
    needsHeaders: xhr ? hasHeaders : !!earlier?.needsHeaders,
    orderedAt,
  };
}
