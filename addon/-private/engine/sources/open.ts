import { isHls } from '../../formats/mime-types';
import type { OpenSource } from '../source';
import { needsScript, openPlain } from './plain';

type Sources = typeof import('./on-demand');

/** One chunk for all, since the name of each would be in the script that every app loads. */
const sources = (): Promise<Sources> => import('./on-demand');

// Each library has an import() of its own, because a classic build can split off nothing else.
export const preloadHls = (): Promise<[Sources, typeof import('hls.js')]> =>
  Promise.all([sources(), import('hls.js')]);
export const preloadHowler = (): Promise<unknown> => sources().then((part) => part.loadHowler());

const onDemand =
  (name: 'openNativeHls' | 'openFetched' | 'openHowler' | 'openIcecast'): OpenSource =>
  async (context) =>
    (await sources())[name](context);

export const openHowler = onDemand('openHowler');
export const openIcecast = onDemand('openIcecast');

export const openNative: OpenSource = (context) => {
  const { request } = context;
  if (isHls(request.mimeType)) return onDemand('openNativeHls')(context);
  const open = needsScript(request) ? onDemand('openFetched') : openPlain;
  if (open === openPlain && !request.options.gapless) return open(context);
  return import('../media-source/file').then((part) => part.open(context, open));
};

/** `config` goes to hls.js. Safari and iOS play HLS by themselves. */
export function openHls(config?: object): OpenSource {
  return (context) =>
    context.environment.playsHlsNatively && !needsScript(context.request)
      ? onDemand('openNativeHls')(context)
      : preloadHls().then(([part, library]) => part.openHls(context, library.default, config));
}
