import { type AudioFile, type ByteSource, rangeReaderOf } from './audio-file';
import { hasText } from '../bytes';
import { openFlac } from './flac-file';
import { skipTags } from './id3-tags';
import { openMp3 } from './mp3-file';
import { openMp4 } from './mp4-file';
import { openOgg } from './ogg-file';

/** Goes by the content, not the name or type. Throws for a format that it cannot play. */
export async function openAudio(source: ByteSource): Promise<AudioFile> {
  const readRange = rangeReaderOf(source);
  const tags = await skipTags(readRange, 0);
  const start = await readRange(tags.end, 8);
  if (hasText(start, 'ftyp', 4) && !tags.end) return openMp4(source);
  if (hasText(start, 'fLaC')) return openFlac(source, tags.end);
  if (hasText(start, 'OggS')) return openOgg(source, tags.end);
  // Check the first byte, since other containers can hold MP3 frames further in.
  if (start[0] === 0xff || start[0] === 0) return openMp3(source, tags);
  throw new Error('It is not MP3, AAC, MP4, FLAC or Ogg');
}
