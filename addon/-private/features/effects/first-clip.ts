import { environment } from '../../engine/environment';
import { timedOut } from '../../engine/reasons';
import type { XhrOptions } from '../../engine/types';
import { reasonIn, reasonOf, type FailureReason } from '../../formats/failure-reason';
import { resolveIdentifier, type Identifier } from '../../formats/identifier';
import { absoluteUrl } from '../../formats/url-key';
import { RequestError } from '../../track/failure';
import type { Failure } from '../../track/types';
import { childController, ignore, onAbort, withResolvers } from '../../utils/async';
import type { Clip } from './clip';
import { loadElementClip } from './element-clip';
import { loadHowlerClip } from './howler-clip';

/** How long a URL has to itself before the next starts beside it. */
const HEDGE_AFTER = 1500;
const TIMEOUT = 30_000;

/** The first of the identifier's URLs to decode. There is none if the signal aborts first. */
export async function firstClip(
  name: string,
  identifier: Identifier,
  signal: AbortSignal,
  xhr: XhrOptions | undefined,
): Promise<Clip | undefined> {
  const addresses = await resolveIdentifier(identifier, ignore);
  const urls = addresses.map(({ url }) => absoluteUrl(url, environment.baseUrl()));
  const load = environment.createAudioContext ? loadHowlerClip : loadElementClip;
  const winner = withResolvers<Clip | undefined>();
  const race = childController(signal);
  const failures: Failure[] = [];
  let [started, failed] = [0, 0];
  onAbort(signal, () => winner.resolve(undefined));

  const tryNext = (): void => {
    const index = started++;
    const url = urls[index];
    if (url === undefined) return;
    const attempt = childController(signal);
    const wait = childController(race.signal);
    let hasWon = false;
    const fail = (reason: FailureReason): void => {
      if (wait.signal.aborted) return;
      wait.abort();
      failures[index] = { url, ...reason, connectionKey: 'Howler' };
      if (++failed < urls.length) return tryNext();
      race.abort();
      const first = reasonIn(failures[0]!);
      const error = `The effect "${name}" could not be loaded: ${first.error}`;
      winner.reject(new RequestError({ ...first, error }, failures));
    };

    onAbort(wait.signal, () => hasWon || attempt.abort());
    environment.setTimer(HEDGE_AFTER, wait.signal, tryNext);
    environment.setTimer(TIMEOUT, wait.signal, () =>
      fail(timedOut(`Loading timed out after ${TIMEOUT / 1000} s`)),
    );
    load(url, attempt.signal, xhr).then(
      (clip) => {
        if (wait.signal.aborted) return;
        hasWon = true;
        race.abort();
        winner.resolve(clip);
      },
      (error) => fail(reasonOf(error)),
    );
  };
  tryNext();
  return winner.promise;
}
