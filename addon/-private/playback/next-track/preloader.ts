import { environment } from '../../engine/environment';
import { reasonIn, type FailureReason } from '../../formats/failure-reason';
import type { Identifier } from '../../formats/identifier';
import type { Loader } from '../../loading/loader';
import type { Request } from '../../loading/request';
import type { Starts } from '../../loading/starts';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import { batch } from '../../utils/emitter';
import type { LoadResult } from '../../versions/types';
import type { Playback } from '../playback';
import type { Runner } from '../runner';

/**
 * Preload only this near the end, since hosts count a request as a download. It is longer than most
 * songs, whose listeners skip.
 */
const PRELOAD_WITHIN = 300_000;
/** This near the end, the next item is loaded again, in case it was released or has come back. */
const NEAR_END = 10_000;
/** An item that fails to load this near the end is skipped without another try or a gap. */
const DUE_WITHIN = 1500;

export interface Upcoming {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

export interface Preloaded {
  item: Upcoming;
  track: Track;
  start: number;
}

export interface Collaborators {
  loader: Loader;
  playback: Playback;
  runner: Runner;
  starts: Starts;
}

type Stage = 'far' | 'near' | 'due';

/** An item plays through Media Source by default, so that the next can be joined to it. */
export function joinable({ options }: Upcoming, repeats: boolean): LoadOptions {
  return { ...options, gapless: options.gapless ?? true, repeats, silenceErrors: true };
}

/** Keeps the first upcoming item that will load ready to play. */
export class Preloader {
  /** Kept while the item is loaded again, so that its join stays in place. */
  ready: Preloaded | undefined;
  readonly #core: Collaborators;
  readonly #changed: () => void;
  readonly #failed = new Map<Upcoming, { request: Request; reason: FailureReason }>();
  #latest: { item: Upcoming; request: Request } | undefined;
  #stage: Stage = 'far';
  #isStale = false;

  constructor(core: Collaborators, changed: () => void) {
    this.#core = core;
    this.#changed = changed;
  }

  /** If the item failed when it was due, fires `audio-load-error` and gives the result. */
  reportFailure(item: Upcoming): LoadResult | undefined {
    const failure = this.#stage === 'due' ? this.#failed.get(item) : undefined;
    if (!failure) return undefined;
    const { request, reason } = failure;
    batch(() => this.#core.loader.triggerFailure(request, reason));
    return { ...reason, failures: request.failures };
  }

  /** Forgets past failures, since another item has begun or the network is back. */
  reset(): void {
    this.#failed.clear();
    this.#isStale = true;
  }

  /** `left` is how long the current track will still play for. */
  update(upcoming: readonly Upcoming[], left: number, repeats: boolean): void {
    const stage = left < DUE_WITHIN ? 'due' : left < NEAR_END ? 'near' : 'far';
    if (stage !== this.#stage && (stage === 'near' || this.#failed.size)) this.reset();
    this.#stage = stage;

    const item = upcoming.find((one) => !this.#failed.has(one));
    if (item === this.#latest?.item && !this.#isStale) return;
    this.#isStale = false;
    void this.#latest?.request.close();
    this.#latest = undefined;
    if (item !== this.ready?.item) this.ready = undefined;
    if (item && left < PRELOAD_WITHIN) void this.#load(item, repeats);
  }

  #startOf(item: Upcoming, track: Track): number {
    const { starts } = this.#core;
    // An early track has moved on from its start, to which it returns if the join is broken off.
    if (track.isEarly && track === this.ready?.track) return this.ready.start;
    const options = { ...item.options, ...starts.optionsOf(item) };
    return starts.startOf(track.urls, track, options) ?? 0;
  }

  /** A track that was loaded already has yet to get the options that a join goes by. */
  #passOnOptions({ options: { skipStart, skipEnd, speed } }: Upcoming, track: Track): void {
    if (track !== this.#core.playback.current) track.mergeOptions({ skipStart, skipEnd, speed });
  }

  async #load(item: Upcoming, repeats: boolean): Promise<void> {
    const { loader, runner } = this.#core;
    const wasOnline = environment.isOnline();
    const options = { ...joinable(item, repeats), metadata: undefined, position: undefined };
    const request = loader.open(item.identifier, options, 'preload');
    this.#latest = { item, request };
    const result = await runner.run(request);
    if (request !== this.#latest?.request) return;

    const track = result.sound && request.track;
    if (track) this.#passOnOptions(item, track);
    this.ready = track && { item, track, start: this.#startOf(item, track) };
    if (result.error && wasOnline && environment.isOnline())
      this.#failed.set(item, { request, reason: reasonIn(result) });
    this.#changed();
  }
}
