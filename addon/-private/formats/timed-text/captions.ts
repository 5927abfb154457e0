// One reader for WebVTT and SRT: real files mix the two, and break the rules of both.
import type { Parsed, TimedEntry } from './types';
import { parseTime, quoted } from './values';

export interface Caption extends TimedEntry {
  markup: string;
}

const TIMING = /^(\S+?) ?[-–—]{1,3}> ?(\S*)/;
const NOT_SPOKEN = /^(NOTE(\s|$)|(STYLE|REGION)(\n|$))/;

const isTiming = (line: string): boolean =>
  /^-?\d[^\s>]{0,20}[:.,][^\s>]{1,20} ?[-–—]{1,3}>/.test(line);
const isCounter = (line = ''): boolean => /^\d+$/.test(line);

function normalizeSpaces(line: string): string {
  const spaced = line.replace(/\s+/g, ' ').trim();
  // Some tools leave a gap inside a time.
  return /^\d+ ?:.*>/.test(spaced) ? spaced.replace(/(\d) ?([:,]) ?(?=\d)/g, '$1$2') : spaced;
}

/** The lines between two timings, less the number or name that belongs to the second. */
function withoutNextName(lines: string[], isNumbered: boolean): string[] {
  const at = lines.findLastIndex(Boolean);
  const followsGap = at > 0 && !lines[at - 1];
  const touchesTiming = at === lines.length - 1;
  const isName = followsGap && touchesTiming;
  const isNumber = isNumbered && isCounter(lines[at]) && (followsGap || touchesTiming);
  return isName || isNumber ? lines.slice(0, at) : lines;
}

function markupOf(lines: string[], isWebVtt: boolean): string {
  const [first = '', ...later] = lines.join('\n').split(/(?:^|\n)\n+/);
  const spoken = isWebVtt ? later.filter((block) => !NOT_SPOKEN.test(block)) : later;
  return [first, ...spoken].join('\n').trim();
}

export function parseCaptions(text: string): Parsed<Caption> {
  const written = text.split('\n').map(normalizeSpaces);
  // A file whose line ends were converted twice has a blank line after every line.
  const isDoubleSpaced = written.every((line, n) => n % 2 === 0 || !line);
  const lines = isDoubleSpaced ? written.filter((_, n) => n % 2 === 0) : written;
  const timings = lines.flatMap((line, at) => (isTiming(line) ? [at] : []));
  const head = lines.slice(0, timings[0]);
  const isWebVtt = /^\s*WEBVTT/i.test(text);
  const isNumbered = isCounter(head.findLast(Boolean));

  const result: Parsed<Caption> = { entries: [] };
  timings.forEach((at, n) => {
    const [, from, to] = TIMING.exec(lines[at]!) ?? [];
    const start = parseTime(from);
    const next = timings[n + 1];
    const body = lines.slice(at + 1, next);
    const markup = markupOf(next ? withoutNextName(body, isNumbered) : body, isWebVtt);
    const number = (isDoubleSpaced ? at * 2 : at) + 1;
    if (start >= 0) result.entries.push({ start, end: parseTime(to), markup });
    else result.fault ??= `Line ${number} has a time that cannot be read: ${quoted(lines[at])}`;
  });
  if (!timings.length && text.includes('-->')) result.fault = 'None of its times can be read';
  return result;
}
