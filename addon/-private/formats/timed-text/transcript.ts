import { parseCaptions, type Caption } from './captions';
import { jsonEntries, kindOf } from './document';
import { asOneLine, voiceOf, withoutMarkup } from './markup';
import { outcome } from './timed-entries';
import type { Cue, DecodeEntities, Parsed } from './types';
import { parseTime, plainText, quoted } from './values';

type Segment = Caption & { speaker?: string };

/** Podcasting 2.0's names, or Whisper's, which many hosts pass on unchanged. */
function parseSegments(text: string): Parsed<Segment> {
  const result: Parsed<Segment> = { entries: [] };
  jsonEntries(text, 'segments').forEach((entry, n) => {
    const time = entry.startTime ?? entry.start;
    const segment = {
      start: parseTime(time),
      end: parseTime(entry.endTime ?? entry.end),
      markup: plainText(entry.body ?? entry.text),
      speaker: plainText(entry.speaker),
    };
    if (Number.isFinite(segment.start)) result.entries.push(segment);
    else result.fault ??= `The start of segment ${n + 1} is ${quoted(time)}, not a time`;
  });
  return result;
}

/** Reads WebVTT, SRT or JSON. Throws if no cue can be read. */
export function parseTranscript(text: string, decode: DecodeEntities): Parsed<Cue> {
  const { entries, fault }: Parsed<Segment> =
    kindOf(text) === 'json' ? parseSegments(text) : parseCaptions(text);
  const cues = entries.map(({ start, end, markup, speaker }) => ({
    start,
    end,
    text: withoutMarkup(markup, decode),
    speaker: asOneLine(speaker || voiceOf(markup), decode) || undefined,
  }));
  const spoken = cues.filter((cue) => cue.text);
  return outcome(spoken, fault);
}
