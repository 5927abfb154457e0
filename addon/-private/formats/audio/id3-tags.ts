import type { ReadPart } from './audio-file';
import { hasText, readUint } from './bytes';
import { id3Length } from './frames';
import { type ItunesTrim, readItunesTrim } from './itunes';

/** The tags that stand before some audio. */
export interface Tags {
  end: number;
  trim?: ItunesTrim;
}

const HEADER_BYTES = 10;
const ID3V1_BYTES = 128;
const MOST_TAGS = 8;
const MOST_FRAMES = 64;
/** A comment is not worth a request of its own, so it is looked for only this near a tag's edges. */
const NEAR_EDGE = 32 * 1024;
const COMMENT_BYTES = 256;

/** Walks a tag's frames for iTunes' comment, without reading its pictures. */
async function findTrim(
  readPart: ReadPart,
  start: number,
  header: Uint8Array,
): Promise<ItunesTrim | undefined> {
  const end = start + id3Length(header);
  const version = header[3];
  const [fieldBytes, frameHeaderBytes] = version === 2 ? [3, 6] : [4, 10];
  let at = start + HEADER_BYTES;
  for (let count = 0; count < MOST_FRAMES && at < end; count++) {
    if (Math.min(at - start, end - at) > NEAR_EDGE) break;
    const frame = await readPart(at, COMMENT_BYTES);
    if (!frame[0]) break;
    const size =
      version === 4
        ? frame.subarray(4, 8).reduce((sum, byte) => sum * 128 + byte, 0)
        : readUint(frame, fieldBytes, fieldBytes);
    const isText = hasText(frame, 'COM') || hasText(frame, 'TXX');
    const trim = isText && readItunesTrim(frame.subarray(0, frameHeaderBytes + size));
    if (trim) return trim;
    at += frameHeaderBytes + size;
  }
  return undefined;
}

/** Steps over the ID3 tags at an offset. One of version 1 stands there where files were joined. */
export async function skipTags(readPart: ReadPart, from: number): Promise<Tags> {
  const tags: Tags = { end: from };
  for (let count = 0; count < MOST_TAGS; count++) {
    const header = await readPart(tags.end, HEADER_BYTES);
    const length = id3Length(header);
    if (length) tags.trim ??= await findTrim(readPart, tags.end, header);
    else if (!hasText(header, 'TAG')) break;
    tags.end += length || ID3V1_BYTES;
  }
  return tags;
}
