import { toNumber } from '../numbers';
import { parseCaptions } from './captions';
import { asEntry, jsonEntries, kindOf, type JsonEntry } from './document';
import { asOneLine } from './markup';
import { outcome } from './timed-entries';
import type { Chapter, DecodeEntities, Parsed } from './types';
import { parseTime, plainText, quoted, webAddress } from './values';

const isListed = ({ toc }: JsonEntry): boolean => !/^(false|0)$/i.test(String(toc));

function milliseconds(value: unknown): number {
  const isClockTime = typeof value === 'string' && value.includes(':');
  return isClockTime ? parseTime(value) : Math.max(0, toNumber(value) ?? NaN);
}

/** Checks and sorts chapters whose times are in milliseconds. Links are relative to `base`. */
export function listChapters(
  list: readonly unknown[],
  base?: string,
  readTime = milliseconds,
): Parsed<Chapter> {
  const chapters: Chapter[] = [];
  let fault: string | undefined;
  list.map(asEntry).forEach((entry, n) => {
    if (!isListed(entry)) return;
    const chapter = {
      start: readTime(entry.start),
      end: readTime(entry.end),
      title: plainText(entry.title),
      url: webAddress(entry.url, base),
      image: webAddress(entry.image, base),
    };
    if (Number.isFinite(chapter.start)) chapters.push(chapter);
    else fault ??= `The start of chapter ${n + 1} is ${quoted(entry.start)}, not a time`;
  });
  return outcome(chapters, fault);
}

/** Reads JSON or WebVTT. Throws if no chapter can be read. */
export function parseChapters(
  text: string,
  decode: DecodeEntities,
  base?: string,
): Parsed<Chapter> {
  if (kindOf(text) === 'json') {
    const list = jsonEntries(text, 'chapters').map(({ startTime, endTime, img, ...rest }) => ({
      ...rest,
      start: startTime,
      end: endTime,
      image: img ?? rest.image,
    }));
    return listChapters(list, base, parseTime);
  }
  const { entries, fault } = parseCaptions(text);
  const list = entries.map((entry) => ({ ...entry, title: asOneLine(entry.markup, decode) }));
  return outcome(listChapters(list).entries, fault);
}
