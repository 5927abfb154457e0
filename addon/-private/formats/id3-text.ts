import { framesInBytes, readId3Header, takeText } from './id3';

export function readTextFrames(bytes: Uint8Array): Map<string, string> {
  const frames = new Map<string, string>();
  for (let at = 0, tag; (tag = readId3Header(bytes.subarray(at), at)); at += tag.length) {
    const tagEnd = Math.min(tag.end, bytes.length);
    for (const { id, start, end } of framesInBytes(bytes, { ...tag, end: tagEnd })) {
      if (!id.startsWith('T') || end > tagEnd) continue;
      frames.set(id, takeText(bytes.subarray(start + 1, end), bytes[start])[0].trim());
    }
  }
  return frames;
}
