import { hasText, type ReadRange } from '../bytes';
import { framesInFile, ID3_HEADER_BYTES, id3Length, type Id3Tag, readId3Header } from '../id3';
import { type ItunesTrim, readItunesTrim } from './itunes';

export interface LeadingTags {
  end: number;
  trim?: ItunesTrim;
}

const ID3V1_BYTES = 128;
const MAX_TAGS = 8;
const MAX_FRAMES = 64;
/** The comment is not worth a request, so look for it only this near a tag's edges. */
const EDGE_BYTES = 32 * 1024;
const COMMENT_BYTES = 256;

async function findTrim(readRange: ReadRange, tag: Id3Tag): Promise<ItunesTrim | undefined> {
  const readNearEdge: ReadRange = async (at, length) =>
    Math.min(at - tag.start, tag.end - at) > EDGE_BYTES ? new Uint8Array() : readRange(at, length);
  let count = 0;
  for await (const { id, start, end } of framesInFile(readNearEdge, tag)) {
    const length = Math.min(end - start, COMMENT_BYTES);
    const trim = /^(COM|TXX)/.test(id) && readItunesTrim(await readRange(start, length));
    if (trim) return trim;
    if (++count === MAX_FRAMES) break;
  }
  return undefined;
}

/** Skips the ID3 tags at an offset, including the ID3v1 tag left between joined files. */
export async function skipTags(readRange: ReadRange, from: number): Promise<LeadingTags> {
  const tags: LeadingTags = { end: from };
  for (let count = 0; count < MAX_TAGS; count++) {
    const header = await readRange(tags.end, ID3_HEADER_BYTES);
    const length = id3Length(header);
    if (length) tags.trim ??= await findTrim(readRange, readId3Header(header, tags.end)!);
    else if (!hasText(header, 'TAG')) break;
    tags.end += length || ID3V1_BYTES;
  }
  return tags;
}
