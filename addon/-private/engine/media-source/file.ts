import { readAtLeast, type ReadBytes } from '../../formats/audio/audio-file';
import { hasText } from '../../formats/audio/bytes';
import { openMp3 } from '../../formats/audio/mp3-file';
import { openMp4 } from '../../formats/audio/mp4-file';
import { errorText } from '../../formats/error-text';
import { childOf } from '../../utils/async';
import { statusText } from '../network';
import type { MediaRequest, OpenSource, Source, SourceContext } from '../source';
import type { OpenFile } from './file-feed';
import { FileSequence, refused } from './file-sequence';
import { packagingFor } from './packaging';
import { RangeReader, RemoteFile } from './remote-file';
import { mediaSourceClass } from './support';

function isWorthTrying(request: MediaRequest): boolean {
  const { xhr, live } = request.options;
  const isGet = (xhr?.method ?? 'GET').toUpperCase() === 'GET';
  const mayBeMp3OrM4a = !request.mimeType || /mpeg|mp3|mp4|m4[ab]/i.test(request.mimeType);
  return isGet && mayBeMp3OrM4a && !live && !!mediaSourceClass() && !refused.has(request);
}

async function openFile(context: SourceContext, signal: AbortSignal): Promise<OpenFile> {
  const remote = new RemoteFile(context.request, signal);
  const size = await remote.size;
  const reader = new RangeReader(remote, signal, {
    arrived: () => context.arrived(),
    interrupted: (reason) => Promise.reject(new Error(reason)),
  });
  const readBytes: ReadBytes = (from) => reader.read(from);
  const isMp4 = hasText(await readAtLeast(readBytes, 0, 8), 'ftyp', 4);
  const audio = await (isMp4 ? openMp4 : openMp3)(readBytes, size);
  packagingFor(audio.format);
  return { remote, audio };
}

/** Streams an MP3 or M4A by ranges. Whatever cannot be played so is left to `fallback`. */
export async function open(context: SourceContext, fallback: OpenSource): Promise<Source> {
  const { request, signal } = context;
  if (!isWorthTrying(request)) return fallback(context);

  const attempt = childOf(signal);
  const file = await openFile(context, attempt.signal).catch((error) => {
    if (errorText(error) === statusText(404)) throw error;
  });
  signal.throwIfAborted();
  const sequence = file && new FileSequence(context, file);
  if (await sequence?.started.promise) return sequence!;

  sequence?.close();
  attempt.abort();
  signal.throwIfAborted();
  return fallback(context);
}
