import type { DecodeEntities } from './types';

const VOICE = /<v(?:\.[^\s<>]*)? ([^<>]*)>/i;
const LINE_BREAK = /<br ?\/?>/gi;
/** Tags, WebVTT's times within a cue, and the `{\an8}` that SRT took from SubStation Alpha. */
const TAGS = /<\/?[a-z][^<>]*>|<\d[\d:.,]*>|\{\\[^{}]*\}/gi;

export const hasEntities = (text: string): boolean => /&#?\w{1,32};/.test(text);

/** Entities come last, so that `&lt;b&gt;` is left as words. */
export function withoutMarkup(markup: string, decode: DecodeEntities): string {
  return decode(markup.replace(LINE_BREAK, '\n').replace(TAGS, '')).trim();
}

export function voiceOf(markup: string, decode: DecodeEntities): string | undefined {
  return decode(VOICE.exec(markup)?.[1] ?? '').trim() || undefined;
}
