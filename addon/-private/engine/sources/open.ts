import { isHls } from '../../formats/mime-types';
import type { OpenSource, Source, SourceContext } from '../source';
import { needsScript, openPlain } from './plain';

type HlsCode = [typeof import('./hls'), typeof import('hls.js')];
type HowlerCode = [typeof import('./howler'), typeof import('howler')];

// Each library has an import() of its own, because a classic build can split off nothing else.
export const preloadHls = (): Promise<HlsCode> => Promise.all([import('./hls'), import('hls.js')]);
export const preloadHowler = (): Promise<HowlerCode> =>
  Promise.all([import('./howler'), import('howler')]);

const openNativeHls: OpenSource = async (context) => (await import('./native-hls')).open(context);
const openFetched: OpenSource = async (context) => (await import('./fetched')).open(context);

const openByRanges = async (context: SourceContext, fallback: OpenSource): Promise<Source> =>
  (await import('../media-source/file')).open(context, fallback);

export const openNative: OpenSource = (context) => {
  if (isHls(context.request.mimeType)) return openNativeHls(context);
  if (needsScript(context.request)) return openByRanges(context, openFetched);
  return context.request.options.gapless ? openByRanges(context, openPlain) : openPlain(context);
};

/** `config` goes to hls.js. Safari and iOS play HLS by themselves. */
export function openHls(config?: object): OpenSource {
  return async (context) => {
    if (context.environment.playsHlsNatively && !needsScript(context.request))
      return openNativeHls(context);
    const [source, library] = await preloadHls();
    return source.open(context, library.default, config);
  };
}

export const openIcecast: OpenSource = async (context) =>
  (await import('../media-source/icecast')).open(context);

export const openHowler: OpenSource = async (context) => {
  const [source, library] = await preloadHowler();
  return source.open(context, library);
};
