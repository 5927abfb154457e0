import { environment } from '../../engine/environment';
import type { FileAddress } from '../../engine/remote/remote-file';
import type { ReadRange } from '../../formats/bytes';
import {
  readEmbeddedChapters,
  readPictures,
  type EmbeddedChapters,
} from '../../formats/timed-text/embedded-chapters';
import type { Chapter, Parsed } from '../../formats/timed-text/types';
import { onAbort } from '../../utils/async';
import { rangeReader } from './download';

/** Milliseconds to wait for pictures, so that on a fast link the list renders once. */
const PICTURE_WAIT = 1000;

/** The pictures' addresses last until the signal aborts. */
async function illustrate(
  { entries, pictures: places = [] }: EmbeddedChapters,
  readRange: ReadRange,
  signal: AbortSignal,
): Promise<Parsed<Chapter>> {
  const pictures = await readPictures(readRange, places);
  const urls = new Map([...pictures].map(([place, blob]) => [place, URL.createObjectURL(blob)]));
  onAbort(signal, () => urls.forEach((url) => URL.revokeObjectURL(url)));
  return { entries: entries.map((chapter, n) => ({ ...chapter, image: urls.get(places[n]) })) };
}

export async function readEmbedded(
  address: FileAddress,
  signal: AbortSignal,
): Promise<Parsed<Chapter>> {
  const readRange = rangeReader(address, signal);
  const list = await readEmbeddedChapters(readRange);
  if (!list.pictures) return list;

  const illustrated = illustrate(list, readRange, signal);
  return new Promise((resolve, reject) => {
    illustrated.then(resolve, reject);
    environment.setTimer(PICTURE_WAIT, signal, () => resolve({ ...list, illustrated }));
  });
}
