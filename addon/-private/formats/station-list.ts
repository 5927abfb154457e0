export const MOST_ENTRIES = 200;

const linesOf = (text: string): string[] => text.split(/[\r\n]+/).map((line) => line.trim());

/** A `.pls` entry's number gives its place, whatever the order of the lines. */
function plsEntries(lines: string[]): string[] {
  return lines
    .map((line) => /^file\s*(\d+)\s*=(.*)$/is.exec(line))
    .filter((match) => match !== null)
    .sort((a, b) => Number(a[1]) - Number(b[1]))
    .map((match) => match[2]!.trim());
}

function isPls(text: string): boolean {
  return linesOf(text).some((line) => /^(\[playlist\]|file\s*\d+\s*=)/i.test(line));
}

/** HLS shares the `.m3u` syntax, and only its own tags tell it apart. */
export function isHlsPlaylist(text: string): boolean {
  return /^#EXT-X-(TARGETDURATION|STREAM-INF|MEDIA)\b/m.test(text);
}

/** Whether text that came under no telling name or type reads as a station list. */
export function looksLikeList(text: string): boolean {
  return /^\s*(#EXTM3U|https?:\/\/)/i.test(text) || isPls(text);
}

function webUrl(entry: string, base: string): string[] {
  try {
    const { href, protocol } = new URL(entry, base);
    return entry && /^https?:$/.test(protocol) ? [href] : [];
  } catch {
    return [];
  }
}

/** The `http(s)` entries of a `.pls` or `.m3u` list, absolute, in order and each once. */
export function readStationList(text: string, base: string): string[] {
  const lines = linesOf(text);
  const entries = isPls(text) ? plsEntries(lines) : lines.filter((line) => !/^[#;]/.test(line));
  return [...new Set(entries.flatMap((entry) => webUrl(entry, base)))].slice(0, MOST_ENTRIES);
}
