import { environment } from '../../engine/environment';
import type { Request } from '../../playback/request';
import type { LoadResult } from '../../playback/types';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import type { QueueHost, QueueItem, QueueList } from './queue-list';

/** This near the end, the next item is loaded again, in case it was released or has come back. */
const NEAR_END = 10_000;
/** An item that fails this near its turn has failed in its turn, and so is skipped without a gap. */
const ITS_TURN = 1500;
/** A host that is down should not be asked for the whole of a long queue. */
const MOST_FAILURES = 5;

interface Next {
  item: QueueItem;
  request?: Request;
  track?: Track;
}

type Stage = 'early' | 'near' | 'turn';

/** An item goes through Media Source unless it says otherwise, so that others can be joined to it. */
export function optionsOf({ options }: QueueItem): LoadOptions {
  return { ...options, gapless: options.gapless ?? true, silenceErrors: true };
}

/** Keeps the item that will be heard next ready to start. */
export class Preloader {
  readonly #host: QueueHost;
  readonly #list: QueueList;
  /** Those that have failed in this stage. */
  readonly #failed = new Map<QueueItem, LoadResult>();
  #stage: Stage = 'early';
  #next: Next | undefined;

  constructor(host: QueueHost, list: QueueList) {
    this.#host = host;
    this.#list = list;
  }

  /** The item that will be heard next, and its track once that has loaded. */
  get next(): Next | undefined {
    return this.#next;
  }

  /** How the item failed, if that was in its turn. */
  failureOf(item: QueueItem): LoadResult | undefined {
    return this.#stage === 'turn' ? this.#failed.get(item) : undefined;
  }

  /** Forgets all that it has found out, since another item has begun or the network is back. */
  restart(stage = this.#stage): void {
    this.#stage = stage;
    this.#failed.clear();
    const before = this.#next;
    this.#next = undefined;
    this.#preload(before);
  }

  /** `left` is how long the current item will still play for. */
  approach(left: number): void {
    const stage = left < ITS_TURN ? 'turn' : left < NEAR_END ? 'near' : 'early';
    if (stage === this.#stage) return;
    if (stage === 'near' || this.#failed.size) this.restart(stage);
    this.#stage = stage;
  }

  update(): void {
    this.#preload();
  }

  /** An item that is loaded again keeps its track meanwhile, so that its join stays in place. */
  #preload(before?: Next): void {
    const { items, index } = this.#list;
    const candidates = items.slice(index + 1, index + 1 + MOST_FAILURES);
    const item = candidates.find((one) => !this.#failed.has(one));
    if (item === this.#next?.item) return;
    void this.#next?.request?.close();
    this.#next = item && { item, track: item === before?.item ? before.track : undefined };
    if (item) void this.#load(item);
  }

  async #load(item: QueueItem): Promise<void> {
    const next = this.#next!;
    const wasOnline = environment.isOnline();
    const options = { ...optionsOf(item), metadata: undefined };
    const result = await this.#host.front._request('load', item.identifier, options, (request) => {
      request.isQueued = true;
      next.request = request;
    });
    if (result.sound) next.track = next.request?.track;
    const isItsFault = wasOnline && environment.isOnline();
    if (!result.error || !isItsFault || next !== this.#next) return;
    this.#failed.set(item, result);
    this.update();
  }
}
