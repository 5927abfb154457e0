// The sources that a plain file does not need.
import type { OpenSource } from '../source';
import { open as openWithHowler } from './howler';

export { open as openFetched } from './fetched';
export { open as openHls } from './hls';
export { open as openNativeHls } from './native-hls';

export const loadHowler = (): Promise<typeof import('../libraries/howler')> =>
  import('../libraries/howler');

export const openHowler: OpenSource = async (context) =>
  openWithHowler(context, await loadHowler());

export const openIcecast: OpenSource = async (context) =>
  (await import('../media-source/icecast')).open(context);
