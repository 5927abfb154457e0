// Tells a URL that will never give its file from one that is out of reach for now.
import { canElementLoad, PROBE_TIMEOUT } from '../../engine/element-probe';
import { environment } from '../../engine/environment';
import { fetchableUrl, HttpError, UnreachableError } from '../../engine/network';
import { childController } from '../../utils/async';
import { mayPass } from './errors';

/** A dead link fails a `fetch` just as a lack of CORS does. Only the latter leaves the audio playable. */
async function lacksCors(url: string, parent: AbortSignal): Promise<boolean> {
  const probe = childController(parent);
  const { signal } = probe;
  const answers = (mode: RequestMode): Promise<boolean> =>
    environment
      .fetchDownload(fetchableUrl(url), { method: 'HEAD', cache: 'no-store', mode, signal })
      .then(
        () => true,
        () => false,
      );
  environment.setTimer(PROBE_TIMEOUT, signal, () => probe.abort());
  try {
    const isServed = (await answers('no-cors')) && (await canElementLoad(url, signal));
    return isServed && !(await answers('cors')) && !signal.aborted;
  } finally {
    probe.abort();
  }
}

/** A host that has given part of the file is not believed until it says that the file has gone. */
export async function isRefusedForGood(
  url: string,
  error: unknown,
  hasBytes: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  if (error instanceof UnreachableError) return !hasBytes && lacksCors(url, signal);
  if (error instanceof HttpError && hasBytes) return [404, 410].includes(error.status);
  return !mayPass(error);
}
