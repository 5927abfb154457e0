import { environment } from '../../engine/environment';
import { mayFollow } from '../../engine/network';
import type { FileAddress } from '../../engine/remote/remote-file';
import { listChapters, parseChapters } from '../../formats/timed-text/chapters';
import { entityDecoderFor } from '../../formats/timed-text/entities';
import { parseTranscript } from '../../formats/timed-text/transcript';
import type { Chapter, Cue, DecodeEntities, Parsed } from '../../formats/timed-text/types';
import { quoted } from '../../formats/timed-text/values';
import { absoluteUrl } from '../../formats/url-key';
import { adapterOf } from '../../track/adapter';
import type { Backend } from '../../track/connection';
import { downloadText } from './download';
import { readEmbedded } from './embedded';

/** Reads what the option `chapters` or `transcript` names, at once if that needs no request. */
export type Read<Entry> = (
  source: unknown,
  sound: Backend,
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
  sound: Backend,
  signal: AbortSignal,
  parse: Parse<Entry>,
): Promise<Parsed<Entry>> {
  const { xhr } = sound.options;
  const isTrusted = mayFollow(xhr, adapterOf(sound).address, url);
  const { text, base } = await downloadText(url, isTrusted ? xhr : undefined, signal);
  const decode = await entityDecoderFor(text);
  return parse(text, decode, base);
}

function readInside(sound: Backend, signal: AbortSignal): ReturnType<Read<Chapter>> {
  if (sound.isLive || !environment.fetch) return { entries: [] };
  const copyUrl = adapterOf(sound).context?.copyUrl;
  return readEmbedded(copyUrl ? { url: copyUrl, options: {} } : addressOf(sound), signal);
}

function addressOf(sound: Backend): FileAddress {
  const adapter = adapterOf(sound);
  return {
    get url() {
      return adapter.address;
    },
    get options() {
      return sound.options;
    },
    renew: (reason) => adapter.context?.renew(sound, reason) ?? false,
  };
}

export const readChapters: Read<Chapter> = (source, sound, signal) => {
  const url = fileOf(source);
  if (url) return readFile(url, sound, signal, parseChapters);
  if (source === true) return readInside(sound, signal);
  if (Array.isArray(source)) return listChapters(source, environment.baseUrl());
  throw new Error(`The option must be a list, a URL or true, and is ${quoted(source)}`);
};

export const readCues: Read<Cue> = (source, sound, signal) => {
  const url = fileOf(source);
  if (url) return readFile(url, sound, signal, parseTranscript);
  throw new Error(`The option must be a URL, and is ${quoted(source)}`);
};
