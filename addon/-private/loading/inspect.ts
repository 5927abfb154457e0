import { environment } from '../engine/environment';
import { HttpError, readBody, request } from '../engine/network';
import {
  notAudio,
  REQUEST_TIMED_OUT,
  unreachable,
  unresolved,
  WHILE_OFFLINE,
} from '../engine/reasons';
import type { XhrOptions } from '../engine/types';
import { joinBytes } from '../formats/bytes';
import { UNSUPPORTED } from '../formats/error-text';
import { reasonOf, type FailureReason } from '../formats/failure-reason';
import { essence, guessMimeType, HLS_TYPE, isHls, isStationList } from '../formats/mime-types';
import { isHlsPlaylist, looksLikeList, readStationList } from '../formats/station-list';
import { decodeText } from '../formats/text';
import { isBareName, upgraded } from '../formats/url-key';
import { childController } from '../utils/async';
import type { Target } from './plan';

const MAX_LIST = 1_000_000;
const DEEPEST = 5;
const SAMPLE = 512;
const TIMEOUT = 5000;
const LIST_TIMEOUT = 30_000;

const MIXED_CONTENT: FailureReason = {
  error: 'An https: page may not play audio from an http: URL',
  code: 'policy',
};

export interface Inspection {
  reason?: FailureReason;
  /** What to try in its place: a station list's entries, or the URL under its real type. */
  instead?: Target[];
  /** Another connection may still play the URL. */
  isWorthAnotherTry?: boolean;
}

const isText = (text: string): boolean => !/[^\t\n\r -\uffff]/.test(text);

export function isMixedContent(url: string, pageProtocol: string): boolean {
  return upgraded(url, pageProtocol) !== url;
}

function asHls(target: Target): Inspection {
  return isHls(target.mimeType)
    ? { isWorthAnotherTry: true }
    : { instead: [{ ...target, mimeType: HLS_TYPE }] };
}

function asAudio(target: Target, isFileCalledText: boolean): Inspection {
  if (isStationList(target.mimeType)) return { instead: [{ ...target, mimeType: 'audio/mpeg' }] };
  if (!isFileCalledText || target.isMislabelled) return { isWorthAnotherTry: true };
  // Firefox's element refuses audio that is served as text.
  return { instead: [{ ...target, isMislabelled: true }] };
}

/** Classifies the first bytes. Gives nothing for a station list, which must be read whole. */
function sniff(target: Target, headers: Headers, bytes: Uint8Array): Inspection | undefined {
  const type = essence(headers.get('content-type') ?? '');
  const head = decodeText(bytes.subarray(0, 4 * SAMPLE));

  if (!isText(head))
    return asAudio(target, type.startsWith('text/') && headers.has('content-length'));
  if (isHlsPlaylist(head)) return asHls(target);
  const isMarkup = /^\s*</.test(head);
  if (looksLikeList(head) && !/<html\b/i.test(head)) return undefined;
  if (isMarkup && /html/i.test(type + head))
    return { reason: notAudio('The server sent a web page (HTML) in place of audio') };
  if (isStationList(target.mimeType) || isStationList(type)) return undefined;
  return {
    reason: notAudio(
      bytes.length ? `${UNSUPPORTED}: the server sent text` : 'The server sent nothing',
    ),
  };
}

function expand(list: Target, text: string, base: string): Inspection {
  const refuse = (why: string): Inspection => ({
    reason: notAudio(`The station list ${list.url} ${why}`),
  });
  const via = [...list.via, list.url];
  if (via.length > DEEPEST) return refuse(`is nested more than ${DEEPEST} deep`);
  const urls = readStationList(text, base);
  if (!urls.length) return refuse('is empty: it has no http(s) URL');
  const others = urls.filter((url) => !via.includes(url));
  return {
    ...(others.length < urls.length && refuse('names itself')),
    instead: others.map((url) => ({
      url,
      mimeType: guessMimeType(url),
      given: list.given,
      resolved: list.resolved,
      via,
    })),
  };
}

async function examine(
  target: Target,
  xhr: XhrOptions | undefined,
  signal: AbortSignal,
): Promise<Inspection> {
  const response = await request(target.url, xhr, signal);

  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readBody(response)) {
    parts.push(chunk);
    const inspection =
      size < SAMPLE &&
      size + chunk.length >= SAMPLE &&
      sniff(target, response.headers, joinBytes(parts));
    if (inspection) return inspection;
    size += chunk.length;
    if (size > MAX_LIST)
      return { reason: notAudio(`The station list ${target.url} is too large: over 1 MB`) };
  }
  const bytes = joinBytes(parts);
  const text = decodeText(bytes);
  return (
    sniff(target, response.headers, bytes) ??
    (isHlsPlaylist(text) ? asHls(target) : expand(target, text, response.url || target.url))
  );
}

/** Fetches the start of a URL to learn what it is, which a media element's error never says. */
export async function inspect(
  target: Target,
  xhr: XhrOptions | undefined,
  parent: AbortSignal,
): Promise<Inspection> {
  if (isBareName(target.url)) return { reason: unresolved(target.url) };
  const controller = childController(parent);
  const { signal } = controller;
  environment.setTimer(isStationList(target.mimeType) ? LIST_TIMEOUT : TIMEOUT, signal, () =>
    controller.abort(),
  );
  try {
    return await examine(target, xhr, signal);
  } catch (thrown) {
    if (signal.aborted) return { reason: REQUEST_TIMED_OUT };
    if (thrown instanceof HttpError) return { reason: reasonOf(thrown) };
    if (isMixedContent(target.url, environment.pageProtocol())) return { reason: MIXED_CONTENT };
    if (!environment.isOnline() && /^https?:/.test(target.url)) return { reason: WHILE_OFFLINE };
    return { reason: unreachable(), isWorthAnotherTry: true };
  } finally {
    controller.abort();
  }
}
