import { hasText, type ReadRange } from '../bytes';
import type { SampleRange } from '../mp4-tables';
import { ByteWindow } from './byte-window';
import { listChapters } from './chapters';
import { MAX_DOCUMENT_BYTES } from './document';
import { readId3Chapters } from './id3-chapters';
import { currentAt, readMp4Chapters } from './mp4-chapters';
import type { Chapter, Parsed } from './types';

export interface EmbeddedChapters extends Parsed<Chapter> {
  /** Where each entry's picture is. Pictures are large, so they are read separately. */
  pictures?: (SampleRange | undefined)[];
}

export async function readEmbeddedChapters(readRange: ReadRange): Promise<EmbeddedChapters> {
  const file = new ByteWindow(readRange);
  const head = await file.read(0, 8);
  if (hasText(head, 'ID3')) return listChapters(await readId3Chapters(file));
  if (!hasText(head, 'ftyp', 4)) return { entries: [] };

  const { chapters, pictures } = await readMp4Chapters(file);
  const list = listChapters(chapters);
  if (!pictures.length) return list;
  return { ...list, pictures: list.entries.map(({ start }) => currentAt(pictures, start)) };
}

/** Only JPEG and PNG: another kind of image may hold script. */
function pictureType(bytes: Uint8Array): string | undefined {
  if (hasText(bytes, '\xff\xd8\xff')) return 'image/jpeg';
  return hasText(bytes, '\x89PNG') ? 'image/png' : undefined;
}

/** Reads as many pictures as fit in 10 MB, and stops at a failed read. */
export async function readPictures(
  readRange: ReadRange,
  ranges: (SampleRange | undefined)[],
): Promise<Map<SampleRange | undefined, Blob>> {
  const file = new ByteWindow(readRange);
  const pictures = new Map<SampleRange | undefined, Blob>();
  let total = 0;
  for (const range of new Set(ranges)) {
    if (!range || (total += range.size) > MAX_DOCUMENT_BYTES) continue;
    const bytes = await file.readAll(range.offset, range.size, 0).catch(() => undefined);
    if (!bytes) break;
    const type = pictureType(bytes);
    if (type) pictures.set(range, new Blob([bytes.slice()], { type }));
  }
  return pictures;
}
