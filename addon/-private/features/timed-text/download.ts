import { environment } from '../../engine/environment';
import { withIdleTimeout } from '../../engine/remote/idle-timeout';
import { RemoteFile, type FileAddress } from '../../engine/remote/remote-file';
import { readSmallFile } from '../../engine/remote/small-file';
import type { XhrOptions } from '../../engine/types';
import type { ReadRange } from '../../formats/bytes';
import { joinBytes } from '../../formats/bytes';
import { OFFLINE } from '../../formats/error-text';
import { decodeDocument, MAX_DOCUMENT_BYTES } from '../../formats/timed-text/document';

const TIMEOUT = 30_000;

function rethrowAsOffline(cause: unknown): never {
  throw environment.isOnline() ? cause : new Error(OFFLINE, { cause });
}

export async function downloadText(
  url: string,
  xhr: XhrOptions | undefined,
  signal: AbortSignal,
): Promise<{ text: string; base: string }> {
  const { bytes, base } = await readSmallFile(url, xhr, TIMEOUT, signal).catch(rethrowAsOffline);
  return { text: decodeDocument(bytes), base };
}

/** A host that ignores ranges is read from its start, for as long as that stays under 10 MB in all. */
export function rangeReader(address: FileAddress, signal: AbortSignal): ReadRange {
  const file = new RemoteFile(address, { ignoreValidators: true });
  let wasted = 0;

  async function readRange(offset: number, length: number): Promise<Uint8Array> {
    const read = withIdleTimeout(TIMEOUT, signal, (readSignal, arrived) =>
      file.read(offset, readSignal, {
        to: offset + length,
        onSkip(count) {
          if ((wasted += count) > MAX_DOCUMENT_BYTES)
            throw new Error('They are far into the file, and its host does not serve ranges');
          arrived();
        },
      }),
    );
    const chunks = [];
    for await (const chunk of read) chunks.push(chunk);
    return joinBytes(chunks);
  }
  return (offset, length) => readRange(offset, length).catch(rethrowAsOffline);
}
