import { isHls } from '../../formats/mime-types';
import { ignore } from '../../utils/async';
import { throwUnreachable } from '../network';
import type { MediaRequest, OpenSource, Source, SourceContext } from '../source';
import { loadSpeechScript } from '../speech/script';
import { isEitherOn } from '../speech/types';
import { open as openFetched } from './fetched';
import { open as openWithHowler } from './howler';
import { open as openNativeHls } from './native-hls';
import { needsScript, openPlain } from './plain';
import { openPlainUntilSpeech } from './plain-until-speech';
import { whenSlowToStart } from './slow-start';

// A classic build can split off only npm packages, so each library has an import() of its own.
export const preloadHls = (): Promise<[typeof import('./hls'), typeof import('hls.js')]> =>
  Promise.all([import('./hls'), import('hls.js')]);
export const preloadHowler = (): Promise<typeof import('howler')> => import('howler');

export const openHowler: OpenSource = async (context) =>
  openWithHowler(context, await preloadHowler().catch(throwUnreachable));

export const openIcecast: OpenSource = async (context) =>
  (await import('../media-source/icecast').catch(throwUnreachable)).open(context);

/** The Media Source file reader. If its script cannot be fetched, a plain element plays. */
const loadReader = (): Promise<typeof import('../media-source/file') | void> =>
  import('../media-source/file').catch(ignore);

export const preloadSpeech = (): Promise<unknown> =>
  Promise.all([import('../media-source/file'), loadSpeechScript()]);

async function openWithReader(context: SourceContext, fallback: OpenSource): Promise<Source> {
  const reader = await loadReader();
  context.signal.throwIfAborted();
  return reader ? reader.open(context, fallback) : fallback(context);
}

/** Sounds that the reader has left to a plain element, such as a station or a file without CORS. */
const unread = new WeakSet<MediaRequest>();

function openUnread(context: SourceContext): Source {
  // If the element fails too, the reader may have failed only for an outage.
  context.listen('loadedmetadata', () => unread.add(context.request));
  return openPlain(context);
}

/** Sounds known to start with a large ID3 tag. Later loads go straight to the reader. */
const withLargeTag = new WeakSet<MediaRequest>();

async function skipLargeId3Tag(context: SourceContext): Promise<void> {
  const reader = await loadReader();
  if (await reader?.skipLargeId3Tag(context, openUnread)) withLargeTag.add(context.request);
}

function prefersReader({ environment, request }: SourceContext): boolean {
  // Over GStreamer an element often fails to load a Blob, and can freeze the page.
  const isRiskyBlob = environment.usesGStreamer && request.url.startsWith('blob:');
  // When a signature expires, an element drops its buffer, and the reader plays on.
  const mayExpire = !!request.isResolved && request.url.includes('?');
  const isForSpeech = isEitherOn(request.speech) && !unread.has(request);
  return (
    isForSpeech ||
    withLargeTag.has(request) ||
    (request.options.gapless ?? (isRiskyBlob || mayExpire))
  );
}

export const openNative: OpenSource = (context) => {
  const { request } = context;
  if (isHls(request.mimeType)) return openNativeHls(context);
  if (needsScript(request)) return openWithReader(context, openFetched);
  if (prefersReader(context)) return openWithReader(context, openUnread);
  whenSlowToStart(context, () => void skipLargeId3Tag(context));
  if (unread.has(request)) return openPlain(context);
  return openPlainUntilSpeech(context, async (signal) =>
    (await import('../media-source/file')).takeOver(context, signal, openUnread),
  );
};

/** `config` goes to hls.js. Safari and iOS play HLS by themselves. */
export function openHls(config?: object): OpenSource {
  return (context) =>
    context.environment.playsHlsNatively && !needsScript(context.request)
      ? openNativeHls(context)
      : preloadHls().then(
          ([hls, library]) => hls.open(context, library.default, config),
          throwUnreachable,
        );
}
