import { hasText, type ReadRange } from '../bytes';
import {
  framesInFile,
  ID3_HEADER_BYTES,
  id3Length,
  type Id3Tag,
  readId3Header,
  takeText,
} from '../id3';
import type { TextTag } from './gain-tags';
import { type ItunesTrim, readItunesTrim } from './itunes';

export interface LeadingTags {
  end: number;
  trim?: ItunesTrim;
  texts: TextTag[];
}

const ID3V1_BYTES = 128;
const MAX_TAGS = 8;
const MAX_FRAMES = 64;
/** No frame is worth a request, so look only this near a tag's edges. */
const EDGE_BYTES = 32 * 1024;
const COMMENT_BYTES = 256;
const HAS_DATA_LENGTH = 1;

/** Adds what the tag's comments and user-defined texts say. */
async function readFrames(readRange: ReadRange, tag: Id3Tag, found: LeadingTags): Promise<void> {
  const readNearEdge: ReadRange = async (at, length) =>
    Math.min(at - tag.start, tag.end - at) > EDGE_BYTES ? new Uint8Array() : readRange(at, length);
  let count = 0;
  for await (const { id, flags, start, end } of framesInFile(readNearEdge, tag)) {
    if (/^(COM|TXX)/.test(id)) {
      const body = await readRange(start, Math.min(end - start, COMMENT_BYTES));
      const hasDataLength = tag.version === 4 && flags & HAS_DATA_LENGTH;
      found.trim ??= readItunesTrim(body);
      if (id.startsWith('TXX'))
        found.texts.push(readUserText(body.subarray(hasDataLength ? 4 : 0)));
    }
    if (++count === MAX_FRAMES) break;
  }
}

function readUserText(body: Uint8Array): TextTag {
  const [name, rest] = takeText(body.subarray(1), body[0]);
  return [name, takeText(rest, body[0])[0]];
}

/** Skips the ID3 tags at an offset, including the ID3v1 tag left between joined files. */
export async function skipTags(readRange: ReadRange, from: number): Promise<LeadingTags> {
  const tags: LeadingTags = { end: from, texts: [] };
  for (let count = 0; count < MAX_TAGS; count++) {
    const header = await readRange(tags.end, ID3_HEADER_BYTES);
    const length = id3Length(header);
    if (length) await readFrames(readRange, readId3Header(header, tags.end)!, tags);
    else if (!hasText(header, 'TAG')) break;
    tags.end += length || ID3V1_BYTES;
  }
  return tags;
}
