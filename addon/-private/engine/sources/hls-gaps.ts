import type HlsJs from 'hls.js';
import type { ErrorData, MediaFragment } from 'hls.js';
import { request } from '../network';
import type { SourceContext } from '../source';
import type { HlsRequests } from './hls-requests';

const MAX_IN_A_ROW = 10;

/** Steps over segments that are lost or cannot be parsed, on which hls.js would give up. */
export class HlsGaps {
  readonly #context: SourceContext;
  readonly #hls: HlsJs;
  readonly #requests: HlsRequests;
  /** By sequence number. */
  readonly #skipped = new Set<number>();
  #lastFailed: number | undefined;

  constructor(context: SourceContext, hls: HlsJs, requests: HlsRequests) {
    this.#context = context;
    this.#hls = hls;
    this.#requests = requests;
  }

  /** Resolves with whether the error was a bad segment, which is now marked as a gap. */
  async skip({ frag, details, response, fatal }: ErrorData): Promise<boolean> {
    const sn = frag?.sn;
    const status = response?.code ?? 0;
    const isUnreadable = /^fragParsing/.test(details);
    if (!frag || typeof sn !== 'number' || (!isUnreadable && status < 400)) return false;

    const isGone = status === 404 || status === 410;
    // Another level may have the segment, and any other error may pass, so hls.js tries twice.
    const isFinal = (isUnreadable || isGone) && this.#hls.levels.length < 2;
    const hasFailedBefore = this.#lastFailed === sn;
    this.#lastFailed = sn;
    if (!(isFinal || fatal || hasFailedBefore) || this.#runBefore(sn) >= MAX_IN_A_ROW) return false;

    // Skip only if another URL responds. In an outage, skipping would lose good audio.
    const otherUrl = isGone
      ? frag.baseurl
      : this.#fragments.find((next) => next.sn === sn + 1)?.url;
    if (!isUnreadable && !(await this.#responds(otherUrl))) return false;
    if (this.#context.signal.aborted) return false;
    this.#skipped.add(sn);
    this.markGaps();
    return true;
  }

  /** Tags skipped segments as `EXT-X-GAP`. Each reload of a live playlist needs this again. */
  markGaps(): void {
    const fragments = this.#fragments;
    for (const fragment of fragments.filter(({ sn }) => this.#skipped.has(sn))) {
      fragment.gap = true;
      if (!fragment.tagList.some(([tag]) => tag === 'GAP')) fragment.tagList.push(['GAP']);
    }
    const oldest = (fragments[0]?.sn ?? 0) - MAX_IN_A_ROW;
    for (const sn of this.#skipped) if (sn < oldest) this.#skipped.delete(sn);
  }

  /** Where the audio goes on, if this time is at or in a gap: `Infinity` if it never does. */
  timeAfterGap(time: number): number | undefined {
    const rest = this.#fragments.filter(({ end }) => end > time + 0.3);
    const next = rest.findIndex(({ sn }) => !this.#skipped.has(sn));
    return next && rest.length ? (rest[next]?.start ?? Infinity) : undefined;
  }

  get #fragments(): MediaFragment[] {
    return this.#hls.latestLevelDetails?.fragments ?? [];
  }

  #runBefore(sn: number): number {
    let run = 0;
    while (this.#skipped.has(sn - run - 1)) run++;
    return run;
  }

  async #responds(address: string | undefined): Promise<boolean> {
    if (!address) return false;
    const { url, xhr } = this.#requests.resolve(address);
    try {
      await (await request(url, xhr, this.#context.signal)).body?.cancel();
      return true;
    } catch {
      return false;
    }
  }
}
