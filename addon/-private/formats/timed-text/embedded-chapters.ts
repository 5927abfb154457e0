import { ascii, ByteWindow, type ReadRange } from './byte-window';
import { listChapters } from './chapters';
import { MOST_BYTES } from './document';
import { readId3Chapters } from './id3-chapters';
import { pictureAt, readMp4Chapters } from './mp4-chapters';
import type { Sample } from './mp4-index';
import type { Chapter, Parsed } from './types';

export interface EmbeddedChapters extends Parsed<Chapter> {
  /** Where the picture of each entry is. They are far larger than the list, so they are read apart. */
  pictures?: (Sample | undefined)[];
}

/** The chapters inside an MP3 or an MP4 file. Other audio has none. */
export async function readEmbeddedChapters(readRange: ReadRange): Promise<EmbeddedChapters> {
  const file = new ByteWindow(readRange);
  const head = await file.read(0, 8);
  if (ascii(head, 0, 3) === 'ID3') return listChapters(await readId3Chapters(file));
  if (ascii(head, 4, 4) !== 'ftyp') return { entries: [] };

  const { chapters, pictures } = await readMp4Chapters(file);
  const list = listChapters(chapters);
  if (!pictures.length) return list;
  return { ...list, pictures: list.entries.map(({ start }) => pictureAt(pictures, start)) };
}

/** Only these two: another kind of image may hold script. */
function pictureType(bytes: Uint8Array): string | undefined {
  if (ascii(bytes, 0, 3) === '\xff\xd8\xff') return 'image/jpeg';
  return ascii(bytes, 0, 4) === '\x89PNG' ? 'image/png' : undefined;
}

/** As many of the pictures as can be had, within 10 MB. */
export async function readPictures(
  readRange: ReadRange,
  places: (Sample | undefined)[],
): Promise<Map<Sample | undefined, Blob>> {
  const file = new ByteWindow(readRange);
  const pictures = new Map<Sample | undefined, Blob>();
  let total = 0;
  for (const place of new Set(places)) {
    if (!place || (total += place.size) > MOST_BYTES) continue;
    const bytes = await file.readAll(place.offset, place.size, 0).catch(() => undefined);
    if (!bytes) break;
    const type = pictureType(bytes);
    if (type) pictures.set(place, new Blob([bytes.slice()], { type }));
  }
  return pictures;
}
