import { httpUrl } from './url-key';
import { attribute, xmlTags } from './xml-tags';

export const MAX_ENTRIES = 200;

const linesOf = (text: string): string[] => text.split(/[\r\n]+/).map((line) => line.trim());

/** UTF-16 with no BOM has been read as UTF-8, which puts a NUL beside each ASCII character. */
const withoutNuls = (text: string): string => text.replaceAll('\0', '');

const unquoted = (value: string): string => /^(["'])(.*)\1$/s.exec(value)?.[2] ?? value;

/**
 * The numbers in a `.pls` give the order, not the lines. Windows Media servers send the same format
 * as `.asx`, with `Ref` for `File`.
 */
function plsEntries(lines: string[]): string[] {
  return lines
    .map((line) => /^(?:file|ref)\s*(\d+)\s*=(.*)$/is.exec(line))
    .filter((match) => match !== null)
    .sort((a, b) => Number(a[1]) - Number(b[1]))
    .map((match) => unquoted(match[2]!.trim()));
}

function isPls(text: string): boolean {
  return linesOf(text).some((line) => /^(\[playlist\]|(file|ref)\s*\d+\s*=)/i.test(line));
}

/** The list has a `<location>` of its own, and so may its credits. Only a track's is audio. */
function xspfEntries(text: string): string[] {
  const entries = [];
  let isInTrack = false;
  for (const { name, text: content } of xmlTags(text)) {
    if (name === 'track' || name === '/track') isInTrack = name === 'track';
    else if (name === 'location' && isInTrack) entries.push(content);
  }
  return entries;
}

/** `<entryref>` names another list. */
function asxEntries(text: string): string[] {
  return [...xmlTags(text)]
    .filter(({ name }) => name === 'ref' || name === 'entryref')
    .map((tag) => attribute(tag, 'href') ?? '');
}

function xmlReaderFor(text: string): ((text: string) => string[]) | undefined {
  const root = text.trimStart().startsWith('<') ? xmlTags(text).next().value?.name : undefined;
  return root === 'playlist' ? xspfEntries : root === 'asx' ? asxEntries : undefined;
}

function entriesOf(text: string): string[] {
  const readXml = xmlReaderFor(text);
  if (readXml) {
    // The list's own entities are never expanded, so drop any entry that uses one.
    const definesEntities = /<!ENTITY/i.test(text);
    return readXml(text).filter((entry) => !(definesEntities && /&[\w.-]+;/.test(entry)));
  }
  const lines = linesOf(text);
  return isPls(text) ? plsEntries(lines) : lines.filter((line) => !/^[#;]/.test(line));
}

/** HLS shares the `.m3u` syntax, and only its own tags tell it apart. */
export function isHlsPlaylist(text: string): boolean {
  return /^#EXT-X-(TARGETDURATION|STREAM-INF|MEDIA)\b/m.test(text);
}

export function looksLikeList(given: string): boolean {
  const text = withoutNuls(given);
  return /^\s*(#EXTM3U|https?:\/\/)/i.test(text) || isPls(text) || !!xmlReaderFor(text);
}

/** The distinct `http(s)` URLs of a `.pls`, `.m3u`, `.xspf` or `.asx` list, in order. */
export function readStationList(text: string, base: string): string[] {
  const urls = entriesOf(withoutNuls(text)).flatMap((entry) => httpUrl(entry.trim(), base) ?? []);
  return [...new Set(urls)].slice(0, MAX_ENTRIES);
}
