import type { DecodeEntities } from './types';

/** Some tools leave tags inside the speaker's name. */
const VOICE = /<v(?:\.[^\s<>]*)? ((?:[^<>]|<[^<>]*>){0,200})>/gi;
const LINE_BREAK = /<br ?\/?>/gi;
/** Tags, WebVTT's times within a cue, and the `{\an8}` that SRT took from SubStation Alpha. */
const TAGS = /<\/?[a-z][^<>]*>|<\d[\d:.,]*>|\{\\[^{}]*\}/gi;

/** Entities are decoded last, so that `&lt;b&gt;` stays as text. */
export function withoutMarkup(markup: string, decode: DecodeEntities): string {
  return decode(markup.replace(VOICE, '').replace(LINE_BREAK, '\n').replace(TAGS, '')).trim();
}

export function voiceOf(markup: string): string {
  const [voice] = markup.matchAll(VOICE);
  return voice?.[1] ?? '';
}

export function asOneLine(markup: string, decode: DecodeEntities): string {
  return withoutMarkup(markup, decode).replace(/\n/g, ' ');
}
