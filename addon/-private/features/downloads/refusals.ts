// Tells a URL that will never give its file from one that is out of reach for now.
import { canElementLoad, PROBE_TIMEOUT } from '../../engine/element-probe';
import { environment } from '../../engine/environment';
import { fetchableUrl, HttpError, UnreachableError } from '../../engine/network';
import { childController } from '../../utils/async';
import { isTemporary } from './errors';

/** `fetch` fails alike for a dead link and for missing CORS. Only an element can tell. */
async function lacksCors(url: string, parent: AbortSignal): Promise<boolean> {
  const probe = childController(parent);
  const { signal } = probe;
  const responds = (mode: RequestMode): Promise<boolean> =>
    environment
      .fetchDownload(fetchableUrl(url), { method: 'HEAD', cache: 'no-store', mode, signal })
      .then(
        () => true,
        () => false,
      );
  environment.setTimer(PROBE_TIMEOUT, signal, () => probe.abort());
  try {
    const isServed = (await responds('no-cors')) && (await canElementLoad(url, signal));
    return isServed && !(await responds('cors')) && !signal.aborted;
  } finally {
    probe.abort();
  }
}

/** Once a host has sent part of the file, only a 404 or 410 counts as permanent. */
export async function isPermanentFailure(
  url: string,
  error: unknown,
  hasBytes: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  if (error instanceof UnreachableError) return !hasBytes && lacksCors(url, signal);
  if (error instanceof HttpError && hasBytes) return [404, 410].includes(error.status);
  return !isTemporary(error);
}
