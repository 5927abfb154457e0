import { after, childOf } from '../async';
import { errorText, UNREACHABLE, UNSUPPORTED } from '../formats/error-text';
import { essence, isStationList } from '../formats/mime-types';
import { isHlsPlaylist, looksLikeList, readStationList } from '../formats/station-list';
import { decodeText, joinBytes } from '../formats/text';
import { readBody, request } from '../network';
import type { Target } from './plan';

const LARGEST_LIST = 1_000_000;
const DEEPEST = 5;
const SAMPLE = 512;
const PATIENCE = 5000;
const LIST_PATIENCE = 30_000;

export type Verdict =
  | { kind: 'dead'; error: string }
  /** Another connection may yet play it. */
  | { kind: 'unknown'; error?: string }
  | { kind: 'audio' }
  | { kind: 'hls' }
  | { kind: 'list'; urls: string[] };

const dead = (error: string): Verdict => ({ kind: 'dead', error });
const isText = (text: string): boolean => !/[^\t\n\r -\uffff]/.test(text);

async function examine(target: Target, signal: AbortSignal): Promise<Verdict> {
  const { url, via } = target;
  const response = await request(url, target.xhr, signal);
  const type = essence(response.headers.get('content-type') ?? '');
  const parts: Uint8Array[] = [];
  let size = 0;
  let isList: boolean | undefined;

  const sniff = (): Verdict | undefined => {
    const head = decodeText(joinBytes(parts).subarray(0, 4 * SAMPLE));
    if (!isText(head)) return { kind: 'audio' };
    if (isHlsPlaylist(head)) return { kind: 'hls' };
    if (/^\s*</.test(head)) {
      return dead(
        /html/i.test(type + head)
          ? 'The server sent a web page (HTML) in place of audio'
          : `${UNSUPPORTED}: XML`,
      );
    }
    isList = isStationList(target.mimeType) || isStationList(type) || looksLikeList(head);
    return isList
      ? undefined
      : dead(size ? `${UNSUPPORTED}: the server sent text` : 'The server sent nothing');
  };

  for await (const chunk of readBody(response)) {
    parts.push(chunk);
    size += chunk.length;
    const verdict = size >= SAMPLE && !isList && sniff();
    if (verdict) return verdict;
    if (size > LARGEST_LIST) return dead(`The station list ${url} is too large: over 1 MB`);
  }
  const verdict = !isList && sniff();
  if (verdict) return verdict;

  const text = decodeText(joinBytes(parts));
  if (isHlsPlaylist(text)) return { kind: 'hls' };
  if (via.length >= DEEPEST)
    return dead(`The station list ${url} is nested more than ${DEEPEST} deep`);
  const urls = readStationList(text, response.url || url);
  return urls.length
    ? { kind: 'list', urls }
    : dead(`The station list ${url} is empty: it has no http(s) URL`);
}

/** Fetches the start of a URL to learn what it is, which a media element's error never says. */
export async function inspect(target: Target, parent: AbortSignal): Promise<Verdict> {
  const controller = childOf(parent);
  const { signal } = controller;
  after(isStationList(target.mimeType) ? LIST_PATIENCE : PATIENCE, signal, () =>
    controller.abort(),
  );
  try {
    return await examine(target, signal);
  } catch (thrown) {
    const error = errorText(thrown);
    if (signal.aborted) return dead('The request timed out');
    if (/\bHTTP \d/.test(error)) return dead(error);
    return { kind: 'unknown', error: /^https?:/.test(target.url) ? UNREACHABLE : undefined };
  } finally {
    controller.abort();
  }
}
