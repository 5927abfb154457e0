import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import type { Loader } from '../../loading/loader';
import type { Request } from '../../loading/request';
import type { Starts } from '../../loading/starts';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import { batch } from '../../utils/emitter';
import type { LoadResult } from '../../versions/types';
import type { Runner } from '../runner';

/**
 * Until this near the end, nothing is asked for of the next item, since hosts count that as a
 * download. It is longer than most songs, whose listeners skip.
 */
const PRELOAD_WITHIN = 300_000;
/** This near the end, the next item is loaded again, in case it was released or has come back. */
const NEAR_END = 10_000;
/** An item that fails this near its turn has failed in its turn, and so is skipped without a gap. */
const DUE_WITHIN = 1500;

/** Something that is to be played later. */
export interface Upcoming {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

export interface Preloaded {
  item: Upcoming;
  track: Track;
  /** The position at which it will begin. */
  start: number;
}

export interface Collaborators {
  loader: Loader;
  runner: Runner;
  starts: Starts;
}

type Stage = 'far' | 'near' | 'due';

/** It goes through Media Source unless it says otherwise, so that others can be joined to it. */
export function joinable({ options }: Upcoming, repeats: boolean): LoadOptions {
  return { ...options, gapless: options.gapless ?? true, repeats, silenceErrors: true };
}

/** Keeps ready the first upcoming item that will load. */
export class Preloader {
  /** While it is loaded again this stays as it was, so that its join stays in place. */
  ready: Preloaded | undefined;
  readonly #core: Collaborators;
  readonly #changed: () => void;
  /** Those that have failed in this stage. */
  readonly #failed = new Map<Upcoming, { request: Request; error: string }>();
  #latest: { item: Upcoming; request: Request } | undefined;
  #stage: Stage = 'far';
  #isStale = false;

  constructor(core: Collaborators, changed: () => void) {
    this.#core = core;
    this.#changed = changed;
  }

  /** If the item has failed in its turn, tells the app so and gives the result. */
  reportFailure(item: Upcoming): LoadResult | undefined {
    const failure = this.#stage === 'due' ? this.#failed.get(item) : undefined;
    if (!failure) return undefined;
    const { request, error } = failure;
    batch(() => this.#core.loader.triggerFailure(request, error));
    return { error, failures: request.failures };
  }

  /** Forgets what it has found out, since another item has begun or the network is back. */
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
    const options = { restart: true, position: starts.positionOf(item) };
    return starts.startOf(track.urls, track, options) ?? 0;
  }

  async #load(item: Upcoming, repeats: boolean): Promise<void> {
    const { loader, runner } = this.#core;
    const wasOnline = environment.isOnline();
    const options = { ...joinable(item, repeats), metadata: undefined, position: undefined };
    const request = loader.open(item.identifier, options, 'preload');
    this.#latest = { item, request };
    const { sound, error } = await runner.run(request);
    if (request !== this.#latest?.request) return;

    const track = sound && request.track;
    this.ready = track && { item, track, start: this.#startOf(item, track) };
    if (error && wasOnline && environment.isOnline()) this.#failed.set(item, { request, error });
    this.#changed();
  }
}
