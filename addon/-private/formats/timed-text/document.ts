import { errorText } from '../error-text';
import { decodeText } from '../text';

export const MAX_DOCUMENT_BYTES = 10 * 1024 * 1024;
export const TOO_LARGE = 'It is larger than 10 MB';

/** A text file in UTF-8, UTF-16 or Windows-1252, with or without a BOM. Its lines end in `\n`. */
export function decodeDocument(bytes: Uint8Array): string {
  // These formats begin with ASCII, so in UTF-16 one of the first two bytes is zero.
  const utf16 = ['utf-16be', 'utf-16le'][bytes.subarray(0, 2).indexOf(0)];
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeText(bytes);
  // eslint-disable-next-line no-control-regex -- DOS ends a file with \x1a, and some tools pad with \0
  return text.replace(/[\ufeff\0\x1a]/g, '').replace(/\r\r?\n|\r/g, '\n');
}

/** Goes by the content, since hosts serve these files under any name and type. */
export function kindOf(text: string): 'json' | 'captions' {
  const start = text.trimStart();
  if (!start) throw new Error('It is empty');
  if (/^<(!doctype|html|head|body)/i.test(start)) throw new Error('It is a web page');
  if (/^(\{|\[\s*[{\]])/.test(start)) return 'json';
  if (/^WEBVTT/i.test(start) || /\d\s?[-–—]+>\s*\d/.test(text)) return 'captions';
  throw new Error('It is not WebVTT, SRT or JSON');
}

export type JsonEntry = Record<string, unknown>;

export const asEntry = (value: unknown): JsonEntry => Object(value) as JsonEntry;

/** JSON that was edited by hand often has trailing commas. */
function withoutTrailingCommas(json: string): string {
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*"?)|,(?=\s*[\]}])/g, '$1');
}

export function jsonEntries(text: string, key: string): JsonEntry[] {
  let json: unknown;
  try {
    json = JSON.parse(withoutTrailingCommas(text.trim()));
  } catch (cause) {
    throw new Error(`It is not valid JSON: ${errorText(cause)}`, { cause });
  }
  const list = Array.isArray(json) ? json : asEntry(json)[key];
  if (!Array.isArray(list)) throw new Error(`It has no list of "${key}"`);
  return list.map(asEntry);
}
