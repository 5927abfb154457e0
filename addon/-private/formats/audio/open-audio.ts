import { type AudioFile, type ByteSource, rangeReaderOf } from './audio-file';
import { hasText } from '../bytes';
import { openFlac } from './flac-file';
import { skipTags } from './id3-tags';
import { openMp3 } from './mp3-file';
import { openMp4 } from './mp4-file';
import { openOgg } from './ogg-file';

/** Reads a file's header, whatever its name or type claims. It throws for what it cannot play. */
export async function openAudio(source: ByteSource): Promise<AudioFile> {
  const readRange = rangeReaderOf(source);
  const tags = await skipTags(readRange, 0);
  const start = await readRange(tags.end, 8);
  if (hasText(start, 'ftyp', 4) && !tags.end) return openMp4(source);
  if (hasText(start, 'fLaC')) return openFlac(source, tags.end);
  if (hasText(start, 'OggS')) return openOgg(source, tags.end);
  // Other containers can hold MP3 frames too, further in.
  if (start[0] === 0xff || start[0] === 0) return openMp3(source, tags);
  throw new Error('It is not MP3, AAC, MP4, FLAC or Ogg');
}
