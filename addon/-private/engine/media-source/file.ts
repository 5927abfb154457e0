import { rangeReaderOf } from '../../formats/audio/audio-file';
import { openAudio } from '../../formats/audio/open-audio';
import { secondsOf } from '../../formats/audio/packet';
import { id3Length } from '../../formats/id3';
import { childController, ignore } from '../../utils/async';
import { HttpError } from '../network';
import { ReadAhead, type ReadListener } from '../remote/read-ahead';
import type { MediaRequest, OpenSource, Source, SourceContext } from '../source';
import { findEnded } from './ended-file';
import type { OpenFile } from './file-feed';
import { FileSequence, unplayable } from './file-sequence';
import { packagingFor } from './packaging';
import { mediaSourceClass } from './support';

const ID3_HEADER_BYTES = 10;
/** A smaller ID3 tag downloads sooner than a range request could skip it. */
const LARGE_TAG = 128 * 1024;
/** Milliseconds. On a slower host, a second socket would only compete with the first. */
const TAG_CHECK_TIMEOUT = 3000;
/** Seconds of audio that are fetched before a playing element is replaced. */
const TAKEOVER_BUFFER = 3;
/** Durations that differ by more seconds than this do not share one timeline. */
const SAME_LENGTH = 1;

function isWorthTrying(request: MediaRequest): boolean {
  const { xhr, live } = request.options;
  const isGet = (xhr?.method ?? 'GET').toUpperCase() === 'GET';
  const mayBeKnown = /^$|mpeg|mp3|mp4|m4[ab]|aac|flac|ogg|opus/i.test(request.mimeType ?? '');
  return isGet && mayBeKnown && !live && !!mediaSourceClass() && !unplayable.has(request);
}

/** Before a file plays, a failed request is not tried again. */
function listenerFor(context: SourceContext): ReadListener {
  return {
    arrived: () => context.arrived(),
    interrupted: (fault) => {
      throw fault;
    },
  };
}

/** Reads a file's header. With `minTagSize`, only if it begins with an ID3 tag of that size. */
async function openFile(
  context: SourceContext,
  signal: AbortSignal,
  minTagSize = 0,
): Promise<OpenFile> {
  const bytes = new ReadAhead(context.request);
  bytes.retain(signal);
  const source = bytes.source(signal, listenerFor(context));
  const start = await rangeReaderOf(source)(0, ID3_HEADER_BYTES);
  if (!source.size) throw new Error('The file does not give its length');
  if (id3Length(start) < minTagSize) throw new Error('The file has no large tag');

  const audio = await openAudio(source);
  packagingFor(audio.format);
  // The start position may lie beyond what the first header covers.
  await audio.survey?.(source, context.start.seconds).catch(ignore);
  return { bytes, audio, rate: source.size / audio.duration };
}

/** Resolves with nothing if the element cannot decode the file's first audio. */
async function play(context: SourceContext, file: OpenFile): Promise<Source | undefined> {
  const sequence = new FileSequence(context, file);
  if (await sequence.started.promise) return sequence;
  sequence.close();
  context.signal.throwIfAborted();
  return undefined;
}

/** Moves the sound to a new element, which plays this file. */
function reopenWith(context: SourceContext, file: OpenFile, fallback: OpenSource): void {
  // Keep the download open until the next element has retained it.
  const handover = new AbortController();
  file.bytes.retain(handover.signal);
  context.reopen(async (next) => (await play(next, file)) ?? fallback(next));
  handover.abort();
}

/** Streams a file through Media Source. Whatever cannot be played so is left to `fallback`. */
export async function open(context: SourceContext, fallback: OpenSource): Promise<Source> {
  const { request, signal } = context;
  if (!isWorthTrying(request)) return fallback(context);

  const ended = findEnded(request);
  if (ended) return (await play(context, ended)) ?? fallback(context);

  const opening = childController(signal);
  const file = await openFile(context, opening.signal).catch((error) => {
    if (error instanceof HttpError && error.status === 404) throw error;
  });
  signal.throwIfAborted();
  const playing = file && play(context, file);
  opening.abort();
  return (await playing) ?? fallback(context);
}

/** Takes over from an element that is still reading a cover. Resolves with whether it did. */
export async function skipLargeId3Tag(
  context: SourceContext,
  fallback: OpenSource,
): Promise<boolean> {
  const { element, environment, request, signal } = context;
  if (!isWorthTrying(request) || signal.aborted || element.readyState) return false;

  const opening = childController(signal);
  element.addEventListener('loadedmetadata', () => opening.abort(), { signal: opening.signal });
  environment.setTimer(TAG_CHECK_TIMEOUT, opening.signal, () => opening.abort());
  const file = await openFile(context, opening.signal, LARGE_TAG).catch(ignore);
  if (!file || opening.signal.aborted) {
    opening.abort();
    return false;
  }

  reopenWith(context, file, fallback);
  opening.abort();
  return true;
}

/**
 * Takes over from an element that is playing, once the audio at its position has been fetched.
 * Rejects, and leaves the element playing, if the file cannot be read.
 */
export async function takeOver(
  context: SourceContext,
  signal: AbortSignal,
  fallback: OpenSource,
): Promise<void> {
  const { element, request } = context;
  if (!isWorthTrying(request)) throw new Error('The file is not one for Media Source');
  const opening = childController(signal);
  try {
    const file = await openFile(context, opening.signal);
    const source = file.bytes.source(opening.signal, listenerFor(context));
    await file.audio.survey?.(source, Infinity);
    if (Math.abs(file.audio.duration - element.duration) > SAME_LENGTH)
      throw new Error('The host has sent another version of the file');
    for await (const { time, packets } of file.audio.read(element.currentTime, source))
      if (time + secondsOf(packets) > element.currentTime + TAKEOVER_BUFFER) break;
    signal.throwIfAborted();
    reopenWith(context, file, fallback);
  } finally {
    opening.abort();
  }
}
