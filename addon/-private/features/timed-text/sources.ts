import { environment } from '../../engine/environment';
import { listChapters, parseChapters } from '../../formats/timed-text/chapters';
import { entityDecoderFor } from '../../formats/timed-text/entities';
import { parseTranscript } from '../../formats/timed-text/transcript';
import type { Chapter, Cue, DecodeEntities, Parsed } from '../../formats/timed-text/types';
import { quoted } from '../../formats/timed-text/values';
import { absoluteUrl } from '../../formats/url-key';
import type { AudioAccess } from './audio-access';
import { downloadText } from './download';
import { readEmbedded } from './embedded';
import type { Entries, TextKind } from './types';

/** Reads what the option `chapters` or `transcript` names, at once if that needs no request. */
export type Read<Entry> = (
  source: unknown,
  audio: AudioAccess,
  signal: AbortSignal,
) => Parsed<Entry> | Promise<Parsed<Entry>>;

type Parse<Entry> = (text: string, decode: DecodeEntities, base: string) => Parsed<Entry>;

/** The address of a source that is a file of its own. */
export function fileOf(source: unknown): string | undefined {
  const isAddress = typeof source === 'string' || source instanceof URL;
  return isAddress ? absoluteUrl(String(source).trim(), environment.baseUrl()) : undefined;
}

async function readFile<Entry>(
  url: string,
  audio: AudioAccess,
  signal: AbortSignal,
  parse: Parse<Entry>,
): Promise<Parsed<Entry>> {
  const { text, base } = await downloadText(url, audio.xhrFor(url), signal);
  const decode = await entityDecoderFor(text);
  return parse(text, decode, base);
}

function readInside(audio: AudioAccess, signal: AbortSignal): ReturnType<Read<Chapter>> {
  const file = environment.fetch && audio.file();
  return file ? readEmbedded(file, signal) : { entries: [] };
}

const readChapters: Read<Chapter> = (source, audio, signal) => {
  const url = fileOf(source);
  if (url) return readFile(url, audio, signal, parseChapters);
  if (source === true) return readInside(audio, signal);
  if (Array.isArray(source)) return listChapters(source, environment.baseUrl());
  throw new Error(`The option must be a list, a URL or true, and is ${quoted(source)}`);
};

const readCues: Read<Cue> = (source, audio, signal) => {
  const url = fileOf(source);
  if (url) return readFile(url, audio, signal, parseTranscript);
  throw new Error(`The option must be a URL, and is ${quoted(source)}`);
};

export const READERS: { [Kind in TextKind]: Read<Entries[Kind]> } = {
  chapters: readChapters,
  transcript: readCues,
};
