import { childController, onAbort } from '../utils/async';
import { environment } from './environment';

/** Milliseconds for which a probe may try a URL. */
export const PROBE_TIMEOUT = 5000;

/** Whether a plain element gets as far as the URL's metadata. It needs no CORS, and sends cookies. */
export function canElementLoad(url: string, parent: AbortSignal): Promise<boolean> {
  const element = environment.createAudio();
  const probe = childController(parent);
  const { signal } = probe;
  const end = (): void => probe.abort();
  element.addEventListener('loadedmetadata', end, { signal });
  element.addEventListener('error', end, { signal });
  environment.setTimer(PROBE_TIMEOUT, signal, end);
  element.preload = 'metadata';
  element.src = url;

  return new Promise((resolve) => {
    onAbort(signal, () => {
      resolve(element.readyState > 0 && !parent.aborted);
      element.removeAttribute('src');
      element.load();
    });
  });
}
