import type Library from 'hls.js';
import type { ErrorData, Fragment } from 'hls.js';
import { request } from '../network';
import type { SourceContext } from '../source';
import type { HlsRequests } from './hls-requests';

const MOST_IN_A_ROW = 10;

/** Steps over segments that are lost or cannot be parsed, on which hls.js would give up. */
export class HlsGaps {
  readonly #context: SourceContext;
  readonly #hls: Library;
  readonly #requests: HlsRequests;
  /** By sequence number. */
  readonly #skipped = new Set<Fragment['sn']>();
  #lastFailed: number | undefined;

  constructor(context: SourceContext, hls: Library, requests: HlsRequests) {
    this.#context = context;
    this.#hls = hls;
    this.#requests = requests;
  }

  /** Resolves with whether the error was a bad segment, which is now marked as a gap. */
  async skip({ frag, details, response }: ErrorData): Promise<boolean> {
    const sn = frag?.sn;
    if (!frag || typeof sn !== 'number' || this.#runBefore(sn) >= MOST_IN_A_ROW) return false;
    const isBad = /^fragParsing/.test(details) || (await this.#isLost(frag, sn, response?.code));
    if (!isBad || this.#context.signal.aborted) return false;
    this.#skipped.add(sn);
    frag.gap = true;
    this.markGaps();
    return true;
  }

  /** A live playlist is parsed afresh each time. */
  markGaps(): void {
    const fragments = this.#hls.latestLevelDetails?.fragments ?? [];
    for (const fragment of fragments) fragment.gap ||= this.#skipped.has(fragment.sn);
    for (const sn of this.#skipped)
      if (+sn < (fragments[0]?.sn ?? 0) - MOST_IN_A_ROW) this.#skipped.delete(sn);
  }

  /** Where the audio goes on, if this time is at or in a gap: `Infinity` if it never does. */
  timeAfterGap(time: number): number | undefined {
    const rest =
      this.#hls.latestLevelDetails?.fragments.filter(({ end }) => end > time + 0.3) ?? [];
    if (!rest[0]?.gap) return undefined;
    return rest.find(({ gap }) => !gap)?.start ?? Infinity;
  }

  #runBefore(sn: number): number {
    let run = 0;
    while (this.#skipped.has(sn - run - 1)) run++;
    return run;
  }

  /** An outage refuses other requests too, and must cost no audio. */
  async #isLost({ baseurl }: Fragment, sn: number, status = 0): Promise<boolean> {
    const next = this.#hls.latestLevelDetails?.fragments.find((other) => other.sn === sn + 1);
    const isGone = status === 404 || status === 410;
    const witness = isGone ? baseurl : status >= 400 && this.#hasFailedBefore(sn) && next?.url;
    if (!witness) return false;
    const { url, xhr } = this.#requests.resolve(witness);
    try {
      await (await request(url, xhr, this.#context.signal)).body?.cancel();
      return true;
    } catch {
      return false;
    }
  }

  /** Any error but "not found" may pass, so hls.js first gets a second try. */
  #hasFailedBefore(sn: number): boolean {
    const hasFailed = this.#lastFailed === sn;
    this.#lastFailed = sn;
    return hasFailed;
  }
}
