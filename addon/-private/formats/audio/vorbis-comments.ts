import { viewOf } from '../bytes';
import { decodeText } from '../text';
import type { TextTag } from './gain-tags';

/** Longer comments are pictures or lyrics. */
const MAX_COMMENT_BYTES = 4096;

/** The tags in a Vorbis comment block, which may be truncated. */
export function readVorbisComments(block: Uint8Array): TextTag[] {
  const lengthAt = (at: number): number =>
    at + 4 <= block.length ? viewOf(block).getUint32(at, true) : Infinity;
  const tags: TextTag[] = [];
  const countAt = 4 + lengthAt(0);
  for (let at = countAt + 4, left = lengthAt(countAt); left > 0; left--) {
    const length = lengthAt(at);
    const end = at + 4 + length;
    if (end > block.length) break;
    const comment = length > MAX_COMMENT_BYTES ? '' : decodeText(block.subarray(at + 4, end));
    const [, name, value] = /^(.*?)=(.*)/s.exec(comment) ?? [];
    if (name) tags.push([name, value!]);
    at = end;
  }
  return tags;
}
