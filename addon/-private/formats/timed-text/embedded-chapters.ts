import { ascii, ByteWindow, type ReadRange } from './byte-window';
import { listChapters } from './chapters';
import { readId3Chapters } from './id3-chapters';
import { readMp4Chapters } from './mp4-chapters';
import type { Chapter, Parsed } from './types';

/** The chapters inside an MP3 or an MP4 file. Other audio has none. */
export async function readEmbeddedChapters(readRange: ReadRange): Promise<Parsed<Chapter>> {
  const file = new ByteWindow(readRange);
  const head = await file.read(0, 8);
  if (ascii(head, 0, 3) === 'ID3') return listChapters(await readId3Chapters(file));
  if (ascii(head, 4, 4) === 'ftyp') return listChapters(await readMp4Chapters(file));
  return { entries: [] };
}
